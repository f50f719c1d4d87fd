namespace ProcessSim.Engine;

/// <summary>How one set of interlocking loops was converged.</summary>
/// <param name="Units">Its units, in the order of a pass.</param>
/// <param name="Tears">The streams that were guessed and corrected.</param>
/// <param name="IsConverged">Whether it reached its tolerance.</param>
/// <param name="Residuals">After each pass, the worst relative imbalance.</param>
public sealed record RecycleResult(IReadOnlyList<string> Units, IReadOnlyList<string> Tears, bool IsConverged,
    IReadOnlyList<double> Residuals)
{
    /// <summary>How many times its units were solved.</summary>
    public int Passes => Residuals.Count;
}
