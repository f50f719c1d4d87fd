namespace ProcessSim.Methods.Stages;

/// <summary>The derivatives of one quantity by the unknowns of every stage.</summary>
internal sealed class ColumnGradient(ColumnLayout layout)
{
    private readonly int size = layout.Unknowns;

    // A spare stage at each end gives every stage two neighbours.
    private readonly double[] values = new double[(layout.Stages.Length + 2) * layout.Unknowns];

    public Span<double> this[int stage] => values.AsSpan((stage + 1) * size, size);

    public StageRow Around(int stage) => new(values.AsSpan(stage * size, 3 * size), size);

    public void Scale(double factor)
    {
        foreach (ref var value in values.AsSpan())
            value *= factor;
    }

    public void Clear() => Array.Clear(values);
}
