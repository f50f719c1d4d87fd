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

        var anchor = driver.Anchor(point) ?? ByLoadStepping(point, specifications)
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
        const double ShortestStep = 1e-4;
        ColumnDriver At(double load) => new(layout.WithLoad(load), effort);

        var isGiven = Array.TrueForAll(given, one => one.SetsFlows);
        var specifications = isGiven ? given : point.Specifications(layout);
        if (!layout.IsLoaded || At(ShortestStep).StartUp(point, specifications) is not { } profile)
            return null;
        var load = ShortestStep;
        for (var step = 0.5; step > ShortestStep && load < 1;)
        {
            var next = Math.Min(1, load + step);
            if (At(next).Correct(profile, specifications) is { } solved)
                (profile, load, step) = (solved, next, step * 1.5);
            else
                step /= 3;
        }

        if (load == 1)
            return profile;
        return isGiven && Failures.Overloaded(At(load).StateOf(profile), load) is { } dry ? throw dry : null;
    }
}
