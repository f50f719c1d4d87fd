namespace ProcessSim.Methods.Stages;

/// <summary>
/// Runs a column along a line of its operation, holding one specification and moving another, and finds where a third is met.
/// It needs no derivative of that one, so it copes with a specification that is flat or turns back, and if there is no such
/// place it has seen how near the column comes.
/// </summary>
/// <param name="driver">The column.</param>
/// <param name="held">What is held, or null in a column with one specification.</param>
/// <param name="stops">The moving specification at each place to look, in rising order.</param>
/// <param name="watched">What is to be met.</param>
internal sealed class Sweep(ColumnDriver driver, Specification? held, Specification[] stops, Specification watched)
{
    /// <summary>A specification that no longer answers to the operation is met if it is this near.</summary>
    private const double Met = 1e-8;

    /// <summary>Reflux or boil-up of this many times the feed is as good as total.</summary>
    private const double TotalReflux = 1e4;

    private const int MaxRounds = 48, PeaksTried = 3, PeakRefinements = 10;

    private readonly List<Sample> samples = [];

    public Specification? Held => held;

    public Specification Moving => stops[0];

    public Specification Watched => watched;

    /// <summary>Whether no part of the line was left unseen in which the watched specification might yet be met.</summary>
    public bool IsConclusive { get; private set; } = true;

    public Sample Nearest => samples.MinBy(sample => Math.Abs(sample.Miss))!;

    public IEnumerable<ColumnProfile> Profiles => samples.Select(sample => sample.Profile);

    public Sample Highest => samples[^1];

    public Sample Lowest => samples[0];

    /// <summary>
    /// The solutions that meet the watched specification, found one by one outward from a solution on the line.
    /// </summary>
    public IEnumerable<ColumnProfile> Roots(ColumnProfile start)
    {
        var first = Take(start);
        if (Math.Abs(first.Miss) < Met)
            yield return start;
        foreach (var (before, after) in Nearer(Up(first), Down(first)))
        {
            if (RootBetween(before, after) is { } root)
                yield return root;
        }

        foreach (var root in RootsAtPeaks())
            yield return root;
    }

    /// <summary>
    /// The other solutions on the line through one. Each way is followed until the column misses widely and ever more, with
    /// products that are worse than asked; beyond a peak of better ones it may come back.
    /// </summary>
    public IEnumerable<ColumnProfile> OtherRoots(ColumnProfile root)
    {
        const double Wide = 1, Apart = 0.01;
        var first = Take(root);
        foreach (var walk in new[] { Down(first), Up(first) })
        {
            foreach (var (before, after) in walk)
            {
                if (Math.Abs(after.Miss) < Met && Math.Abs(after.Position - first.Position) > Apart)
                    yield return after.Profile;
                else if (before != first && Math.Abs(before.Miss) < Met)
                    yield return EndOfPlateau(before, after).Profile;
                else if (RootBetween(before, after, staysWithin: true) is { } other)
                    yield return other;
                var isReceding = Math.Abs(after.Miss) > Math.Max(Wide, Math.Abs(before.Miss));
                if (isReceding && Moving is RatioSpecification && !IsBettered(after))
                    break;
            }
        }
    }

    /// <summary>Whether a solution lies on the part of the line that has been seen.</summary>
    public bool Passes(ColumnProfile profile)
    {
        const double Same = 0.02;
        var position = Moving.Level(driver.StateOf(profile));
        if (position < Lowest.Position - Same || position > Highest.Position + Same)
            return false;
        double Cut(ColumnProfile one) => Math.Log(one.Total(0, Phase.Vapor) / one.Total(driver.Layout.Last, Phase.Liquid));
        var above = samples.Find(sample => sample.Position >= position) ?? Highest;
        var below = samples.FindLast(sample => sample.Position <= position) ?? Lowest;
        var (first, second) = (Cut(above.Profile) - Cut(profile), Cut(below.Profile) - Cut(profile));
        return first * second < 0 || Math.Min(Math.Abs(first), Math.Abs(second)) < Same;
    }

