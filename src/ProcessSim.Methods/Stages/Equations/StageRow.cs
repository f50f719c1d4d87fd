namespace ProcessSim.Methods.Stages;

/// <summary>The coefficients of one equation of a stage: those of the stage above, of its own, and of the stage below.</summary>
internal readonly ref struct StageRow(Span<double> coefficients, int size)
{
    public Span<double> Above { get; } = coefficients[..size];

    public Span<double> Own { get; } = coefficients.Slice(size, size);

    public Span<double> Below { get; } = coefficients.Slice(2 * size, size);
}
