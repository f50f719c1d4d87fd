namespace ProcessSim.Methods.Stages;

/// <summary>The errors of a column for which no steady state was found at any specifications.</summary>
internal static class Failures
{
    private const string DecanterHint = "A draw of all of one liquid may leave no steady state, if that liquid is most of the "
        + "condensate or the two are nearly alike: try giving it a flow. ";

    public static SimulationException NotConverged(ColumnLayout layout, Effort effort) => new(
        ErrorCode.NotConverged,
        $"the column's equations did not converge in {effort.Iterations} iterations",
        (layout.DecantsWhole ? DecanterHint : "")
        + "Check that its mixtures can boil at this pressure, well away from their critical points"
        + (layout.Stages[0].Kind == StageKind.TotalCondenser ? "; a light gas needs condenser: partial. " : ". ")
        + "Solving it at a given reflux_ratio and distillate_flow shows what products it can make.");

    /// <summary>An end of the column that one of the phases cannot reach, if there is one.</summary>
    /// <param name="layout">The column.</param>
    /// <param name="isDesign">Whether the feeds may yet be moved to any stage.</param>
    public static SimulationException? MissingPhase(ColumnLayout layout, bool isDesign = false)
    {
        var (top, bottom) = (layout.Stages[0], layout.Stages[layout.Last]);
        var hasLiquid = (isDesign ? layout.Stages : [top]).Any(stage => stage.Feed.Sum() > stage.FeedVapor * (1 + 1e-12) || stage.Duty < 0);
        var hasVapor = (isDesign ? layout.Stages : [bottom]).Any(stage => stage.FeedVapor > 0 || stage.Duty > 0);
        hasLiquid |= layout.Transfers.Any(transfer => transfer.To == 0 && transfer.IsPumparound);
        hasVapor |= layout.Transfers.Any(transfer => transfer.To == layout.Last);
        var setting = isDesign ? "feed" : "feed_stage";
        if (!layout.HasCondenser && !hasLiquid)
        {
            return new(
                ErrorCode.Infeasible,
                "stage 1 runs dry: with no condenser it needs a feed of liquid, and it gets none",
                "Feed the liquid on stage 1, or give the column a condenser.",
                setting);
        }

        var last = isDesign ? "the last stage" : $"{bottom}";
        return layout.HasReboiler || hasVapor ? null : new(
            ErrorCode.Infeasible,
            $"no vapor rises from {last}: with no reboiler that stage needs a feed of vapor, and it gets none",
            $"Feed the vapor on {last}, or give the column a reboiler.",
            setting);
    }

    /// <summary>For a column that takes only a share of its side draws and stage duties.</summary>
    public static SimulationException? Overloaded(ColumnState state, double share)
    {
        var dryness = Dryness.Find(state);
        return !dryness.IsDry ? null : new(
            ErrorCode.Infeasible,
            $"{dryness.Describe(state.Layout)} at {Dimension.None.Format(Math.Round(100 * share, 1))} % "
            + "of the side draws and stage duties",
            "Make them smaller.",
            dryness.Cause(state.Layout));
    }
}