    /// <summary>Takes steps from whichever of two walks is nearer to the target.</summary>
    private static IEnumerable<(Sample, Sample)> Nearer(
        IEnumerable<(Sample, Sample After)> up, IEnumerable<(Sample, Sample After)> down)
    {
        var walks = new PriorityQueue<IEnumerator<(Sample, Sample After)>, double>(
            [(up.GetEnumerator(), -2), (down.GetEnumerator(), -1)]);
        while (walks.TryDequeue(out var walk, out _))
        {
            if (!walk.MoveNext())
                continue;
            yield return walk.Current;
            walks.Enqueue(walk, Math.Abs(walk.Current.After.Miss));
        }
    }

    private Sample EndOfPlateau(Sample met, Sample missed)
    {
        const int Halvings = 8;
        for (var halving = 0; halving < Halvings && Between(met, missed, 0.5) is { } middle; halving++)
            (met, missed) = Math.Abs(middle.Miss) < Met ? (middle, missed) : (met, middle);
        return met;
    }

    private bool IsBettered(Sample sample) => watched is not SplitSpecification split || split.IsBettered(driver.StateOf(sample.Profile));

    private IEnumerable<(Sample Before, Sample After)> Up(Sample from) =>
        Walk(from, stops.Where(stop => stop.Target > from.Position + 1e-9));

    private IEnumerable<(Sample Before, Sample After)> Down(Sample from) =>
        Walk(from, stops.Reverse().Where(stop => stop.Target < from.Position - 1e-9));

    private IEnumerable<(Sample Before, Sample After)> Walk(Sample from, IEnumerable<Specification> ahead)
    {
        var isClosing = true;
        foreach (var stop in ahead)
        {
            var path = Move(from, stop);
            var state = driver.StateOf(path.Profile);
            var isTotal =
                Math.Max(state.Liquid(0).Flow, state.Vapor(state.Layout.Last).Flow) > TotalReflux * state.Layout.FeedFlow;
            var isDry = path.Progress < 1 && Dryness.Find(state).IsDry;
            var next = Take(path.Profile, isDry);
            isClosing = path.Progress > 0 ? Math.Abs(next.Miss) < Math.Abs(from.Miss) : isClosing;
            yield return (from, next);
            if (path.Progress < 1 || isTotal)
            {
                // Past a stall only a column that answers steadily is known to go on missing by more.
                var keepsReceding = !isClosing && !driver.Effort.IsSpent && Monotony.IsOrderly(driver.Layout);
                IsConclusive &= isDry || isTotal || keepsReceding;
                yield break;
            }

            from = next;
        }
    }

    private Continuation Move(Sample from, Specification stop)
    {
        var specifications = With(stop);
        if (held is null || held.SetsFlows)
            return driver.Move(from.Profile, specifications);
        var solved = driver.Correct(from.Profile, specifications) ?? (driver.RanDry ? null : Retune(from.Profile, stop, held));
        return solved is null ? driver.Follow(from.Profile, specifications) : new(solved, 1);
    }

    /// <summary>Changes the reflux with the distillate flow held, and then seeks the flow that restores a product.</summary>
    private ColumnProfile? Retune(ColumnProfile from, Specification reflux, Specification product)
    {
        var distillate = OperatingPoint.Of(from).Distillate;
        return driver.Move(from, [reflux, FlowSpecification.Distillate(distillate)]).Solution is not { } moved ? null
            : driver.Correct(moved, [reflux, product])
                ?? new Sweep(driver, reflux, Stops.Around(driver, distillate), product).Roots(moved).FirstOrDefault();
    }

