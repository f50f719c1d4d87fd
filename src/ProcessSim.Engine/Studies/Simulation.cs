namespace ProcessSim.Engine;

/// <summary>One whole solve, with its loops and adjustments: the step that every study repeats.</summary>
internal static class Simulation
{
    /// <summary>A failure is a solution too, with errors. Thread-safe.</summary>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public static Solution Solve(Plant plant, SolveOptions options, CancellationToken cancellation)
    {
        var sequence = new Sequence(new Solver(plant, options, cancellation));
        if (plant.Plan.Adjustments.Count > 0)
            new Adjuster(sequence).Solve();
        else
            sequence.Solve(plant);
        return sequence.Solver.Finish();
    }
}
