namespace ProcessSim.Engine;

/// <summary>What <c>run</c> and <c>test</c> do with a flowsheet: the solve, and the studies that its sections ask for.</summary>
internal static class Run
{
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public static FlowsheetResult Solve(Plant plant, SolveOptions options, CancellationToken cancellation)
    {
        var (solution, optimum) = Optimize(plant, options, cancellation) ?? (Simulation.Solve(plant, options, cancellation), null);
        List<ResultSection> sections = optimum is null ? [] : [optimum];
        if (solution.IsSolved && plant.Plan.Formulas.Values.Count > 0)
            sections.Add(ValuesSection.Of(solution));
        sections.AddRange(CostSection.Of(solution, options.Charts));
        sections.AddRange(FitSection.Of(plant.Packages, options.Charts));
        if (solution.IsSolved && plant.Uncertainty is not null)
            sections.Add(UncertaintySection.AddTo(solution, options, cancellation));
        if (solution.LastPasses.Count > 0)
            sections.Add(UnconvergedSection.Of(solution));
        return new FlowsheetResult(solution) { Sections = sections };
    }

    /// <summary>The same without error bars, which take hundreds of solves and which no <c>expect</c> can read.</summary>
    public static FlowsheetResult Check(Plant plant, SolveOptions options, CancellationToken cancellation) =>
        Solve(plant with { Uncertainty = null }, options, cancellation);

    /// <summary>Null if the flowsheet has nothing to optimize.</summary>
    private static (Solution, ResultSection?)? Optimize(Plant plant, SolveOptions options, CancellationToken cancellation)
    {
        try
        {
            return OptimizeReader.Read(plant) is { } problem ? Optimization.Solve(problem, options, cancellation) : null;
        }
        catch (InvalidFlowsheetException invalid)
        {
            return (new Solution(plant) { Errors = invalid.Errors }, null);
        }
    }
}
