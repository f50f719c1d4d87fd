namespace ProcessSim.Engine;

/// <summary>Relative imbalances.</summary>
/// <param name="Material">That of the worst component.</param>
/// <param name="Energy">Null if there are no enthalpies.</param>
internal readonly record struct Imbalance(double? Material, double? Energy)
{
    public Imbalance Worse(Imbalance other) => new(Larger(Material, other.Material), Larger(Energy, other.Energy));

    private static double? Larger(double? a, double? b) => a is null || b > a ? b : a;
}
