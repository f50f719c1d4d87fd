namespace ProcessSim.Methods.Stages;

/// <summary>The unknowns of a column: the component flows that each stage passes on, in mol/s, and its temperature.</summary>
/// <param name="stages">The length of <see cref="ColumnLayout.Stages"/>.</param>
/// <param name="components">The length of <see cref="ColumnLayout.Components"/>.</param>
/// <param name="freeSlots">The layout's <see cref="ColumnLayout.FreeSlots"/>.</param>
internal sealed class ColumnProfile(int stages, int components, int freeSlots = 0)
{
    private readonly double[] flows = new double[2 * stages * components];
    private readonly double[] free = freeSlots == 0 ? [] : new double[stages * freeSlots];

    public ColumnProfile(ColumnLayout layout)
        : this(layout.Stages.Length, layout.Components.Length, layout.FreeSlots)
    {
    }

    public int Stages => stages;

    public int Components => components;

    /// <summary>In K, or on the model's own scale.</summary>
    public double[] Temperature { get; } = new double[stages];

    /// <summary>Whether a stage has been seen to hold two liquids, so that a column that starts from it must look for them.</summary>
    public bool HasTwoLiquids { get; set; }

    /// <summary>The share of the top stage's liquid that was not decanted, when the profile was last evaluated.</summary>
    public double RefluxShare { get; set; } = 1;

    /// <summary>The logarithms of a stage's other unknown flows: a side stripper's feed, or vent over distillate.</summary>
    public Span<double> Free(int stage) => free.AsSpan(stage * freeSlots, freeSlots);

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
        source.Free(sourceStage).CopyTo(Free(stage));
        Temperature[stage] = source.Temperature[sourceStage];
    }

    /// <summary>An empty profile like this one, with another number of stages.</summary>
    public ColumnProfile Resized(int count) =>
        new(count, components, freeSlots) { HasTwoLiquids = HasTwoLiquids, RefluxShare = RefluxShare };

    public ColumnProfile Clone()
    {
        var copy = Resized(stages);
        free.CopyTo(copy.free, 0);
        flows.CopyTo(copy.flows, 0);
        Temperature.CopyTo(copy.Temperature, 0);
        return copy;
    }
}
