namespace ProcessSim.Methods;

/// <summary>
/// A model's <see cref="Miscibility"/> at every tenth kelvin, each worked out when it is first needed. It depends on the model alone,
/// so no answer depends on what was flashed before.
/// </summary>
internal sealed class MiscibilityMap(PropertyModel model)
{
    private const double Spacing = 10;
    private const int Nodes = 150;

    private readonly Miscibility?[] nodes = new Miscibility?[Nodes + 1];

    /// <summary>False if no other liquid can form beside the liquid x.</summary>
    public bool MaySplit(double t, ReadOnlySpan<double> x) =>
        Below(t) is var below && (Node(below).MaySplit(x) || Node(below + 1).MaySplit(x));

    /// <summary>False if no mixture of the components of z can form two liquids at this temperature.</summary>
    public bool HasRepellingPair(double t, ReadOnlySpan<double> z) =>
        Below(t) is var below && (Node(below).HasRepellingPair(z) || Node(below + 1).HasRepellingPair(z));

    /// <summary>False if a state that was found with one liquid at most is beyond doubt stable.</summary>
    public bool MaySplit(EquilibriumState state) => state.LiquidFraction > 0 || state.IsSaturated
        ? MaySplit(state.Temperature, state.X)
        : HasRepellingPair(state.Temperature, state.Composition);

    private static int Below(double t) => Math.Clamp((int)(t / Spacing), 1, Nodes - 1);

    private Miscibility Node(int index) => nodes[index] ??= new(model, index * Spacing);
}
