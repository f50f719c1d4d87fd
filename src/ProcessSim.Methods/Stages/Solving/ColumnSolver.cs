namespace ProcessSim.Methods.Stages;

/// <summary>Finds the steady state of one column, trying the quickest way first.</summary>
internal sealed class ColumnSolver(ColumnLayout layout, Effort effort)
{
    /// <summary>A flow this small a share of the feed is one that the equations have taken to zero.</summary>
    private const double Vanished = 1e-7;

    private readonly ColumnDriver driver = new(layout, effort);

    /// <param name="specifications">One for each of the condenser and the reboiler.</param>
    /// <param name="earlier">The solution of a column like this one, if there is one.</param>
    /// <exception cref="SimulationException">The specifications cannot be met, or no solution was found.</exception>
    public SteadyState Solve(Specification[] specifications, ColumnProfile? earlier = null)
    {
        effort.Grant(layout);
        OverallBalance.Check(layout, specifications);
        var solution = (earlier is null ? null : driver.Correct(earlier, specifications)) ?? FromNothing(specifications);
        var column = driver.Finish(solution, specifications);
        return Dryness.Find(column.State).Share < Vanished && Failures.MissingPhase(layout) is { } reason ? throw reason : column;
    }

    private ColumnProfile FromNothing(Specification[] specifications)
    {
        var point = OperatingPoint.Guess(layout, driver.Mixture, specifications);
        if (Directly(point, specifications) is { } direct)
            return direct;

        var anchor = Anchor(point) ?? ByLoadStepping(point) ?? throw Failures.NotConverged(layout, effort);
        var (path, search) = (driver.Follow(anchor, specifications), new SpecificationSearch(driver, specifications));
        if (path.Progress is > 0.9 and < 1)
            path = driver.Follow(path.Profile, specifications);
        return search.WithLeastReflux(path.Solution ?? search.Run(anchor));
    }

    /// <summary>The slower ways pay only where the cut between the products is given, and need not be sought as well.</summary>
    private ColumnProfile? Directly(OperatingPoint point, Specification[] specifications) =>
        !Array.TrueForAll(specifications, one => one.SetsFlows) ? null
        : specifications.Length < 2 || specifications.Any(one => one is FlowSpecification) ? driver.StartUp(point, specifications)
        : driver.FromEstimate(point, specifications);

    /// <summary>Any solution of this column, with more reflux or boil-up than the point if that keeps its stages wet.</summary>
    private ColumnProfile? Anchor(OperatingPoint point)
    {
        if (!layout.HasCondenser && !layout.HasReboiler)
            return driver.FromFilling(point, []);
        for (var factor = 1.0; factor < 2000; factor *= 4)
        {
            var (raised, specifications) = WithMoreReflux(point, factor);
            if ((driver.StartUp(raised, specifications) ?? driver.FromFilling(raised, specifications)) is { } solved)
                return solved;
        }

        return null;
    }

    private (OperatingPoint, Specification[]) WithMoreReflux(OperatingPoint point, double factor)
    {
        var raised = point with { Reflux = (point.Reflux * factor) + ((factor - 1) / 4) };
        var specifications = layout.HasCondenser || factor == 1
            ? raised.Specifications(layout)
            : [RatioSpecification.Boilup(factor / 16)];
        var isComplete = layout.HasCondenser && layout.HasReboiler;
        return (isComplete ? raised : OperatingPoint.Guess(layout, driver.Mixture, specifications), specifications);
    }

    /// <summary>Solves the column without its side draws and stage duties, and then brings them in step by step.</summary>
    private ColumnProfile? ByLoadStepping(OperatingPoint point)
    {
        const double ShortestStep = 1e-4;
        ColumnDriver At(double load) => new(layout.WithLoad(load), effort);

        var specifications = point.Specifications(layout);
        var isLoaded = layout.SideDraws.Length > 0 || layout.Stages.Any(stage => stage.Duty != 0);
        if (!isLoaded || At(ShortestStep).StartUp(point, specifications) is not { } profile)
            return Failures.MissingPhase(layout) is { } reason ? throw reason : null;
        var load = ShortestStep;
        for (var step = 0.5; step > ShortestStep && load < 1;)
        {
            var next = Math.Min(1, load + step);
            if (At(next).Correct(profile, specifications) is { } solved)
                (profile, load, step) = (solved, next, step * 1.5);
            else
                step /= 3;
        }

        return load == 1 ? profile : Failures.Overloaded(At(load).StateOf(profile), load) is { } dry ? throw dry : null;
    }
}
