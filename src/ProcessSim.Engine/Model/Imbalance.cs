namespace ProcessSim.Engine;

/// <summary>Relative imbalances.</summary>
/// <param name="Material">That of the worst component.</param>
/// <param name="Energy">Null if there are no enthalpies.</param>
internal readonly record struct Imbalance(double? Material, double? Energy)
{
    /// <summary>That of the worst element; null if nothing with a formula reacts.</summary>
    public double? Elements { get; init; }

    public Imbalance Worse(Imbalance other) =>
        new(Larger(Material, other.Material), Larger(Energy, other.Energy)) { Elements = Larger(Elements, other.Elements) };

    private static double? Larger(double? a, double? b) => a is null || b > a ? b : a;
}
