namespace ProcessSim.Engine;

/// <summary>A named value of a unit, or of a section of a result.</summary>
/// <param name="Path">Its key, after those of the groups that it is in. Joined by dots they end its address.</param>
/// <param name="Value">A double in SI, an int, a bool, a string, a list of doubles or ints as objects, or null if unknown.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="Description">What it means.</param>
public sealed record ResultValue(IReadOnlyList<string> Path, object? Value, Dimension Dimension, string Description)
{
    /// <summary>The path joined by dots.</summary>
    public string Key => string.Join('.', Path);
}
