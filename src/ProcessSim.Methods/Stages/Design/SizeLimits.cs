namespace ProcessSim.Methods.Stages;

/// <summary>The sizes that a column with these ends and feeds may have.</summary>
internal sealed class SizeLimits
{
    private readonly bool hasCondenserStage;

    // With no condenser the feed with most liquid must enter at the top, and with no reboiler that with most vapor at the bottom.
    private readonly int topFeed = -1, bottomFeed = -1;

    public SizeLimits(ColumnLayout layout)
    {
        hasCondenserStage = layout.HasCondenser && layout.Stages[0].IsCounted;
        FewestStages = hasCondenserStage && layout.Stages[layout.Last].Kind == StageKind.PartialReboiler ? 2 : 1;
        MostStages = Math.Max(FewestStages, SettingChecks.MostStages(layout.Model.Components.Count));
        var feeds = Enumerable.Range(0, layout.Feeds.Length);
        if (!layout.HasCondenser)
            topFeed = feeds.MaxBy(f => layout.Feeds[f].Q * layout.Feeds[f].Stream.Flow);
        if (!layout.HasReboiler)
            bottomFeed = feeds.MaxBy(f => (1 - layout.Feeds[f].Q) * layout.Feeds[f].Stream.Flow);
    }

    public int FewestStages { get; }

    public int MostStages { get; }

    /// <summary>The allowed size nearest to these stages and feed stages.</summary>
    public ColumnSize Nearest(int stages, IEnumerable<double> feedStages)
    {
        stages = Math.Clamp(stages, FewestStages, MostStages);
        var highest = Math.Min(hasCondenserStage ? 2 : 1, stages);
        int Place(double stage, int feed) =>
            feed == topFeed ? 1 : feed == bottomFeed ? stages : Math.Clamp((int)Math.Round(stage), highest, stages);
        return new(stages, [.. feedStages.Select(Place)]);
    }

    /// <summary>Another number of stages, with the sections in the same proportions.</summary>
    public ColumnSize Scaled(ColumnSize size, int stages)
    {
        var factor = (double)Math.Clamp(stages, FewestStages, MostStages) / size.Stages;
        return Nearest(stages, size.Feeds.Select(feed => 0.5 + ((feed - 0.5) * factor)));
    }
}
