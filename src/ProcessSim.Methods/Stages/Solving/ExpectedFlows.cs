namespace ProcessSim.Methods.Stages;

/// <summary>What the draws, pumparounds and side strippers of a column should carry, judged from its feeds alone. In mol/s.</summary>
internal static class ExpectedFlows
{
    /// <summary>The vapor that steam strips from a side stripper's feed, per mole of its product.</summary>
    private const double Stripped = 0.1;

    /// <summary>Of a side draw, a side stripper's product or a pumparound. A vent counts with the distillate instead.</summary>
    public static double Of(Product draw, FeedMixture mixture) => draw switch
    {
        { Rule: FlowRule.Overhead } => 0,
        { Rate: { } rate } => mixture.Moles(rate),
        _ => mixture.Decanted(draw),
    };

    public static double Of(Transfer transfer, ColumnLayout layout, FeedMixture mixture)
    {
        if (transfer.IsPumparound)
            return Of(transfer.Draw, mixture);
        var feed = Array.Find(layout.Transfers, one => one.FeedsStripper && one.Draw.Name == transfer.Draw.Name)!;
        var product = layout.ProductOf(feed);
        var (bottom, bottoms) = (layout.Stages[product.Stage], Of(product, mixture));
        var boiled = bottom.Kind != StageKind.SideReboiler ? Math.Min(Stripped * bottoms, bottom.FeedVapor)
            : (bottom.BoilupRatio * bottoms) ?? (bottom.Duty / mixture.LatentHeat);
        return boiled + (transfer.FeedsStripper ? bottoms : bottom.FeedVapor);
    }

    /// <summary>What enters a stage of the column from outside it or from a transfer, less what is drawn from it.</summary>
    public static double MolesAdded(ColumnLayout layout, FeedMixture mixture, int stage)
    {
        var added = layout.Stages[stage].Feed.Sum();
        foreach (var draw in layout.SideDraws)
            added -= draw.Stage == stage ? Of(draw, mixture) : 0;
        foreach (var transfer in layout.Transfers)
            added += ((transfer.To == stage ? 1 : 0) - (transfer.Draw.Stage == stage ? 1 : 0)) * Of(transfer, layout, mixture);
        return added;
    }

    /// <summary>The same for vapor, with what the duties boil or condense at constant molar overflow.</summary>
    public static double VaporAdded(ColumnLayout layout, FeedMixture mixture, int stage)
    {
        var added = layout.Stages[stage].FeedVapor + (layout.Stages[stage].Duty / mixture.LatentHeat);
        foreach (var draw in layout.SideDraws)
            added -= draw.Stage == stage && draw.Phase == Phase.Vapor ? Of(draw, mixture) : 0;
        foreach (var transfer in layout.Transfers)
        {
            if (transfer.To != stage)
                continue;
            var flow = Of(transfer, layout, mixture);
            added += transfer.IsPumparound ? Duty(transfer, flow, mixture) / mixture.LatentHeat : flow;
        }

        return added;
    }

    /// <summary>The liquid is taken to be drawn halfway between the feed's temperature and the one at which it returns.</summary>
    private static double Duty(Transfer pumparound, double flow, FeedMixture mixture) => pumparound.ReturnTemperature is { } returned
        ? flow * mixture.HeatCapacity * (returned - mixture.State.Temperature) / 2
        : pumparound.Duty;
}
