namespace ProcessSim.Methods.Stages;

/// <summary>One size of column, solved.</summary>
/// <param name="Stages">Its stages.</param>
/// <param name="FeedStages">Where its feeds enter.</param>
/// <param name="Column">Its steady state.</param>
/// <param name="Margin">The smaller margin of the two goals: negative if one is missed.</param>
internal sealed record Candidate(int Stages, int[] FeedStages, SteadyState Column, double Margin)
{
    /// <summary>Its profile, stretched on each side of its first feed to start another column.</summary>
    public ColumnProfile StretchedTo(ColumnLayout layout)
    {
        var (from, profile) = (Column.Layout, new ColumnProfile(layout));
        var (oldFeed, feed) = (from.PositionOf(from.FeedStages[0]), layout.PositionOf(layout.FeedStages[0]));
        for (var j = 0; j <= layout.Last; j++)
        {
            var source = j < feed ? Math.Round(j * Math.Max(oldFeed - 1.0, 0) / Math.Max(feed - 1, 1))
                : j == layout.Last ? from.Last
                : oldFeed + Math.Floor((j - feed) * (double)(from.Last - oldFeed) / (layout.Last - feed));
            profile.CopyStage(j, Column.Profile, (int)source);
        }

        return profile;
    }
}
