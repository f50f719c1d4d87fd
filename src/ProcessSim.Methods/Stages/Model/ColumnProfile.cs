namespace ProcessSim.Methods.Stages;

/// <summary>The unknowns of a column: the component flows that each stage passes on, in mol/s, and its temperature.</summary>
/// <param name="stages">The length of <see cref="ColumnLayout.Stages"/>.</param>
/// <param name="components">The length of <see cref="ColumnLayout.Components"/>.</param>
internal sealed class ColumnProfile(int stages, int components)
{
    private readonly double[] flows = new double[2 * stages * components];

    public ColumnProfile(ColumnLayout layout)
        : this(layout.Stages.Length, layout.Components.Length)
    {
    }

    public int Stages => stages;

    public int Components => components;

    /// <summary>In K, or on the model's own scale.</summary>
    public double[] Temperature { get; } = new double[stages];

    public Span<double> Flows(int stage, Phase phase) => flows.AsSpan(((2 * stage) + (int)phase) * components, components);

    public Span<double> Liquid(int stage) => Flows(stage, Phase.Liquid);

    public Span<double> Vapor(int stage) => Flows(stage, Phase.Vapor);

    public double Total(int stage, Phase phase)
    {
        double sum = 0;
        foreach (var flow in Flows(stage, phase))
            sum += flow;
        return sum;
    }

    /// <summary>Scales a phase to a total flow, keeping its composition.</summary>
    public void SetTotal(int stage, Phase phase, double total)
    {
        const double Smallest = 1e-290;
        var factor = total / Total(stage, phase);
        foreach (ref var flow in Flows(stage, phase))
            flow = Math.Max(flow * factor, Smallest);
    }

    public void CopyStage(int stage, ColumnProfile source, int sourceStage)
    {
        source.Liquid(sourceStage).CopyTo(Liquid(stage));
        source.Vapor(sourceStage).CopyTo(Vapor(stage));
        Temperature[stage] = source.Temperature[sourceStage];
    }

    public ColumnProfile Clone()
    {
        var copy = new ColumnProfile(stages, components);
        flows.CopyTo(copy.flows, 0);
        Temperature.CopyTo(copy.Temperature, 0);
        return copy;
    }
}