    /// <summary>Newton's method on the watched specification, from the ends of a bracket that regula falsi narrows.</summary>
    private ColumnProfile? RootBetween(Sample a, Sample b, bool staysWithin = false)
    {
        var (low, high) = (Math.Min(a.Position, b.Position), Math.Max(a.Position, b.Position));
        bool IsWithin(double position) => position >= low && position <= high;
        bool Counts(ColumnProfile root) => !staysWithin || IsWithin(Moving.Level(driver.StateOf(root)));

        if (Math.Abs(b.Miss) < Met)
            return Math.Abs(a.Miss) < Met ? null : b.Profile;
        if (a.Miss < 0 == b.Miss < 0 || Math.Abs(a.Miss) < Met)
            return null;
        var tried = double.PositiveInfinity;
        for (var round = 0; round < MaxRounds && !driver.Effort.IsSpent; round++)
        {
            var (near, far) = Math.Abs(a.Miss) < Math.Abs(b.Miss) ? (a, b) : (b, a);
            if (Math.Abs(near.Miss) < Met)
                return near.Profile;
            if (Math.Abs(near.Miss) < tried / 10)
            {
                tried = Math.Abs(near.Miss);
                if (driver.Correct(near.Profile, With(watched)) is { } root && Counts(root))
                    return root;
            }

            // On a cliff the bracket closes no further, but the watched specification itself changes smoothly.
            if (round % 6 == 5 && (driver.Follow(near.Profile, With(watched)).Solution
                ?? driver.Follow(far.Profile, With(watched)).Solution) is { } followed && Counts(followed))
                return followed;
            var share = round % 2 == 1 ? 0.5 : near.Miss / (near.Miss - far.Miss);
            if ((Between(near, far, share) ?? Between(far, near, 0.3)) is not { } middle)
                break;
            (a, b) = middle.Miss < 0 == a.Miss < 0 ? (middle, b) : (a, middle);
        }

        IsConclusive = false;
        return null;
    }

    /// <summary>The watched specification may be met on both sides of a peak that lies between two stops.</summary>
    private IEnumerable<ColumnProfile> RootsAtPeaks()
    {
        if (samples.Any(sample => sample.Miss < 0 != samples[0].Miss < 0))
            return [];

        // A peak can also hide in a stretch over which the specification changes by more than it misses.
        IEnumerable<(Sample Near, Sample Far)> stretches =
            samples.Zip(samples.Skip(1), (a, b) => Math.Abs(a.Miss) < Math.Abs(b.Miss) ? (a, b) : (b, a));
        foreach (var (near, far) in stretches.Where(one => one.Far.Miss / one.Near.Miss > 2).ToList())
        {
            if (Between(near, far, 0.5) is { } middle && RootBetween(near, middle) is { } root)
                return [root];
        }

        var peaks = samples.Where(sample => Sides(sample).All(side => Math.Abs(side.Miss) >= Math.Abs(sample.Miss)));
        return peaks.OrderBy(peak => Math.Abs(peak.Miss)).Take(PeaksTried).ToList().SelectMany(RootsNear);
    }

    private IEnumerable<ColumnProfile> RootsNear(Sample top)
    {
        for (var round = 0; round < PeakRefinements; round++)
        {
            var (sides, from) = (Sides(top), top);
            var isFlat = sides.All(side => Math.Abs(side.Miss - from.Miss) < 0.01 * Math.Abs(from.Miss));
            if (isFlat || (sides.Length < 2 && round > 1))
                yield break;
            foreach (var side in sides)
            {
                if (Between(side, from, 0.5) is not { } middle)
                    continue;
                if (RootBetween(from, middle) is { } root)
                {
                    yield return root;
                    if (RootBetween(side, middle) is { } other)
                        yield return other;
                    yield break;
                }

                top = Math.Abs(middle.Miss) < Math.Abs(top.Miss) ? middle : top;
            }
        }
    }

    private Sample[] Sides(Sample sample)
    {
        var position = samples.IndexOf(sample);
        return [.. samples.Where((_, k) => Math.Abs(k - position) == 1)];
    }

    private Sample? Between(Sample from, Sample to, double share) =>
        Move(from, Moving.At(double.Lerp(from.Position, to.Position, share))).Solution is { } middle ? Take(middle) : null;

    private Sample Take(ColumnProfile profile, bool isLastWet = false)
    {
        var state = driver.StateOf(profile);
        var sample = new Sample(Moving.Level(state), profile, watched.Residual(state)) { IsLastWet = isLastWet };
        samples.RemoveAll(other => other.Profile == profile);
        samples.Insert(samples.Count(other => other.Position < sample.Position), sample);
        return sample;
    }

    private Specification[] With(Specification other) => held is null ? [other] : [held, other];
}
