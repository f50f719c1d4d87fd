namespace ProcessSim.Units;

/// <summary>How far a column got on the way to new specifications.</summary>
/// <param name="Profile">The last solution on the way.</param>
/// <param name="Progress">From 0 at the start to 1 at the specifications.</param>
internal readonly record struct Journey(ColumnProfile Profile, double Progress)
{
    public ColumnProfile? Arrival => Progress == 1 ? Profile : null;
}

/// <summary>The ways to bring one column to a steady state: from a profile nearby, from nothing, and step by step.</summary>
internal sealed class ColumnDriver
{
    private const int WarmIterations = 12;

    private readonly MeshSystem system;
    private readonly Newton newton;
    private readonly Relaxation relaxation;
    private FeedMixture? mixture;

    public ColumnDriver(ColumnLayout layout, Effort effort)
    {
        (Effort, system) = (effort, new MeshSystem(layout));
        (newton, relaxation) = (new Newton(system, effort), new Relaxation(system, effort));
    }

    public ColumnLayout Layout => system.Layout;

    public Effort Effort { get; }

    public FeedMixture Mixture => mixture ??= new FeedMixture(Layout);

    /// <summary>The properties of a profile. They hold until the driver is next used.</summary>
    public ColumnState StateOf(ColumnProfile profile)
    {
        system.State.Load(profile);
        return system.State;
    }

    /// <summary>Hands over a solution. The driver is not to be used again.</summary>
    public SteadyState Finish(ColumnProfile solution, Specification[] specifications)
    {
        system.EvaluateTransient(solution, specifications, 0);
        return new(system.State, system.Residual, Effort.Iterations);
    }

    /// <summary>Newton's method from a profile that is nearly right.</summary>
    public ColumnProfile? Correct(ColumnProfile near, Specification[] specifications) => newton.Solve(near, specifications, WarmIterations);

    /// <summary>Solves from nothing, for specifications of the flows that lead to about this operating point.</summary>
    public ColumnProfile? StartUp(OperatingPoint point, Specification[] specifications)
    {
        var start = new InitialProfile(system.State, Mixture);
        Knobs.Log($"startup {point} at {Effort.Iterations}");
        if (start.Estimate(point) is { } estimate && newton.Solve(estimate, specifications, (int)Knobs.Its) is { } solved)
            return solved;
        Knobs.Log($"relax at {Effort.Iterations}");
        return relaxation.Solve(start.Flat(point), specifications, 400);
    }

    /// <summary>Moves the targets from where a solution stands to the specifications, in steps that Newton's method can take.</summary>
    public Journey Follow(ColumnProfile solution, Specification[] specifications, double shortestStep = 1e-3)
    {
        var state = StateOf(solution);
        var from = Array.ConvertAll(specifications, one => one.Level(state));
        Specification Toward(Specification one, int k, double progress) =>
            progress == 1 || Math.Abs(one.Target - from[k]) < 1e-9 ? one : one.At(double.Lerp(from[k], one.Target, progress));

        var journey = new Journey(solution, 0);
        for (double step = 1; step > shortestStep && journey.Progress < 1 && !Effort.IsSpent;)
        {
            var (next, before) = (Math.Min(1, journey.Progress + step), Effort.Iterations);
            step = next - journey.Progress;
            if (Correct(journey.Profile, [.. specifications.Select((one, k) => Toward(one, k, next))]) is { } solved)
                (journey, step) = (new(solved, next), step * (Effort.Iterations - before <= 5 ? 2 : 1.2));
            else
                step /= 3;
        }

        Knobs.Log($"follow {string.Join(" ", specifications.Select((s, k) => $"{s.Setting} {from[k]:g5}>{s.Target:g5}"))} got {journey.Progress:g4} at {Effort.Iterations}");
        return journey;
    }
}
