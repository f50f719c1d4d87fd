using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>A family of states with one parameter.</summary>
/// <param name="Positions">Where to sample the parameter, in rising order.</param>
/// <param name="StateAt">Null where the family has no state.</param>
/// <param name="HasCheapEdges">Whether it leaves the two-phase region by flashes that succeed.</param>
internal sealed record StatePath(
    IEnumerable<double> Positions, Func<double, EquilibriumState?> StateAt, bool HasCheapEdges = false);

/// <summary>
/// Every state on a path that meets a target, and the range of values on the way. A component of middling volatility passes
/// through a maximum in either phase, so one bracket would not do.
/// </summary>
internal sealed class PathScan
{
    private const int EdgeHalvings = 24;

    // As parts of the target's scale: a sample that is a hit as it stands, and a root that is not a jump in the path.
    private const double Exact = 1e-11, Continuous = 1e-7;

    private readonly StatePath path;
    private readonly Target target;
    private readonly List<Sample> samples;

    public PathScan(StatePath path, Target target)
    {
        (this.path, this.target) = (path, target);
        samples = [.. path.Positions.Select(At)];
        if (!path.HasCheapEdges)
        {
            // Closing in on the ends of the path would take many failed flashes, so it is the last resort.
            AddTurningPoints();
            FindAnswers();
            if (Answers.Count > 0)
                return;
        }

        AddEdges();
        AddTurningPoints();
        FindAnswers();
    }

    /// <summary>In the path's order, each with the direction in which the value passes the target there.</summary>
    public List<(EquilibriumState State, bool IsRising)> Answers { get; } = [];

    /// <summary>The values that were met on the path.</summary>
    public IEnumerable<double> Values => samples.Where(sample => sample.State is not null).Select(sample => sample.Value);

    /// <summary>Whether the path has no say in the target.</summary>
    public bool IsFlat => Values.Skip(1).Any() && Values.Max() - Values.Min() <= 1e-9 * Values.Max(Math.Abs);

    private Sample At(double position) => path.StateAt(position) is { } state && (state.IsSaturated || !target.NeedsBothPhases)
        ? new(position, state, target.Measure(state))
        : new(position, null, double.NaN);

    private double Miss(Sample sample) =>
        Math.Abs(sample.Value - target.Value) <= Exact * target.Scale ? 0 : sample.Value - target.Value;

    private void AddTurningPoints()
    {
        for (var i = samples.Count - 2; i > 0; i--)
        {
            var (before, here, after) = (samples[i - 1], samples[i], samples[i + 1]);
            var (rise, fall) = (here.Value - before.Value, here.Value - after.Value);
            if (!(rise * fall > 0) || Math.Abs(rise + fall) < 1e-9 * Math.Abs(here.Value))
                continue;
            var (position, _) = Roots.Maximize(
                s => At(s) is { State: not null } sample ? Math.Sign(rise) * sample.Value : double.MinValue,
                before.Position,
                after.Position,
                1e-5 * (after.Position - before.Position));
            samples.Insert(position < here.Position ? i : i + 1, At(position));
        }
    }

    private void AddEdges()
    {
        var edges = samples.Zip(samples.Skip(1)).Where(pair => pair.First.State is null != pair.Second.State is null).ToArray();
        foreach (var (left, right) in edges)
        {
            var (inside, outside) = left.State is null ? (right, left) : (left, right);
            for (var halving = 0; halving < EdgeHalvings; halving++)
            {
                var middle = At((inside.Position + outside.Position) / 2);
                (inside, outside) = middle.State is null ? (inside, middle) : (middle, outside);
                if (middle.State is not null)
                    samples.Add(middle);
            }
        }

        samples.Sort((a, b) => a.Position.CompareTo(b.Position));
    }

    private void FindAnswers()
    {
        if (IsFlat)
            return;
        for (var i = 0; i < samples.Count; i++)
        {
            var (before, here, after) = (samples[Math.Max(0, i - 1)], samples[i], samples[Math.Min(samples.Count - 1, i + 1)]);
            if (Miss(here) == 0 && (i == 0 || Miss(before) != 0))
                Answers.Add((here.State!, after.Value > here.Value || here.Value > before.Value));
            else if (Miss(here) * Miss(after) < 0 && Root(here, after) is { } state)
                Answers.Add((state, after.Value > here.Value));
        }
    }

    private EquilibriumState? Root(Sample left, Sample right)
    {
        // A gap in the path ends the search at once, and is then refused like a jump.
        double MissAt(double position) => At(position) is { State: not null } sample ? sample.Value - target.Value : 0;

        var root = At(Roots.Find(MissAt, left.Position, Miss(left), right.Position, Miss(right)));
        return Math.Abs(Miss(root)) <= Continuous * target.Scale ? root.State : null;
    }

    private readonly record struct Sample(double Position, EquilibriumState? State, double Value);
}
