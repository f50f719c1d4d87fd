namespace ProcessSim.Units;

/// <summary>Counts the iterations of one solve, whatever method takes them, so that it ends.</summary>
internal sealed class Effort(CancellationToken cancellation)
{
    private const int Budget = 40_000;

    private int limit = Budget;

    /// <summary>How many times the linearised column has been solved.</summary>
    public int Iterations { get; private set; }

    public bool IsSpent => Iterations >= limit;

    /// <summary>Grants the whole budget again, for the next column of a design.</summary>
    public void Renew() => limit = Iterations + Budget;

    /// <summary>Takes one iteration. False if none is left.</summary>
    public bool Spend()
    {
        cancellation.ThrowIfCancellationRequested();
        return Iterations++ < limit;
    }
}
