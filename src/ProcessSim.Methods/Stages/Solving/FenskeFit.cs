namespace ProcessSim.Methods.Stages;

/// <summary>
/// The split ln(d/b) = n (ln K - cut) that comes nearest to the specifications of the products. It needs no keys, and takes
/// any specifications, which a shortcut design does not.
/// </summary>
/// <param name="Distillate">Its distillate flow, in mol/s.</param>
/// <param name="Overhead">Each component's flow in the distillate, in mol/s.</param>
/// <param name="MinStages">Fenske's n.</param>
/// <param name="MinReflux">Underwood's ratio for it, within reason.</param>
/// <param name="Reflux">A reflux ratio that should make it in the stages that the column has.</param>
internal readonly record struct FenskeFit(double Distillate, double[] Overhead, double MinStages, double MinReflux, double Reflux)
{
    private const int Cuts = 12, Refinements = 60;

    /// <summary>The moles of a product's flow, if it took the lightest components (or the bottoms the heaviest) whole.</summary>
    public static double Moles(ColumnLayout layout, FeedMixture mixture, FlowSpecification flow)
    {
        var left = Math.Exp(flow.Target);
        if (!flow.IsMass)
            return flow.Target == Math.Log(flow.Value) ? flow.Value : left;
        var sign = flow.Given.Product == ColumnProduct.Distillate ? -1 : 1;
        double moles = 0;
        foreach (var i in Enumerable.Range(0, layout.Components.Length).OrderBy(i => sign * mixture.LnK[i]))
        {
            var molarMass = flow.Given.Weight(layout.Components[i]);
            var taken = Math.Clamp(left / molarMass, 0, layout.TotalFeed[i]);
            (moles, left) = (moles + taken, left - (taken * molarMass));
        }

        return moles;
    }

    /// <param name="layout">The column.</param>
    /// <param name="mixture">Gives the volatilities.</param>
    /// <param name="specifications">Those of compositions and recoveries are fitted.</param>
    /// <param name="distillate">Its flow, if that is known.</param>
    /// <param name="mostStages">The largest n, if it is not the column's own stages.</param>
    public static FenskeFit Find(
        ColumnLayout layout, FeedMixture mixture, Specification[] specifications, double? distillate, int? mostStages = null)
    {
        var count = layout.Components.Length;
        double[] top = new double[count], bottom = new double[count], lnRatio = new double[count];
        var usual = Math.Log((mostStages ?? (layout.Last + 1)) / 2.0);

        // The search runs over ln n and ln(D/B), with a slight pull toward half the stages and equal products.
        double Mismatch(double lnStages, double cut)
        {
            for (var i = 0; i < count; i++)
                lnRatio[i] = Math.Clamp(Math.Exp(lnStages) * mixture.LnK[i], -200, 200);
            var lnTheta = ThetaMethod.LnTheta(layout.TotalFeed, lnRatio, distillate ?? (layout.FeedFlow / (1 + Math.Exp(-cut))));
            for (var i = 0; i < count; i++)
            {
                var ratio = Math.Exp(lnRatio[i] + lnTheta);
                (top[i], bottom[i]) = (layout.TotalFeed[i] * ratio / (1 + ratio), layout.TotalFeed[i] / (1 + ratio));
            }

            var sum = 1e-4 * (Math.Abs(lnStages - usual) + Math.Abs(cut));
            foreach (var split in specifications.OfType<SplitSpecification>())
            {
                var level = split.Given.Product == ColumnProduct.Distillate
                    ? split.Level(layout, top, bottom)
                    : split.Level(layout, bottom, top);
                sum += double.IsFinite(level) ? Math.Pow(level - split.Target, 2) : 0;
            }

            return sum;
        }

        var (bestStages, bestCut) = Minimize(Mismatch, usual, StartingCuts(layout, mixture));
        Mismatch(bestStages, bestCut);
        var (minStages, minReflux) = (Math.Exp(bestStages), Underwood(layout, mixture, top));
        return new(top.Sum(), top, minStages, minReflux, RefluxFor(layout.Last + 1, minStages, minReflux));
    }

    /// <summary>ln(D/B) at even steps, and where the cut falls between two components.</summary>
    private static List<double> StartingCuts(ColumnLayout layout, FeedMixture mixture)
    {
        var cuts = Enumerable.Range(1, Cuts - 1).Select(k => Math.Log((double)k / (Cuts - k))).ToList();
        cuts.AddRange(mixture.Cuts().Select(lighter => Math.Log(lighter / Math.Max(layout.FeedFlow - lighter, 1e-12 * lighter))));
        return cuts;
    }

    /// <summary>A compass search from the best point of a coarse grid.</summary>
    private static (double LnStages, double Cut) Minimize(Func<double, double, double> mismatch, double usual, List<double> cuts)
    {
        var best = (LnStages: usual, Cut: 0.0, Value: double.PositiveInfinity);
        bool Improves(double lnStages, double cut)
        {
            var value = lnStages > usual + Math.Log(2) ? double.NaN : mismatch(lnStages, cut);
            best = value < best.Value ? (lnStages, cut, value) : best;
            return value == best.Value;
        }

        foreach (var cut in cuts)
        {
            for (var lnStages = usual; lnStages > -1; lnStages--)
                Improves(lnStages, cut);
        }

        double along = 0.3, across = 0.1;
        for (var turn = 0; turn < Refinements && along > 0.01; turn++)
        {
            along *= Improves(best.LnStages + along, best.Cut) || Improves(best.LnStages - along, best.Cut) ? 1.2 : 0.6;
            across *= Improves(best.LnStages, best.Cut + across) || Improves(best.LnStages, best.Cut - across) ? 1.2 : 0.3;
        }

        return (best.LnStages, best.Cut);
    }

    /// <summary>The reflux ratio from Underwood's V = Σ α d/(α - θ), at the root θ that asks most.</summary>
    private static double Underwood(ColumnLayout layout, FeedMixture mixture, double[] top)
    {
        var alpha = Array.ConvertAll(mixture.LnK, Math.Exp);
        var poles = alpha.Where((_, i) => layout.TotalFeed[i] > 1e-4 * layout.FeedFlow).Order().ToArray();
        double Sum(double[] flows, double theta) => flows.Select((flow, i) => alpha[i] * flow / (alpha[i] - theta)).Sum();

        var (distillate, vapor) = (top.Sum(), 0.0);
        var fedVapor = layout.Stages.Sum(stage => stage.FeedVapor);
        for (var k = 1; k < poles.Length; k++)
        {
            double Miss(double lnTheta) => Sum(layout.TotalFeed, Math.Exp(lnTheta)) - fedVapor;
            var (low, high) = (Math.Log(poles[k - 1]) + 1e-9, Math.Log(poles[k]) - 1e-9);
            if (low < high && Miss(low) < 0 && Miss(high) > 0)
                vapor = Math.Max(vapor, Sum(top, Math.Exp(Roots.Find(Miss, low, high, 1e-7))));
        }

        return Math.Clamp((vapor / distillate) - 1, 0.1, 100 * layout.FeedFlow / distillate);
    }

    /// <summary>Eduljee's form of Gilliland's correlation, kept away from both its ends.</summary>
    private static double RefluxFor(int stages, double minStages, double minReflux)
    {
        var y = Math.Clamp((stages - minStages) / (stages + 1), 0.1, 0.6);
        var x = Math.Pow(1 - (y / 0.75), 1 / 0.5668);
        return (minReflux + x) / (1 - x);
    }
}
