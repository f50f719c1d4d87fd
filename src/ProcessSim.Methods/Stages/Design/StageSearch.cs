namespace ProcessSim.Methods.Stages;

/// <summary>Finds how many stages meet the goals at one reflux or boil-up. The margin is nearly straight in the stages.</summary>
internal sealed class StageSearch(TrialColumns trials, SizeLimits limits, Specification? operation)
{
    /// <summary>A column is pinched once a quarter more stages make up less than this share of what it lacks.</summary>
    private const double Pinched = 0.005;

    /// <summary>The same for a doubling that gains much less than the one before.</summary>
    private const double Fading = 0.1;

    /// <summary>A shorter column may gain nothing by a stage for other reasons than a pinch.</summary>
    private const int FewestPinched = 12;

    /// <summary>What doubling the stages usually adds to the margin, at a usual reflux and at total reflux.</summary>
    private const double UsualGain = 2, GainAtTotalReflux = 4;

    private readonly List<Candidate> tooFew = [];
    private Candidate? enough, latest, previous;

    public SizeSearch Sizes { get; } = SizeSearch.ForMargin(trials, limits, operation);

    /// <summary>At total reflux the places of the feeds do not matter, so they are not moved.</summary>
    public bool IsTotalReflux { get; init; }

    /// <summary>Whether the search ended because more stages gain nothing.</summary>
    public bool IsPinched { get; private set; }

    /// <summary>The longest column that misses the goals, among those shorter than any that meets them.</summary>
    public Candidate? TooFew => tooFew.Where(column => !(column.Stages >= enough?.Stages)).MaxBy(column => column.Stages);

    /// <summary>The first column that meets the goals as stages are added, or else the nearest.</summary>
    public Candidate Lengthen(Candidate start, int mostStages)
    {
        Add(start);
        for (var stride = 1; enough is null && !IsPinched && latest!.Stages < mostStages; stride *= 2)
        {
            var stages = Math.Clamp(Estimate(), latest.Stages + Math.Min(stride, latest.Stages), 2 * latest.Stages);
            if (!TryAdd(Math.Min(stages, mostStages)) && !TryAdd(Math.Min(stages + stride, mostStages)))
                break;
        }

        return enough ?? tooFew.MaxBy(column => column.Margin)!;
    }

    /// <summary>For the nearest miss: other distillate flows, feed stages far away, and sections of other lengths.</summary>
    public Candidate TryHarder(Candidate nearest, bool isOrdinary)
    {
        if (!isOrdinary)
            nearest = Sizes.ScanFeeds(trials.Recut(nearest, operation), untilMet: true);
        var longest = TooFew?.Stages ?? 0;
        return nearest.Stages < longest ? Sizes.Reshape(nearest, longest, untilMet: true) : nearest;
    }

    /// <summary>The shortest column that meets the goals, from one that does.</summary>
    public Candidate Shorten(Candidate start)
    {
        if (start != enough)
            Add(start);
        var (failed, stride) = (0, 1);
        while (Math.Max(failed + 1, TooFew?.Stages + 1 ?? limits.FewestStages) is var least && least < enough!.Stages)
        {
            var stages = TooFew is null && failed == 0
                ? Math.Clamp(Estimate(), enough.Stages / 2, Math.Max(enough.Stages - stride, enough.Stages / 2))
                : stride > 4 ? (least + enough.Stages) / 2 : Interpolate(TooFew, enough);
            stages = Math.Clamp(stages, least, enough.Stages - 1);
            failed = TryAdd(stages) ? failed : stages;
            stride = Math.Min(2 * stride, enough.Stages + 4);
        }

        return enough!;
    }

    /// <summary>Where the line through two columns' margins crosses zero, rounded up.</summary>
    private int Interpolate(Candidate? other, Candidate column)
    {
        var slope = other is null
            ? (IsTotalReflux ? GainAtTotalReflux : UsualGain) / column.Stages
            : (column.Margin - other.Margin) / (column.Stages - other.Stages);
        var stages = column.Stages - (column.Margin / Math.Max(slope, 1e-15));
        return (int)Math.Ceiling(Math.Clamp(stages, 0, 1e6));
    }

    private int Estimate() => Interpolate(previous, latest!);

    private bool TryAdd(int stages)
    {
        var near = tooFew.Append(enough).OfType<Candidate>().MinBy(column => Math.Abs(column.Stages - stages))!;
        var start = trials.IsAstray(near) ? enough : near;
        var column = trials.IsSpent ? null : Sizes.Solve(limits.Scaled((start ?? near).Size, stages), start);
        if (column is not null)
            Add(column);
        return column is not null;
    }

    private void Add(Candidate column)
    {
        column = IsTotalReflux || (enough is null && trials.IsAstray(column)) ? column : Sizes.MoveFeeds(column, untilMet: true);
        (previous, latest) = (latest?.Stages == column.Stages ? previous : latest, column);
        if (column.Meets)
        {
            enough = column;
            return;
        }

        IsPinched = enough is null && GainsNothing(column);
        tooFew.Add(column);
    }

    /// <summary>Toward an azeotrope the gains die away slowly, but their sum can be seen to fall far short long before that.</summary>
    private bool GainsNothing(Candidate column)
    {
        var shorter = tooFew.FindLast(other => 1.25 * other.Stages <= column.Stages);
        if (shorter is null || column.Stages < FewestPinched)
            return false;
        var (lack, gain) = (-column.Margin, column.Margin - shorter.Margin);
        var shortest = tooFew.FindLast(other => 1.25 * other.Stages <= shorter.Stages);
        var hasDoubled = column.Stages >= 2 * shorter.Stages && column.Stages >= 4 * FewestPinched;
        var isDyingAway = hasDoubled && gain < 0.6 * (shorter.Margin - shortest?.Margin);
        return gain < (isDyingAway ? Fading : Pinched) * lack;
    }
}
