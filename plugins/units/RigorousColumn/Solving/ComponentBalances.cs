namespace ProcessSim.Units;

/// <summary>
/// With the total flows and the K values held, one component's balances are linear and tridiagonal. They are solved here
/// without subtracting, so that a trace keeps all its digits.
/// </summary>
internal sealed class ComponentBalances(ColumnLayout layout)
{
    // The vapor that leaves a stage is v[j] = returned[j] l[j - 1] + rising[j], and its liquid l[j] = passed[j] (l[j - 1] + added[j]).
    private readonly double[] passed = new double[layout.Stages.Length], added = new double[layout.Stages.Length];
    private readonly double[] returned = new double[layout.Stages.Length], rising = new double[layout.Stages.Length];

    /// <summary>Replaces one component's flows in a profile.</summary>
    /// <param name="state">Supplies the total flows.</param>
    /// <param name="component">The component.</param>
    /// <param name="profile">Takes the result.</param>
    public void Solve(ColumnState state, int component, ColumnProfile profile)
    {
        double share = 0, kept = 1, vapor = 0;
        for (var j = layout.Last; j >= 0; j--)
        {
            var stage = layout.Stages[j];
            var (liquidFlow, vaporFlow) = (state.Liquid(j).Flow, state.Vapor(j).Flow);
            var (liquidOut, vaporDrawn) = Withdrawals(state, j);
            var bypass = stage.Efficiency == 1 ? 0 : (1 - stage.Efficiency) * vaporFlow / state.Vapor(j + 1).Flow;
            var stripping = (stage.Efficiency * Math.Exp(state.LnK(j, component)) * vaporFlow / liquidFlow) + (bypass * share);
            var vaporOut = vaporDrawn + (j > 0 ? 1 : 0);
            added[j] = stage.Feed[component] + (ColumnLayout.Phantom * layout.FeedFlow) + (vapor * Math.Max(1 - (vaporOut * bypass), 0.01));
            if (stage.Kind == StageKind.OpenSteam)
            {
                (passed[j], returned[j]) = (1, 0);
                vapor = rising[j] = vaporFlow * (component == layout.SteamComponent ? 1 : ColumnLayout.Phantom);
                continue;
            }

            var lost = (j < layout.Last ? kept : 0) + liquidOut + (vaporDrawn * stripping);
            passed[j] = 1 / (lost + (j > 0 ? stripping : 0));
            (share, kept) = (returned[j] = stripping * passed[j], lost * passed[j]);
            vapor = rising[j] = (share * added[j]) + (bypass * vapor);
        }

        double liquid = 0;
        for (var j = 0; j <= layout.Last; j++)
        {
            profile.Vapor(j)[component] = (returned[j] * liquid) + rising[j];
            profile.Liquid(j)[component] = liquid = passed[j] * (liquid + added[j]);
        }
    }

    /// <summary>The products of a stage over its liquid flow and over its vapor flow.</summary>
    private (double Liquid, double Vapor) Withdrawals(ColumnState state, int stage)
    {
        double liquid = 0, vapor = 0;
        foreach (var product in layout.Products)
        {
            if (product.Stage != stage)
                continue;
            var ratio = product.Flow(state) / state[stage, product.Phase].Flow;
            (liquid, vapor) = product.Phase == Phase.Liquid ? (liquid + ratio, vapor) : (liquid, vapor + ratio);
        }

        return (liquid, vapor);
    }
}
