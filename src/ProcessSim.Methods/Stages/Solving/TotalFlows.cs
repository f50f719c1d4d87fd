namespace ProcessSim.Methods.Stages;

/// <summary>Estimates of the total liquid and vapor flows. They are kept positive, whatever the balances say.</summary>
internal static class TotalFlows
{
    private const double LeastShareOfFeed = 1e-3;

    /// <summary>
    /// The vapor that the feeds and duties add to the column, less the vapor drawn, at constant molar overflow.
    /// </summary>
    public static double VaporAdded(ColumnLayout layout, FeedMixture mixture, int stage)
    {
        var added = layout.Stages[stage].FeedVapor + (layout.Stages[stage].Duty / mixture.LatentHeat);
        foreach (var draw in layout.SideDraws)
            added -= draw.Stage == stage && draw.Phase == Phase.Vapor ? mixture.Moles(draw.Rate!.Value) : 0;
        return added;
    }

    public static void AtConstantOverflow(ColumnLayout layout, FeedMixture mixture, OperatingPoint point, ColumnProfile profile)
    {
        var least = LeastShareOfFeed * layout.FeedFlow;
        double vapor = point.Distillate, net = -point.Distillate;
        for (var j = 0; j <= layout.Last; j++)
        {
            profile.SetTotal(j, Phase.Vapor, j == 0 ? vapor : Math.Max(vapor, least));
            net += layout.Stages[j].Feed.Sum();
            foreach (var draw in layout.SideDraws)
                net -= draw.Stage == j ? mixture.Moles(draw.Rate!.Value) : 0;
            net += layout.Stages[j].Kind == StageKind.OpenSteam ? Math.Max(vapor, least) : 0;
            vapor = j == layout.Last ? 0
                : j == 0 && layout.HasCondenser ? (point.Reflux * point.Distillate) - net
                : vapor - VaporAdded(layout, mixture, j);
            profile.SetTotal(j, Phase.Liquid, Math.Max(vapor + net, Math.Min(least, point.Reflux * point.Distillate)));
        }
    }

    /// <summary>
    /// From the heat balances, down from the flows at the top, with the enthalpies of a state (Wang and Henke).
    /// </summary>
    public static void FromHeatBalances(ColumnState state, ColumnProfile profile)
    {
        var layout = state.Layout;
        double net = 0, heat = 0;
        for (var j = 0; j < layout.Last; j++)
        {
            var (stage, liquid) = (layout.Stages[j], state.Liquid(j));
            (net, heat) = (net + stage.Feed.Sum(), heat + stage.FeedEnthalpy + stage.Duty);
            foreach (var product in layout.Products)
            {
                if (product.Stage == j)
                    (net, heat) = (net - product.Flow(state), heat - (product.Flow(state) * state[j, product.Phase].Enthalpy));
            }

            if (j == 0 && layout.HasCondenser)
            {
                heat += StageEquations.HeatNeeded(state, 0);
                continue;
            }

            // L = V + net and L h = V H + heat, around everything above. The change is limited, because h and H are rough.
            var (below, smaller) = (state.Vapor(j + 1), Math.Min(liquid.Flow, state.Vapor(j + 1).Flow));
            var change = (((net * liquid.Enthalpy) - heat) / (below.Enthalpy - liquid.Enthalpy)) - below.Flow;
            change = double.IsFinite(change) ? Math.Clamp(change, -smaller / 2, Math.Max(liquid.Flow, below.Flow)) : 0;
            profile.SetTotal(j + 1, Phase.Vapor, below.Flow + change);
            profile.SetTotal(j, Phase.Liquid, liquid.Flow + change);
            if (layout.Stages[j + 1].Kind == StageKind.OpenSteam)
                profile.SetTotal(j + 1, Phase.Liquid, liquid.Flow + change);
        }
    }
}
