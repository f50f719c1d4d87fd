namespace ProcessSim.Methods.Stages;

/// <summary>When a column is known to answer its operation steadily, so that a search need not look for peaks and branches.</summary>
internal static class Monotony
{
    /// <summary>Whether the volatilities keep their order, and the feeds enter as one.</summary>
    public static bool IsOrderly(ColumnLayout layout) =>
        (layout.Model.Kind != ModelKind.Nonideal || layout.Components.Length == 2) && layout.Feeds.Length == 1;

    /// <summary>Whether the column is orderly, with no purity that a middle component has on both sides of its peak.</summary>
    public static bool IsOrdinary(ColumnLayout layout, FeedMixture mixture, Specification[] specifications) =>
        IsOrderly(layout) && !HasPeak(layout, mixture, specifications);

    public static bool HasPeak(ColumnLayout layout, FeedMixture mixture, Specification[] specifications) =>
        specifications.OfType<SplitSpecification>().Any(split => HasPeak(layout, mixture, split));

    /// <summary>A fraction below the feed's is passed only once on the way to the whole feed, however high the peak beyond it.</summary>
    private static bool HasPeak(ColumnLayout layout, FeedMixture mixture, SplitSpecification split)
    {
        const double Trace = 1e-6;
        if (split.IsRecovery || split.Target < split.Level(layout, layout.TotalFeed, []))
            return false;
        var outward = split.Given.Product == ColumnProduct.Distillate ? 1 : -1;
        var further = layout.TotalFeed.Where((_, i) => outward * (mixture.LnK[i] - mixture.LnK[split.Component]) > 0).Sum();
        return further > Trace * layout.TotalFeed[split.Component];
    }
}
