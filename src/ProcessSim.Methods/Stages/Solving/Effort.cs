namespace ProcessSim.Methods.Stages;

/// <summary>Counts the work of one solve, whatever method does it, so that it ends, and at the same point on any machine.</summary>
/// <param name="cancellation">Stops the solve.</param>
/// <param name="isTrial">On an early pass of a recycle the feed is only an estimate, which is worth a shorter search.</param>
internal sealed class Effort(CancellationToken cancellation, bool isTrial = false)
{
    /// <summary>In the units of <see cref="Cost"/>: a few seconds.</summary>
    private const double Budget = 4e7;

    /// <summary>What even the largest column is granted, and what a search is that has reached a column of that size.</summary>
    private const int FewestIterations = 600, FewestInSearch = 1500;

    /// <summary>The most for a small column, whose iterations are cheap but whose search is no likelier to end well for that.</summary>
    private const int MostIterations = 12_000, MostOnTrial = 2500;

    /// <summary>What an estimate of the profile costs, in iterations. One that fails has often tried many flashes.</summary>
    private const int EstimateCost = 3, FailedEstimateCost = 10;

    private double granted = Budget, spent;
    private int lastAllowed = int.MaxValue;

    public CancellationToken Cancellation => cancellation;

    /// <summary>How many times the linearised column has been solved.</summary>
    public int Iterations { get; private set; }

    /// <summary>Whether the present attempt must end.</summary>
    public bool IsSpent => IsSpentInAll || Iterations >= lastAllowed;

    public bool IsSpentInAll => spent >= granted;

    /// <summary>Starts the budget for one column.</summary>
    public void Grant(ColumnLayout layout) =>
        Restart(Math.Clamp(Budget / Cost(layout), FewestIterations, isTrial ? MostOnTrial : MostIterations) * Cost(layout));

    /// <summary>Starts the budget for a search among many columns.</summary>
    public void GrantSearch() => Restart(2 * Budget);

    /// <summary>Raises a search's budget to suit a large column.</summary>
    public void Extend(ColumnLayout layout) => granted = Math.Max(granted, FewestInSearch * Cost(layout));

    /// <summary>Starts an attempt that may take this many iterations of the budget.</summary>
    public void Allow(int iterations) => lastAllowed = Iterations + iterations;

    /// <summary>Takes one iteration. False if none is left.</summary>
    public bool Spend(ColumnLayout layout)
    {
        cancellation.ThrowIfCancellationRequested();
        if (IsSpent)
            return false;
        (Iterations, spent) = (Iterations + 1, spent + Cost(layout));
        return true;
    }

    /// <summary>Takes the work of an estimate from the budget.</summary>
    public void SpendEstimate(ColumnLayout layout, bool hasFailed)
    {
        cancellation.ThrowIfCancellationRequested();
        spent += (hasFailed ? FailedEstimateCost : EstimateCost) * Cost(layout);
    }

    private static double Cost(ColumnLayout layout) => (layout.Stages.Length + 2) * Math.Pow(layout.Components.Length + 4, 2);

    private void Restart(double budget) => (granted, spent, lastAllowed) = (budget, 0, int.MaxValue);
}
