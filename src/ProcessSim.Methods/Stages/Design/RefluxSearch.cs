namespace ProcessSim.Methods.Stages;

/// <summary>Finds the reflux or boil-up at which a column just meets its goals, and the feed stages that need least.</summary>
internal sealed class RefluxSearch(TrialColumns trials, SizeLimits limits)
{
    /// <summary>A reflux or boil-up ratio that is as good as none, and one that is as good as total reflux.</summary>
    private const double LeastRatio = 1e-5, MostRatio = 1e8;

    private const int MostSteps = 60, MostRounds = 6;

    /// <summary>Steps in the logarithm of the ratio.</summary>
    private const double FirstStep = 0.4, ShortestStep = 1e-3, LongestStep = 3;

    /// <summary>A flow this small a share of the feed explains why a column can be run no slower.</summary>
    private const double Scant = 0.05;

    /// <summary>Whether a column that <see cref="Exact"/> returned runs as slowly as it can.</summary>
    public static bool IsAtItsLeast(Candidate column) => !column.IsExact || HasNoneLeft(column);

    /// <summary>
    /// The same column where it just meets the goals or, if it always betters them, where its reflux or boil-up runs out. Null if
    /// neither is found.
    /// </summary>
    public Candidate? Exact(Candidate start)
    {
        if (start.IsExact && !IsOnPlateau(start))
            return start;
        if (!start.IsExact && TryProducts(start) is { } direct)
            return direct;
        var (near, step) = (start, FirstStep);
        for (var steps = 0; steps < MostSteps && step > ShortestStep && !trials.IsSpent; steps++)
        {
            var ratio = near.LesserRatio;
            var level = Math.Clamp(ratio.Target + (near.Meets ? -step : step), Math.Log(LeastRatio), Math.Log(MostRatio));
            var next = trials.Reach(near.Size, trials.Goals.With(ratio.At(level)), near);
            if (next is not null && next.Meets != near.Meets)
                return next.Meets ? Between(near, next, ratio) : Between(next, near, ratio);
            (near, step) = next is null ? (near, step / 4) : (next, Math.Min(2 * step, LongestStep));
            var driest = Dryness.Find(near.State);
            var isDry = driest.IsDry || (step <= ShortestStep && driest.Share < Scant);
            if (near.Meets && ((next is null && isDry) || HasNoneLeft(near)))
                return near;
            if (level == Math.Log(MostRatio))
                break;
        }

        return null;
    }

    /// <summary>The feed stages at which a column needs least reflux, from where it just meets the goals.</summary>
    /// <param name="exact">That column.</param>
    /// <param name="scans">Whether the feeds are first tried along the whole column.</param>
    public Candidate WithBestFeeds(Candidate exact, bool scans)
    {
        for (var round = 0; round < MostRounds; round++)
        {
            var search = SizeSearch.ForReflux(trials, limits);
            exact = scans && round == 0 ? search.ScanFeeds(exact) : search.MoveFeeds(exact);

            // Where Newton's method on the products fails, a move can still be seen to widen the margin.
            var ratio = exact.Layout.HasCondenser ? RatioSpecification.Reflux(exact.Ratio) : exact.LesserRatio;
            var moved = search.HasGaps ? SizeSearch.ForMargin(trials, limits, ratio).MoveFeeds(exact) : exact;
            if (moved == exact || Exact(moved) is not { } lower || lower.Ratio >= exact.Ratio)
                break;

            // Two feeds that differ can do the whole separation between them. One feed is by now next to where reflux runs out.
            if (!lower.IsExact)
                return exact.Size.Feeds.Length > 1 ? lower : exact;
            exact = lower;
        }

        return exact;
    }

    private static bool HasNoneLeft(Candidate column) => column.LesserRatio.Target < Math.Log(2 * LeastRatio);

    /// <summary>Whether the products do not answer to the reflux, as when one of them is an azeotrope.</summary>
    private bool IsOnPlateau(Candidate exact)
    {
        var ratio = exact.LesserRatio;
        return trials.Reach(exact.Size, trials.Goals.With(ratio.At(ratio.Target - ShortestStep)), exact) is { Meets: true };
    }

    /// <summary>Newton's method on the products themselves. More reflux for a column that already meets them is another branch.</summary>
    private Candidate? TryProducts(Candidate near) =>
        trials.Correct(near, trials.Goals.Products) is { } exact && (!near.Meets || exact.Ratio <= near.Ratio * (1 + 1e-6)) ? exact : null;

    /// <summary>Halves a bracket until Newton's method takes over. A margin that is flat at zero leaves it the whole way to go.</summary>
    private Candidate? Between(Candidate tooLow, Candidate enough, Specification ratio)
    {
        for (var steps = 0; steps < MostSteps && !trials.IsSpent; steps++)
        {
            var (low, high) = (ratio.Level(tooLow.State), ratio.Level(enough.State));
            var near = -tooLow.Margin < enough.Margin || enough.IsExact ? tooLow : enough;
            if (steps % 3 == 0 && TryProducts(near) is { } exact && ratio.Level(exact.State) is var level && level >= low && level <= high)
                return exact;

            // A margin that stays wide as the bracket closes jumps there, between two branches.
            var isClosed = high - low < 1e-6 * (enough.IsExact ? 1 : Math.Min(enough.Margin / Candidate.Tolerance, 1e3));
            if (isClosed || trials.Rate(near.Size, ratio.At((low + high) / 2), near) is not { } middle)
                break;
            (tooLow, enough) = middle.Meets ? (tooLow, middle) : (middle, enough);
        }

        return enough.IsExact ? enough : trials.Reach(enough.Size, trials.Goals.Products, enough);
    }
}
