namespace ProcessSim.Methods.Stages;

/// <summary>
/// Counts the work of one solve, whatever method does it, so that it ends, and at the same point on any machine.
/// </summary>
internal sealed class Effort(CancellationToken cancellation)
{
    /// <summary>In the units of <see cref="Cost"/>: a few seconds.</summary>
    private const double Budget = 4e7;

    /// <summary>What even the largest column is granted.</summary>
    private const int FewestIterations = 600;

    private double left = Budget;

    /// <summary>How many times the linearised column has been solved.</summary>
    public int Iterations { get; private set; }

    public bool IsSpent => left <= 0;

    /// <summary>Starts the budget for one column.</summary>
    public void Grant(ColumnLayout layout) => left = Math.Max(Budget, FewestIterations * Cost(layout));

    /// <summary>Takes one iteration. False if none is left.</summary>
    public bool Spend(ColumnLayout layout)
    {
        cancellation.ThrowIfCancellationRequested();
        if (IsSpent)
            return false;
        (Iterations, left) = (Iterations + 1, left - Cost(layout));
        return true;
    }

    private static double Cost(ColumnLayout layout) => (layout.Stages.Length + 2) * Math.Pow(layout.Components.Length + 4, 2);
}
