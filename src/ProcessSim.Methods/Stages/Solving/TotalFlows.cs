namespace ProcessSim.Methods.Stages;

/// <summary>Estimates of the total liquid and vapor flows. They are kept positive, whatever the balances say.</summary>
internal static class TotalFlows
{
    private const double LeastShareOfFeed = 1e-3;

    public static void AtConstantOverflow(ColumnLayout layout, FeedMixture mixture, OperatingPoint point, ColumnProfile profile)
    {
        var (least, reflux) = (LeastShareOfFeed * layout.FeedFlow, point.Reflux * point.Distillate);

        // The net flow is the liquid that leaves a stage less the vapor that comes up to it.
        double vapor = point.Distillate, net = -point.Distillate;
        for (var j = 0; j <= layout.Last; j++)
        {
            profile.SetTotal(j, Phase.Vapor, j == 0 ? vapor : Math.Max(vapor, least));
            net += ExpectedFlows.MolesAdded(layout, mixture, j);
            if (layout.Stages[j].Kind == StageKind.OpenSteam)
                net += Math.Max(vapor, least);
            vapor = j == layout.Last ? 0
                : j == 0 && layout.HasCondenser ? reflux - net
                : vapor - ExpectedFlows.VaporAdded(layout, mixture, j);
            profile.SetTotal(j, Phase.Liquid, Math.Max(vapor + net, Math.Min(least, reflux)));
        }

        foreach (var draw in layout.SideDraws)
        {
            if (draw.IsDecanted)
                profile.SetTotal(draw.Stage, Phase.Liquid, profile.Total(draw.Stage, Phase.Liquid) + ExpectedFlows.Of(draw, mixture));
        }

        foreach (var transfer in layout.Transfers)
        {
            if (transfer.FeedsStripper)
                InStripper(layout, mixture, transfer, profile);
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
            var (stage, liquid, below) = (layout.Stages[j], state.Downflow(j), state.Vapor(j + 1));
            (net, heat) = (net + stage.Feed.Sum(), heat + stage.FeedEnthalpy + stage.Duty);
            foreach (var draw in state.Links[j].Draws)
                (net, heat) = (net - draw.Flow(state), heat - draw.EnthalpyFlow(state));
            foreach (var inflow in state.Links[j].Inflows)
                (net, heat) = (net + inflow.Draw.Flow(state), heat + inflow.EnthalpyFlow(state));
            if (j == 0 && layout.HasCondenser)
            {
                heat += layout.HasReboiler ? StageEquations.HeatNeeded(state, 0) : CondenserDuty(state);
                if (layout.HasReboiler)
                    continue;
            }

            // L = V + net and L h = V H + heat, around everything above. The change is limited, because h and H are rough.
            var change = (((net * liquid.Enthalpy) - heat) / (below.Enthalpy - liquid.Enthalpy)) - below.Flow;
            var (smaller, larger) = (Math.Min(liquid.Flow, below.Flow), Math.Max(liquid.Flow, below.Flow));
            change = double.IsFinite(change) ? Math.Clamp(change, -smaller / 2, larger) : 0;
            profile.SetTotal(j + 1, Phase.Vapor, below.Flow + change);
            SetDownflow(state, profile, j, change);
            if (layout.Stages[j + 1].Kind == StageKind.OpenSteam)
                profile.SetTotal(j + 1, Phase.Liquid, liquid.Flow + change);
        }
    }

    /// <summary>With no reboiler, the condenser takes whatever heat the rest of the column leaves. In W.</summary>
    private static double CondenserDuty(ColumnState state)
    {
        double duty = 0;
        for (var j = 0; j <= state.Layout.Last; j++)
            duty += StageEquations.HeatNeeded(state, j) - state.Layout.Stages[j].Duty;
        return duty;
    }

    /// <summary>Changes the liquid that a stage passes on, and keeps what is decanted from it.</summary>
    private static void SetDownflow(ColumnState state, ColumnProfile profile, int stage, double change)
    {
        if (state.Downflow(stage) is not LiquidPart rest)
        {
            profile.SetTotal(stage, Phase.Liquid, state.Liquid(stage).Flow + change);
            return;
        }

        for (var i = 0; i < profile.Components; i++)
            profile.Liquid(stage)[i] += change * rest.Fractions[i];
        state.Load(profile, stage);
    }

    private static void InStripper(ColumnLayout layout, FeedMixture mixture, Transfer feed, ColumnProfile profile)
    {
        var product = layout.ProductOf(feed);
        var (fed, bottoms) = (ExpectedFlows.Of(feed, layout, mixture), ExpectedFlows.Of(product, mixture));
        profile.Free(feed.Draw.Stage)[feed.Draw.Slot] = Math.Log(fed);
        for (var j = feed.To; j <= product.Stage; j++)
        {
            profile.SetTotal(j, Phase.Vapor, fed + layout.Stages[product.Stage].FeedVapor - bottoms);
            profile.SetTotal(j, Phase.Liquid, j < product.Stage ? fed : bottoms);
        }
    }
}
