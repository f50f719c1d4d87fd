namespace ProcessSim.Engine;

/// <summary>Solves a flowsheet at its optimum, or says why it has none.</summary>
internal static class Optimization
{
    /// <summary>Where more of the trials than this failed with no proof, a feasible point may be hidden among them.</summary>
    private const double Doubtful = 0.1;

    /// <returns>The solution, and the account of the search unless it found nothing.</returns>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public static (Solution Solution, ResultSection? Section) Solve(Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        var trials = new Trials(problem, options with { IsImpatient = true }, cancellation);
        var optimum = new Optimizer(trials).Search();
        if (!optimum.Best.IsSolved && Array.Exists(problem.Plant.Plan.Blocks, block => block.IsLoop))
            optimum = new Optimizer(trials = new Trials(problem, options, cancellation)).Search();
        if (optimum.Goal.Violation(optimum.Best) > 0)
            return (new Solution(problem.Plant) { Errors = [NoFeasiblePoint(optimum, trials)] }, null);

        trials.Stage = ("relaxing constraints", 0.9);
        var bindings = Binding.Find(optimum, trials);
        var solution = Simulation.Solve(problem.PlantAt(optimum.Best.Point), options, cancellation);
        if (!optimum.IsConverged)
        {
            var warning = new Diagnostic(WarningCode.NotConverged.Text(), problem.Site.Name,
                $"the search stopped after {trials.Count:N0} solves, before it converged; this is only the best point so far");
            solution.Warnings = [.. solution.Warnings, warning with { Hint = "Raise max_solves.", Location = problem.Site.Key.Location }];
        }

        return (solution, solution.IsSolved ? new OptimumSection(optimum, bindings, trials).Build(options.Charts) : null);
    }

    private static Diagnostic NoFeasiblePoint(Optimum optimum, Trials trials)
    {
        var (best, goal, problem, all) = (optimum.Best, optimum.Goal, trials.Problem, trials.All);
        var unknown = all.Count(trial => trial.Error?.Code is "not-converged" or "unit-fault");
        var isDoubtful = !optimum.IsConverged || unknown > Doubtful * all.Count;
        var code = (isDoubtful ? ErrorCode.NotConverged : ErrorCode.Infeasible).Text();
        if (best.Error is { } error)
        {
            // An error that every point has is no matter of the search, such as a result that this flowsheet lacks.
            var isCommon = all.TrueForAll(trial => trial.Error?.Code == error.Code);
            return error with
            {
                Code = isCommon ? error.Code : code,
                Message = $"the flowsheet solved at none of the {all.Count:N0} points that optimize tried; "
                    + $"with {problem.Describe(best.Point)}, {error.Message}",
            };
        }

        var k = Enumerable.Range(0, goal.Constraints.Length).MaxBy(k => goal.Excess(best, k));
        var (constraint, dimension) = (goal.Constraints[k], goal.Constraints[k].Output.Dimension);
        var message = $"no point {(isDoubtful ? "was found that meets" : "in the ranges meets")} the constraints: at the closest, "
            + $"{constraint.Key.Shown} is {dimension.Format(best.Values[k])}, "
            + $"{(constraint.IsMax ? "above its max" : "below its min")} of {dimension.Format(best.Bounds[k])}";
        return new Diagnostic(code, problem.Site.Name, message)
        {
            Hint = $"That is with {problem.Describe(best.Point)}. Relax the constraint, widen the ranges, or raise starts and max_solves.",
            Location = constraint.Key.Location,
        };
    }
}
