namespace ProcessSim.Methods.Stages;

/// <summary>
/// Holland's correction: every component's share of a product is multiplied by one factor θ, so that the products have the
/// flows that they should. It moves the column's fronts to their places at once, which stage-by-stage updates do only slowly.
/// </summary>
internal static class ThetaMethod
{
    private const double Reach = 700, Rounding = 1e-14;
    private const int CyclesWithSideDraws = 4;

    /// <summary>Scales each component in a profile that meets the component balances at the total flows of a state.</summary>
    public static void Correct(ColumnState state, ColumnProfile profile)
    {
        var (products, count) = (state.Layout.Products, profile.Components);
        var flows = new double[products.Length * count];
        Span<double> feed = stackalloc double[count], lnRatio = stackalloc double[count];
        Span<double> theta = stackalloc double[products.Length];
        feed.Clear();
        for (var p = 0; p < products.Length; p++)
        {
            var (stage, phase) = (products[p].Stage, products[p].Phase);
            for (var i = 0; i < count; i++)
            {
                var drawn = products[p].FlowOf(state, i) / state[stage, phase].FlowOf(i);
                feed[i] += flows[(p * count) + i] = drawn * profile.Flows(stage, phase)[i];
            }
        }

        theta.Fill(1);
        for (var turn = 0; turn < (products.Length == 2 ? 1 : CyclesWithSideDraws * products.Length); turn++)
        {
            var p = turn % products.Length;
            if (products[p].Flow(state) == 0)
                continue;
            theta[p] = 0;
            for (var i = 0; i < count; i++)
                lnRatio[i] = Math.Log(flows[(p * count) + i] / Weighted(flows, theta, i, count));
            theta[p] = Math.Exp(LnTheta([.. feed], [.. lnRatio], products[p].Flow(state)));
        }

        for (var i = 0; i < count; i++)
        {
            var factor = feed[i] / Weighted(flows, theta, i, count);
            for (var j = 0; j < profile.Stages; j++)
                (profile.Liquid(j)[i], profile.Vapor(j)[i]) = (factor * profile.Liquid(j)[i], factor * profile.Vapor(j)[i]);
        }
    }

    /// <summary>
    /// The ln θ at which Σ f θ r/(1 + θ r) is the flow, where r is a component's part in the product over its rest.
    /// </summary>
    public static double LnTheta(double[] feed, double[] lnRatio, double flow)
    {
        var (low, high) = (Miss(-Reach), Miss(Reach));
        return low < 0 && high > 0 ? Math.Clamp(Roots.Find(Miss, -Reach, low, Reach, high, 1e-3), -Reach / 3, Reach / 3) : 0;

        // The same balance of traces as in FlowSpecification.
        double Miss(double lnTheta)
        {
            double strays = 1e-300, lost = 1e-300, excess = -flow;
            for (var i = 0; i < feed.Length; i++)
            {
                var level = lnRatio[i] + lnTheta;
                var minor = feed[i] / (1 + Math.Exp(Math.Abs(level)));
                (strays, lost, excess) = level > 0 ? (strays, lost + minor, excess + feed[i]) : (strays + minor, lost, excess);
            }

            excess = Math.Abs(excess) > Rounding * flow ? excess : 0;
            return Math.Log(strays + Math.Max(excess, 0)) - Math.Log(lost + Math.Max(-excess, 0));
        }
    }

    private static double Weighted(double[] flows, ReadOnlySpan<double> theta, int component, int count)
    {
        double sum = 0;
        for (var p = 0; p < theta.Length; p++)
            sum += theta[p] * flows[(p * count) + component];
        return sum;
    }
}
