namespace ProcessSim.Methods;

/// <summary>The part of a column between two junctions.</summary>
/// <param name="Net">Its operating line.</param>
/// <param name="JunctionsAbove">One bit for each feed and draw that is above it.</param>
internal readonly record struct ColumnSection(NetFlow Net, ulong JunctionsAbove)
{
    public const int MaxJunctions = 64;

    public bool IsBelow(int junction) => (JunctionsAbove & (1UL << junction)) != 0;

    /// <summary>The section on the other side of a junction.</summary>
    public ColumnSection Across(int junction, NetFlow inflow) =>
        new(IsBelow(junction) ? Net + inflow : Net - inflow, JunctionsAbove ^ (1UL << junction));
}
