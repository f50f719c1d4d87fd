namespace ProcessSim.Methods.Stages;

/// <summary>
/// Looks for any column that meets the goals, at whatever reflux: first at a generous one, then up to total reflux, and then at
/// lower ones, since a solvent or a bent boundary can make less reflux do better.
/// </summary>
/// <param name="trials">Solves the columns.</param>
/// <param name="limits">Their sizes.</param>
/// <param name="estimate">Where to start.</param>
/// <param name="givenStages">The stages that the column has, or null if it may have any number.</param>
internal sealed class Feasibility(TrialColumns trials, SizeLimits limits, DesignEstimate estimate, int? givenStages)
{
    /// <summary>Multiples of the estimated reflux, in the order in which they are tried.</summary>
    private static readonly double[] Multiples = [1, 3, 12, 100, 1e5, 0.5, 0.2, 0.05];

    private readonly List<(double Level, Candidate Column)> misses = [];

    /// <summary>The column that came nearest, if any was solved.</summary>
    public Candidate? Nearest => misses.Select(miss => miss.Column).MaxBy(column => column.Margin);

    /// <summary>The column at total reflux, if it was solved.</summary>
    public Candidate? AtTotalReflux { get; private set; }

    /// <summary>Whether at the estimated reflux and above, every search ran to its end: a pinch, or the stages that are given.</summary>
    public bool IsConclusive { get; private set; } = true;

    /// <summary>Null if none was found.</summary>
    public Candidate? Find()
    {
        foreach (var multiple in Multiples)
        {
            var (column, isEnded) = At(Math.Log(multiple * estimate.Ratio));
            if (column is { Meets: true })
                return column;
            IsConclusive &= isEnded || multiple < 1;
            AtTotalReflux = multiple == Multiples.Max() ? column : AtTotalReflux;
        }

        var found = AtPeak();
        IsConclusive &= !trials.IsSpent;
        return found;
    }

    /// <summary>The goals may be met in a narrow range of reflux, between two of those that were tried.</summary>
    private Candidate? AtPeak()
    {
        const double Precision = 0.01;
        var ordered = misses.OrderBy(miss => miss.Level).ToList();
        var best = ordered.FindIndex(miss => miss.Column == Nearest);
        if (best < 0 || ordered[best].Column.Margin - AtTotalReflux?.Margin < Candidate.Tolerance)
            return null;
        Candidate? met = null;
        double Margin(double level)
        {
            var column = met ?? At(level).Column;
            met = column is { Meets: true } ? column : null;
            return column?.Margin ?? -1e3;
        }

        Roots.Maximize(Margin, ordered[Math.Max(best - 1, 0)].Level, ordered[Math.Min(best + 1, ordered.Count - 1)].Level, Precision);
        return met;
    }

    /// <summary>The best column at one reflux, and whether the search ended as it should.</summary>
    private (Candidate? Column, bool IsEnded) At(double level)
    {
        var operation = estimate.Operation.At(level);
        var search = new StageSearch(trials, limits, operation);
        var near = misses.Count == 0 ? null : misses.MinBy(miss => Math.Abs(miss.Level - level)).Column;
        var size = near?.Size ?? estimate.Size(limits, operation);
        var mostStages = givenStages ?? limits.MostStages;
        size = limits.Scaled(size, Math.Min(Math.Min(size.Stages, 2 * estimate.Size(limits, operation).Stages), mostStages));
        if (search.Sizes.Solve(size, near) is not { } start)
            return (null, false);
        var column = search.Lengthen(start, mostStages);
        if (!column.Meets)
            column = search.TryHarder(column, estimate.IsOrdinary);
        if (!column.Meets)
            misses.Add((level, column));
        return (column, search.IsPinched || search.TooFew?.Stages == givenStages);
    }
}
