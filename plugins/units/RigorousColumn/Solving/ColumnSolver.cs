namespace ProcessSim.Units;

/// <summary>Finds the steady state of one column, trying the quickest way first.</summary>
internal sealed class ColumnSolver(ColumnLayout layout, Effort effort)
{
    private readonly ColumnDriver driver = new(layout, effort);

    /// <param name="specifications">One for each of the condenser and the reboiler.</param>
    /// <param name="earlier">The solution of a column like this one, if there is one.</param>
    /// <exception cref="SimulationException">The specifications cannot be met, or no solution was found.</exception>
    public SteadyState Solve(Specification[] specifications, ColumnProfile? earlier = null)
    {
        OverallBalance.Check(layout, specifications);
        var solution = (earlier is null ? null : driver.Correct(earlier, specifications)) ?? FromNothing(specifications);
        return driver.Finish(solution, specifications);
    }

    private ColumnProfile FromNothing(Specification[] specifications)
    {
        var point = OperatingPoint.Guess(layout, driver.Mixture, specifications);
        var holdsFlows = !specifications.Any(one => one is SplitSpecification or TemperatureSpecification);
        if (holdsFlows && driver.StartUp(point, specifications) is { } direct)
            return direct;

        var anchor = Anchor(point) ?? throw Verdict.NotConverged(effort);
        return driver.Follow(anchor, specifications).Arrival ?? new SpecificationSearch(driver, specifications).Run(anchor);
    }

    /// <summary>Any solution of this column, with more reflux or boil-up than the point if that keeps its stages wet.</summary>
    private ColumnProfile? Anchor(OperatingPoint point)
    {
        if (!layout.HasCondenser && !layout.HasReboiler)
            return Unloaded(point);
        for (var factor = 1.0; factor < 2000; factor *= 4)
        {
            var (wetter, specifications) = Wetter(point, factor);
            if (driver.StartUp(wetter, specifications) is { } solved)
                return solved;
        }

        return Unloaded(point);
    }

    private (OperatingPoint, Specification[]) Wetter(OperatingPoint point, double factor)
    {
        if (layout.HasCondenser)
        {
            var raised = point with { Reflux = (point.Reflux * factor) + ((factor - 1) / 4) };
            var near = layout.HasReboiler ? raised : OperatingPoint.Guess(layout, driver.Mixture, raised.Specifications(layout));
            return (near, raised.Specifications(layout));
        }

        Specification[] boiling = factor == 1 ? point.Specifications(layout) : [RatioSpecification.Boilup(factor / 16)];
        return (OperatingPoint.Guess(layout, driver.Mixture, boiling), boiling);
    }

    /// <summary>Solves the column without its side draws and stage duties, and then brings them in step by step.</summary>
    private ColumnProfile? Unloaded(OperatingPoint point)
    {
        const double ShortestStep = 1e-4;
        ColumnDriver At(double load) => new(layout.WithLoad(load), effort);

        var specifications = point.Specifications(layout);
        var isLoaded = layout.SideDraws.Length > 0 || layout.Stages.Any(stage => stage.Duty != 0);
        if (!isLoaded || At(ShortestStep).StartUp(point, specifications) is not { } profile)
            return Verdict.Unfed(driver) is { } reason ? throw reason : null;
        var load = ShortestStep;
        for (var step = 0.5; step > ShortestStep && load < 1;)
        {
            var next = Math.Min(1, load + step);
            (profile, load, step) = At(next).Correct(profile, specifications) is { } solved ? (solved, next, step * 1.5) : (profile, load, step / 3);
        }

        return load == 1 ? profile : Verdict.Overloaded(At(load).StateOf(profile), load) is { } dry ? throw dry : null;
    }
}
