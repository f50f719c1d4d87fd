namespace ProcessSim.Methods.Stages;

/// <summary>
/// The designs of the earlier passes of a recycle. A whole stage more or less changes the products, so a loop could swing
/// between two designs for ever. Once it has swung back twice, the design is kept for as long as it meets the specifications.
/// </summary>
/// <param name="Components">Those that entered the column. Its profiles are of no use for others.</param>
/// <param name="Reading">Which of <see cref="DesignGoals.Readings"/> its columns belong to.</param>
internal sealed record DesignHistory(Component[] Components, int Reading)
{
    private const int MostReturns = 2;

    private readonly HashSet<ColumnSize> seen = [];
    private int returns;

    public Candidate? Last { get; private set; }

    public MinimumReflux? Minimum { get; set; }

    public bool IsSwinging => returns >= MostReturns;

    /// <summary>The history in a unit's memory if it is of the same design, or else a new one.</summary>
    public static DesignHistory Resume(object? memory, Component[] components, int reading) =>
        memory is DesignHistory earlier && earlier.Reading == reading && earlier.Components.SequenceEqual(components)
            ? earlier
            : new(components, reading);

    public Candidate Adopt(Candidate design)
    {
        returns += !seen.Add(design.Size) && design.Size != Last!.Size ? 1 : 0;
        return Last = design;
    }
}
