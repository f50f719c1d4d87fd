namespace ProcessSim.Methods.Stages;

/// <summary>How far a column got on the way to new specifications.</summary>
/// <param name="Profile">The last solution on the way.</param>
/// <param name="Progress">From 0 at the start to 1 at the specifications.</param>
internal readonly record struct Continuation(ColumnProfile Profile, double Progress)
{
    public ColumnProfile? Solution => Progress == 1 ? Profile : null;
}

/// <summary>The ways to bring one column to a steady state: from a profile nearby, from nothing, and step by step.</summary>
internal sealed class ColumnDriver
{
    private const int WarmPatience = 12, ColdPatience = 16;

    /// <summary>With more stages than this, a column is quicker to grow than to estimate.</summary>
    private const int VeryLong = 150;

    /// <summary>The shortest share of the way that is tried: in finding where a stage runs dry, and otherwise.</summary>
    private const double FineStep = 1e-3, CoarseStep = 0.05;

    private readonly MeshSystem system;
    private readonly MeshNewton newton;
    private FeedMixture? mixture;

    public ColumnDriver(ColumnLayout layout, Effort effort, FeedMixture? mixture = null)
    {
        (Effort, system, this.mixture) = (effort, new MeshSystem(layout), mixture);
        newton = new MeshNewton(system, effort);
    }

    public ColumnLayout Layout => system.Layout;

    public Effort Effort { get; }

    public FeedMixture Mixture => mixture ??= new FeedMixture(Layout);

    /// <summary>Whether Newton's method last failed for want of liquid or vapor.</summary>
    public bool RanDry => newton.RanDry;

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
    public ColumnProfile? Correct(ColumnProfile near, Specification[] specifications) =>
        newton.Solve(near, specifications, WarmPatience);

    /// <summary>Runs the column in time from any profile.</summary>
    public ColumnProfile? Relax(ColumnProfile start, Specification[] specifications) =>
        new Relaxation(system, Effort).Solve(start, specifications);

    /// <summary>Solves from nothing, for specifications of the flows that lead to about this operating point.</summary>
    public ColumnProfile? StartUp(OperatingPoint point, Specification[] specifications) => Layout.Last > VeryLong
        ? Grown(point, specifications) ?? FromEstimate(point, specifications)
        : FromEstimate(point, specifications) ?? Grown(point, specifications);

    /// <summary>The quick way from nothing, which is enough for nine columns in ten.</summary>
    public ColumnProfile? FromEstimate(OperatingPoint point, Specification[] specifications)
    {
        if (Effort.IsSpent)
            return null;
        var start = new InitialProfile(system.State, Mixture).Estimate(point);
        Effort.SpendEstimate(Layout, hasFailed: start is null);
        return start is null ? null : newton.Solve(start, specifications, ColdPatience);
    }

    /// <summary>Fills the column with its feed, and runs it until it settles.</summary>
    public ColumnProfile? FromFilling(OperatingPoint point, Specification[] specifications) =>
        Relax(new InitialProfile(system.State, Mixture).Flat(point), specifications);

    /// <summary>
    /// Takes a solution to other specifications of its flows, or as far as its stages stay wet. The change may carry a front
    /// through the whole column, and then it is quicker to start afresh.
    /// </summary>
    public Continuation Move(ColumnProfile solution, Specification[] specifications)
    {
        if (Correct(solution, specifications) is { } corrected)
            return new(corrected, 1);
        var (ranDry, point) = (RanDry, OperatingPoint.Guess(Layout, Mixture, specifications));
        if ((FromEstimate(point, specifications) ?? (ranDry ? null : Grown(point, specifications))) is { } fresh)
            return new(fresh, 1);
        var path = Follow(solution, specifications, FineStep);
        var isStuck = ranDry && path.Progress < 1 && !Dryness.Find(StateOf(path.Profile)).IsDry;
        return isStuck && Grown(point, specifications) is { } grown ? new(grown, 1) : path;
    }

    /// <summary>
    /// Moves the targets from where a solution stands to the specifications, in steps that Newton's method can take.
    /// </summary>
    public Continuation Follow(ColumnProfile solution, Specification[] specifications, double shortestStep = CoarseStep)
    {
        var state = StateOf(solution);
        var from = Array.ConvertAll(specifications, one => one.Level(state));
        Specification Toward(Specification one, int k, double progress) =>
            progress == 1 || Math.Abs(one.Target - from[k]) < 1e-9 ? one : one.At(double.Lerp(from[k], one.Target, progress));

        var path = new Continuation(solution, 0);
        for (double step = 1; step > shortestStep && path.Progress < 1 && !Effort.IsSpent;)
        {
            var (next, before) = (Math.Min(1, path.Progress + step), Effort.Iterations);
            step = next - path.Progress;
            if (Correct(path.Profile, [.. specifications.Select((one, k) => Toward(one, k, next))]) is { } solved)
                (path, step) = (new(solved, next), step * (Effort.Iterations - before <= 5 ? 2 : 1.2));
            else
                step /= 3;
        }

        return path;
    }

    /// <summary>Any solution of this column, with more reflux or boil-up than the point if that keeps its stages wet.</summary>
    public ColumnProfile? Anchor(OperatingPoint point)
    {
        if (!Layout.HasCondenser && !Layout.HasReboiler)
            return FromFilling(point, []);
        foreach (var (other, specifications) in AnchorPoints(point).TakeWhile(_ => !Effort.IsSpent))
        {
            if ((StartUp(other, specifications) ?? FromFilling(other, specifications)) is { } solved)
                return solved;
        }

        return null;
    }

    /// <summary>Ever more reflux, and early on an even split: the point's distillate may be too small for the feed's gases.</summary>
    private IEnumerable<(OperatingPoint, Specification[])> AnchorPoints(OperatingPoint point)
    {
        for (var factor = 1.0; factor < 2000; factor *= 4)
        {
            yield return WithMoreReflux(point, factor);
            if (factor != 4 || !Layout.HasCondenser || !Layout.HasReboiler)
                continue;
            var even = new OperatingPoint(Reflux: 3, OperatingPoint.ProductFlow(Layout, Mixture) / 2);
            yield return (even, even.Specifications(Layout));
        }
    }

    private (OperatingPoint, Specification[]) WithMoreReflux(OperatingPoint point, double factor)
    {
        var raised = point with { Reflux = (point.Reflux * factor) + ((factor - 1) / 4) };
        var specifications = Layout.HasCondenser || factor == 1
            ? raised.Specifications(Layout)
            : [RatioSpecification.Boilup(factor / 16)];
        var isComplete = Layout.HasCondenser && Layout.HasReboiler;
        return (isComplete ? raised : OperatingPoint.Guess(Layout, Mixture, specifications), specifications);
    }

    private ColumnProfile? Grown(OperatingPoint point, Specification[] specifications) =>
        new Growth(this).Solve(point, specifications);
}
