namespace ProcessSim.Methods;

/// <summary>A separation for <see cref="ShortcutDesign"/> to design.</summary>
/// <param name="Feed">All the feeds as one, at the column's pressure.</param>
/// <param name="Q">Its thermal condition.</param>
/// <param name="First">One thing that is asked of the products.</param>
/// <param name="Second">Another, independent of the first.</param>
public readonly record struct ShortcutProblem(
    MaterialStream Feed, double Q, ProductSpecification First, ProductSpecification Second)
{
    /// <summary>If null, the keys are the two components of a binary, or else the two that the specifications name.</summary>
    public Component? LightKey { get; init; }

    /// <summary>Found like <see cref="LightKey"/> if null.</summary>
    public Component? HeavyKey { get; init; }
}
