namespace ProcessSim.Engine;

/// <summary>
/// A flowsheet's cells, and when they are evaluated. A part with formulas is filled in and checked during the solve: at its
/// start if they read no result, else as a step of its own, after what they read.
/// </summary>
internal sealed class FormulaPlan
{
    /// <summary>The entries of <c>values</c>, by name.</summary>
    public OrderedDictionary<string, Cell> Values { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The settings that formulas give, by the part that they are in.</summary>
    public Dictionary<(PartKind Kind, int Index), List<Cell>> Settings { get; } = [];

    /// <summary>The settings of the parts that are filled in at the start.</summary>
    public Cell[] AtStart { get; set; } = [];

    /// <summary>The other settings, by the step that they come before. See <see cref="Block.Steps"/>.</summary>
    public Dictionary<int, Cell[]> ByStep { get; } = [];

    public bool Fills(PartKind kind, int index) => Settings.Count > 0 && Settings.ContainsKey((kind, index));
}
