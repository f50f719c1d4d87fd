namespace ProcessSim.Methods.Stages;

/// <summary>A pattern search over the feed stages of a column, and if asked over the lengths of its sections.</summary>
internal sealed class SizeSearch
{
    /// <summary>A gain in margin, or a relative saving of reflux, that is not worth a move.</summary>
    private const double Slight = 1e-5;

    private readonly Dictionary<ColumnSize, Candidate?> tried = [];
    private readonly TrialColumns trials;
    private readonly SizeLimits limits;
    private readonly Func<ColumnSize, Candidate?, Candidate?> solve;
    private readonly Func<Candidate, Candidate, bool> isGain;

    private SizeSearch(
        TrialColumns trials, SizeLimits limits, Func<ColumnSize, Candidate?, Candidate?> solve, Func<Candidate, Candidate, bool> isGain) =>
        (this.trials, this.limits, this.solve, this.isGain) = (trials, limits, solve, isGain);

    /// <summary>Whether some size did not converge.</summary>
    public bool HasGaps => tried.ContainsValue(null);

    /// <summary>For the widest margin at one operation. A column that just misses is worth any gain that helps to close the gap.</summary>
    public static SizeSearch ForMargin(TrialColumns trials, SizeLimits limits, Specification? operation) => new(
        trials,
        limits,
        (size, near) => trials.Rate(size, operation, near),
        (from, to) => to.Margin > from.Margin + (from.Meets ? Slight : Math.Min(Slight, -from.Margin / 100)));

    /// <summary>For the least reflux among the columns that just meet the goals, to within a share of it.</summary>
    public static SizeSearch ForReflux(TrialColumns trials, SizeLimits limits, double precision = Slight) => new(
        trials,
        limits,
        (size, near) => trials.Reach(size, trials.Goals.Products, near!),
        (from, to) => to.Ratio < from.Ratio * (1 - precision));

    public Candidate? Solve(ColumnSize size, Candidate? near)
    {
        if (!tried.TryGetValue(size, out var column))
            tried[size] = column = solve(size, near);
        return column;
    }

    /// <summary>Moves each feed alone and all together, up and down.</summary>
    /// <param name="start">A column of the kind that is searched.</param>
    /// <param name="untilMet">Whether the first column that meets the goals will do.</param>
    public Candidate MoveFeeds(Candidate start, bool untilMet = false) => Climb(start, FeedMoves(start.Size), start.Stages, untilMet);

    /// <summary>Moves the feeds, and lengthens and shortens the top and the bottom section.</summary>
    public Candidate Reshape(Candidate start, int mostStages, bool untilMet = false)
    {
        var feeds = start.Size.Feeds;
        ColumnSize[] longer = [new(1, Array.ConvertAll(feeds, _ => 1)), new(1, new int[feeds.Length])];
        return Climb(start, [.. longer.SelectMany(BothWays), .. FeedMoves(start.Size)], mostStages, untilMet);
    }

    /// <summary>
    /// Tries each feed along the whole column before it climbs. In a nonideal mixture a short section may do better than a long
    /// one, and no small move of a feed between two pinches shows that.
    /// </summary>
    public Candidate ScanFeeds(Candidate start, bool untilMet = false)
    {
        var best = tried[start.Size] = start;
        for (var feed = 0; feed < start.Size.Feeds.Length; feed++)
        {
            var from = best;
            foreach (var end in (int[])[1, from.Stages])
            {
                var near = from;
                foreach (var stage in Toward(end, from.Size.Feeds[feed]).TakeWhile(_ => !(untilMet && best.Meets) && !trials.IsSpent))
                {
                    var size = limits.Nearest(from.Stages, from.Size.Feeds.Select((other, f) => f == feed ? stage : (double)other));
                    near = Solve(size, near) ?? near;
                    best = isGain(best, near) ? near : best;
                }
            }
        }

        return MoveFeeds(best, untilMet);
    }

    /// <summary>Stages from a feed's own to an end of the column, each half as far from it as the last.</summary>
    private static IEnumerable<int> Toward(int end, int feed)
    {
        for (var left = feed - end; left != 0;)
            yield return end + (left /= 2);
    }

    /// <summary>A move is the change in the stages and in each feed stage.</summary>
    private static List<ColumnSize> FeedMoves(ColumnSize size)
    {
        var feeds = Enumerable.Range(0, size.Feeds.Length).ToArray();
        var alone = feeds.Select(moved => new ColumnSize(0, Array.ConvertAll(feeds, f => f == moved ? 1 : 0)));
        return [.. alone.Append(new(0, Array.ConvertAll(feeds, _ => 1))).Distinct().SelectMany(BothWays)];
    }

    private static ColumnSize[] BothWays(ColumnSize move) => [move, new(-move.Stages, Array.ConvertAll(move.Feeds, step => -step))];

    /// <summary>The stride doubles while moves gain, and halves down to one stage when none does.</summary>
    private Candidate Climb(Candidate start, List<ColumnSize> moves, int mostStages, bool untilMet)
    {
        var best = tried[start.Size] = start;
        var (stride, gains) = (Math.Max(1, start.Stages / 20), 0);
        while (stride > 0 && !(untilMet && best.Meets) && !trials.IsSpent)
        {
            var from = best;
            bool Gains(ColumnSize size) => size.Stages <= mostStages && Solve(size, from) is { } moved && isGain(from, moved);
            var move = moves.Find(one => Gains(Moved(from.Size, one, stride)));
            if (move is null)
            {
                (stride, gains) = (stride / 2, 0);
                continue;
            }

            best = tried[Moved(from.Size, move, stride)]!;
            moves.Remove(move);
            moves.Insert(0, move);
            stride = Math.Min(++gains >= 2 ? 2 * stride : stride, best.Stages);
        }

        return best;
    }

    private ColumnSize Moved(ColumnSize size, ColumnSize move, int stride) =>
        limits.Nearest(size.Stages + (stride * move.Stages), size.Feeds.Zip(move.Feeds, (stage, step) => (double)stage + (stride * step)));
}
