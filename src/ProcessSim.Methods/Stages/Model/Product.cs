namespace ProcessSim.Methods.Stages;

/// <summary>What sets the flow of a <see cref="Product"/>.</summary>
internal enum FlowRule
{
    /// <summary>Its <see cref="Product.Rate"/>.</summary>
    Given,
    /// <summary>The vapor flow of a top stage. A vented condenser divides that between its liquid and its vapor.</summary>
    Overhead,
    /// <summary>The liquid flow of a bottom stage.</summary>
    Underflow,
    /// <summary>It is an unknown of its stage, as the feed of a side stripper is.</summary>
    Free,
    /// <summary>All of the stage's light liquid, or at most its <see cref="Product.Rate"/>.</summary>
    LightLiquid,
    /// <summary>All of the stage's heavy liquid, or at most its <see cref="Product.Rate"/>.</summary>
    HeavyLiquid,
}

/// <summary>A stream that is taken from a stage, to leave the column or, in a <see cref="Transfer"/>, to enter another stage.</summary>
/// <param name="Name">Its outlet, or the name of its pumparound or side stripper.</param>
/// <param name="Stage">Where it is taken, as a position in <see cref="ColumnLayout.Stages"/>.</param>
/// <param name="Phase">The phase of that stage whose composition it has.</param>
/// <param name="Rule">What sets its flow.</param>
internal sealed record Product(string Name, int Stage, Phase Phase, FlowRule Rule)
{
    /// <summary>The flow that the user gave it, if any.</summary>
    public FlowRate? Rate { get; init; }

    /// <summary>The setting that gives its flow, for an error to point at.</summary>
    public string? Setting { get; init; }

    /// <summary>For a free flow: which of its stage's <see cref="ColumnProfile.Free"/> unknowns is its logarithm.</summary>
    public int Slot { get; init; }

    public bool IsDecanted => Rule is FlowRule.LightLiquid or FlowRule.HeavyLiquid;

    /// <summary>Whether it takes all of one liquid, so that nothing tells its flow in advance.</summary>
    public bool IsDecantedWhole => IsDecanted && Rate is null;

    /// <summary>The stream whose composition and enthalpy it has.</summary>
    public StageStream Source(ColumnState state) => IsDecanted ? state.DecantationOf(Stage).PartOf(this) : state.Outflow(Stage, Phase);

    /// <summary>In mol/s.</summary>
    public double Flow(ColumnState state) => Rule switch
    {
        FlowRule.Given => Rate!.Value.IsMass ? Rate.Value.Value / Source(state).MolarMass : Rate.Value.Value,
        FlowRule.Overhead => state.Vapor(Stage).Flow * (IsVented(state) ? state.OverheadShare(Phase) : 1),
        FlowRule.Underflow => state.Downflow(Stage).Flow,
        FlowRule.Free => Math.Exp(state.Profile.Free(Stage)[Slot]),
        _ => state.DecantationOf(Stage).ShareOf(this) * Source(state).Flow,
    };

    /// <summary>A component's flow, in mol/s.</summary>
    public double FlowOf(ColumnState state, int component) => Flow(state) * Source(state).Fractions[component];

    /// <summary>In W.</summary>
    public double EnthalpyFlow(ColumnState state) => Flow(state) * Source(state).Enthalpy;

    /// <summary>Adds weight × the gradient of ln(flow) to a row over the unknowns of its stage.</summary>
    public void AddFlowGradient(ColumnState state, double weight, Span<double> row)
    {
        switch (Rule)
        {
            case FlowRule.Overhead:
                state.Vapor(Stage).AddFlowGradient(weight, row);
                if (IsVented(state))
                    state.AddOverheadShareGradient(Phase, weight, row);
                break;
            case FlowRule.Underflow:
                state.Downflow(Stage).AddFlowGradient(weight, row);
                break;
            case FlowRule.Free:
                row[state.Layout.FreeColumn + Slot] += weight;
                break;
            case FlowRule.LightLiquid or FlowRule.HeavyLiquid when state.DecantationOf(Stage).ShareOf(this) == 1:
                Source(state).AddFlowGradient(weight, row);
                break;
            case var _ when Rate!.Value.IsMass:
                Source(state).AddMolarMassGradient(-weight, row);
                break;
        }
    }

    /// <summary>Adds weight × the gradient of ln(a component's flow) to a row over the unknowns of its stage.</summary>
    public void AddFlowGradient(ColumnState state, int component, double weight, Span<double> row)
    {
        AddFlowGradient(state, weight, row);
        Source(state).AddFractionGradient(component, weight, row);
    }

    /// <summary>Adds weight × the gradient of the enthalpy flow to a row over the unknowns of its stage.</summary>
    public void AddEnthalpyFlowGradient(ColumnState state, double weight, Span<double> row)
    {
        var (flow, source) = (Flow(state), Source(state));
        AddFlowGradient(state, weight * flow * source.Enthalpy, row);
        source.AddEnthalpyGradient(weight * flow, row);
    }

    private bool IsVented(ColumnState state) => Stage == 0 && state.Layout.IsVented;
}
