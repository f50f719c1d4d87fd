namespace ProcessSim.Methods.Stages;

/// <summary>Finds the steady state of one column, trying the quickest way first.</summary>
internal sealed class ColumnSolver(ColumnLayout layout, Effort effort)
{
    /// <summary>A flow this small a share of the feed is one that the equations have taken to zero.</summary>
    private const double Vanished = 1e-7;

    private readonly ColumnDriver driver = new(layout, effort);

    /// <param name="specifications">One for each of the condenser and the reboiler.</param>
    /// <param name="earlier">The solution of a column like this one, if there is one.</param>
    /// <param name="findings">Is told of other solutions. Null if no one would read that.</param>
    /// <exception cref="SimulationException">The specifications cannot be met, or no solution was found.</exception>
    public SteadyState Solve(Specification[] specifications, ColumnProfile? earlier = null, Findings? findings = null)
    {
        effort.Grant(layout);
        OverallBalance.Check(layout, specifications);
        var followed = earlier is null ? null : driver.Correct(earlier, specifications);
        var solution = followed ?? FromNothing(specifications);

        // A recycle stays on the branch that its first pass chose.
        if (followed is null || findings is not null)
            solution = new OtherSolutions(driver, specifications).Choose(solution, mayChange: followed is null, findings);
        var column = driver.Finish(solution, specifications);
        return Dryness.Find(column.State).Share < Vanished && Failures.MissingPhase(layout) is { } reason ? throw reason : column;
    }

    private ColumnProfile FromNothing(Specification[] specifications)
    {
        var point = OperatingPoint.Guess(layout, driver.Mixture, specifications);
        if (Directly(point, specifications) is { } direct)
            return direct;
        var setsFlows = Array.TrueForAll(specifications, one => one.SetsFlows);
        if (setsFlows && !driver.RanDry && ByPressureStepping(point, specifications) is { } raised)
            return raised;

        var anchor = driver.Anchor(point) ?? ByLoadStepping(point, specifications)
            ?? ByPressureStepping(point, point.Specifications(layout))
            ?? throw Failures.MissingPhase(layout) ?? Failures.NotConverged(layout, effort);
        var path = driver.Follow(anchor, specifications);
        if (path.Progress is > 0.9 and < 1)
            path = driver.Follow(path.Profile, specifications);
        return path.Solution ?? new SpecificationSearch(driver, specifications).Run(anchor);
    }

    /// <summary>The slower ways pay only where the cut between the products is given, and need not be sought as well.</summary>
    private ColumnProfile? Directly(OperatingPoint point, Specification[] specifications) =>
        !Array.TrueForAll(specifications, one => one.SetsFlows) ? null
        : specifications.Length < 2 || specifications.Any(one => one is FlowSpecification) ? driver.StartUp(point, specifications)
        : driver.FromEstimate(point, specifications);

    /// <summary>
    /// Solves the column without its side draws and stage duties, and then brings them in step by step. A stage that runs dry on
    /// the way is a verdict only if the user's own specifications were held, and not the estimated point.
    /// </summary>
    private ColumnProfile? ByLoadStepping(OperatingPoint point, Specification[] given)
    {
        var isGiven = Array.TrueForAll(given, one => one.SetsFlows);
        if (!layout.IsLoaded || Step(layout.WithLoad, point, isGiven ? given : point.Specifications(layout)) is not var (profile, load))
            return null;
        if (load == 1)
            return profile;
        var state = new ColumnDriver(layout.WithLoad(load), effort).StateOf(profile);
        return isGiven && Failures.Overloaded(state, load) is { } dry ? throw dry : null;
    }

    /// <summary>
    /// Close to a critical point the estimates fall on one root of the equation of state. At a lower pressure they do not, and the
    /// solution keeps its two phases as the pressure is raised.
    /// </summary>
    private ColumnProfile? ByPressureStepping(OperatingPoint point, Specification[] specifications)
    {
        const double Lowest = 0.6, HighPressure = 1.5e6;
        if (layout.Model.Kind != ModelKind.EquationOfState || layout.Stages[0].Pressure < HighPressure || layout.Steam is not null)
            return null;
        ColumnLayout At(double progress) => layout with
        {
            Stages = Array.ConvertAll(layout.Stages, stage => stage with { Pressure = double.Lerp(Lowest, 1, progress) * stage.Pressure }),
        };
        return Step(At, point, specifications) is (var profile, 1) ? profile : null;
    }

    /// <summary>Solves the first of a family of columns, and follows it toward the last. Null if even the first fails.</summary>
    private Continuation? Step(Func<double, ColumnLayout> family, OperatingPoint point, Specification[] specifications)
    {
        const double ShortestStep = 1e-4;
        if (new ColumnDriver(family(ShortestStep), effort).StartUp(point, specifications) is not { } first)
            return null;
        var path = new Continuation(first, ShortestStep);
        for (var step = 0.5; step > ShortestStep && path.Progress < 1;)
        {
            var next = Math.Min(1, path.Progress + step);
            if (new ColumnDriver(family(next), effort).Correct(path.Profile, specifications) is { } solved)
                (path, step) = (new(solved, next), step * 1.5);
            else
                step /= 3;
        }

        return path;
    }
}
