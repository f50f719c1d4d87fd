namespace ProcessSim.Methods.Stages;

/// <summary>Finds the feed stages at which a column of given stages makes its products with least reflux.</summary>
internal sealed class FeedStageSearch(TrialColumns trials, SizeLimits limits, DesignEstimate estimate, int stages)
{
    private readonly RefluxSearch refluxSearch = new(trials, limits);

    /// <summary>A column that just meets the goals, or betters them with next to no reflux or boil-up. Null if none is found.</summary>
    /// <param name="any">A column no longer than this one that meets the goals, if one is known.</param>
    /// <param name="feedCount">The number of feeds.</param>
    public Candidate? Find(Candidate? any, int feedCount)
    {
        var best = any is null ? null : Lengthened(any);
        if (best is { IsExact: true })
        {
            var isPinched = stages > 4 * estimate.MinStages;
            best = refluxSearch.WithBestFeeds(best, scans: isPinched || !estimate.IsOrdinary);
        }

        if (best is not { IsExact: true } || estimate.HasBranches)
            best = FromRatings(feedCount).Append(best).OfType<Candidate>().MinBy(Preference);
        return best is { IsExact: true } && refluxSearch.Exact(best) is { IsExact: true } lower ? lower : best;
    }

    /// <summary>Less reflux is better, but a column that makes exactly what was asked is worth a little more.</summary>
    private static double Preference(Candidate column) => column.IsExact ? column.Ratio : (1.0005 * column.Ratio) + 1e-4;

    /// <summary>Doubles a column up to the given stages, each time at the reflux that just meets the goals.</summary>
    private Candidate? Lengthened(Candidate start)
    {
        var column = refluxSearch.Exact(start);
        while (column?.Stages < stages)
        {
            var size = limits.Scaled(column.Size, Math.Min(2 * column.Stages, stages));
            column = (column.IsExact ? trials.Reach(size, trials.Goals.Products, column) : null) ?? ByMargin(size, column);
        }

        return column;
    }

    private Candidate? ByMargin(ColumnSize size, Candidate shorter)
    {
        var search = SizeSearch.ForMargin(trials, limits, shorter.LesserRatio);
        return search.Solve(size, shorter) is { } rated ? refluxSearch.Exact(search.ScanFeeds(rated, untilMet: true)) : null;
    }

    /// <summary>The best columns near those that a rating finds: one feed high, low and between; several spread in either order.</summary>
    private IEnumerable<Candidate> FromRatings(int feedCount)
    {
        double[] spread = [.. Enumerable.Range(1, feedCount).Select(feed => feed / (feedCount + 1.0))];
        double[][] places = feedCount == 1 ? [[0.5], [0.2], [0.8]] : [spread, Array.ConvertAll(spread, share => 1 - share)];
        foreach (var size in places.Select(shares => limits.Nearest(stages, shares.Select(share => share * stages))).Distinct())
        {
            if (trials.AtProducts(size) is { } rated)
                yield return SizeSearch.ForReflux(trials, limits).MoveFeeds(rated);
        }
    }
}
