namespace ProcessSim.Methods.Stages;

/// <summary>A stream that leaves the column.</summary>
/// <param name="Name">Its outlet.</param>
/// <param name="Stage">Where it leaves, as a position in <see cref="ColumnLayout.Stages"/>.</param>
/// <param name="Phase">The phase of that stage whose composition it has.</param>
internal sealed record Product(string Name, int Stage, Phase Phase)
{
    /// <summary>A side draw's given flow. Null for the distillate and the bottoms.</summary>
    public FlowRate? Rate { get; init; }

    /// <summary>Where no rate is given, the phase whose flow it has: the top's vapor or the bottom's liquid.</summary>
    public Phase Carrier { get; init; }

    /// <summary>In mol/s.</summary>
    public double Flow(ColumnState state) => Rate is not { } rate ? state[Stage, Carrier].Flow
        : rate.IsMass ? rate.Value / state[Stage, Phase].MolarMass
        : rate.Value;

    /// <summary>A component's flow, in mol/s.</summary>
    public double FlowOf(ColumnState state, int component) => Flow(state) * state[Stage, Phase].Fractions[component];

    /// <summary>Adds weight × the gradient of ln(flow) to a row over the unknowns of its stage.</summary>
    public void AddFlowGradient(ColumnState state, double weight, Span<double> row)
    {
        if (Rate is null)
            state[Stage, Carrier].AddFlowGradient(weight, row);
        else if (Rate.Value.IsMass)
            state[Stage, Phase].AddMolarMassGradient(-weight, row);
    }

    /// <summary>Adds weight × the gradient of ln(a component's flow) to a row over the unknowns of its stage.</summary>
    public void AddFlowGradient(ColumnState state, int component, double weight, Span<double> row)
    {
        AddFlowGradient(state, weight, row);
        state[Stage, Phase].AddFractionGradient(component, weight, row);
    }
}
