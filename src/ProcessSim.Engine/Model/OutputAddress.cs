namespace ProcessSim.Engine;

/// <summary>An address of a result, resolved once so that it can be read again and again.</summary>
/// <param name="Address">As the user wrote it.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="IsNumeric">False for a word or a truth value.</param>
/// <param name="Read">Its value in the form of <see cref="ResultValue.Value"/>; null if unknown or not solved.</param>
internal sealed record OutputAddress(string Address, Dimension Dimension, bool IsNumeric, Func<Solution, object?> Read)
{
    /// <summary>For a fraction: whether it is by mass.</summary>
    public bool IsByMass => Address.Contains("mass_composition", StringComparison.OrdinalIgnoreCase);

    /// <summary>In SI; null if it is unknown, not solved, or not one number.</summary>
    public double? Number(Solution solution) => Read(solution) switch
    {
        double number => number,
        int count => count,
        _ => null,
    };

    /// <summary>What must be solved before it can be read. Null for the whole flowsheet.</summary>
    public IReadOnlyCollection<Source>? Sources { get; init; }
}

/// <summary>A feed or unit that a value comes from.</summary>
/// <param name="Kind">Which of the two.</param>
/// <param name="Index">Which one.</param>
/// <param name="IsResult">True for a unit's own results, which it may leave out of a loop's trial passes.</param>
internal readonly record struct Source(PartKind Kind, int Index, bool IsResult = false);
