namespace ProcessSim.Methods.Stages;

/// <summary>
/// The designs of the earlier passes of a recycle. A whole stage more or less changes the products, so a loop could swing
/// between two designs for ever. Once it has swung back twice, the design is kept for as long as it meets the specifications.
/// </summary>
/// <param name="Components">Those that entered the column. Its profiles are of no use for others.</param>
internal sealed record DesignHistory(Component[] Components)
{
    private const int MostReturns = 2;

    private readonly HashSet<ColumnSize> seen = [];
    private int returns;

    public Candidate? Last { get; private set; }

    /// <summary>Which of <see cref="DesignGoals.Readings"/> its columns belong to.</summary>
    public int Reading { get; init; }

    public MinimumReflux? Minimum { get; set; }

    public bool IsSwinging => returns >= MostReturns;

    public Candidate Adopt(Candidate design)
    {
        returns += !seen.Add(design.Size) && design.Size != Last!.Size ? 1 : 0;
        return Last = design;
    }
}
