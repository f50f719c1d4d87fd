namespace ProcessSim.Methods.Stages;

/// <summary>A flow at the top of the column, by moles or by mass.</summary>
internal abstract record RateSpecification(string Setting, double Value, bool IsMass) : Specification(Setting, Value)
{
    /// <summary>The flow at the target.</summary>
    public FlowRate Rate => new(Math.Exp(Target), IsMass);

    protected override Dimension Dimension => IsMass ? Dimension.MassFlow : Dimension.MolarFlow;

    /// <summary>The level of a molar flow with a stream's composition. The gradient of the molar flow is the caller's to add.</summary>
    protected double LevelOf(double flow, StageStream stream, ColumnGradient? gradient)
    {
        if (IsMass && gradient is not null)
            stream.AddMolarMassGradient(1, gradient[0]);
        return Math.Log(IsMass ? flow * stream.MolarMass : flow);
    }
}

/// <summary>The flow of the reflux.</summary>
internal sealed record RefluxFlowSpecification : RateSpecification
{
    public RefluxFlowSpecification(FlowRate rate)
        : base("reflux_flow", rate.Value, rate.IsMass)
    {
    }

    public override double Level(ColumnState state, ColumnGradient? gradient = null)
    {
        var reflux = state.Downflow(0);
        if (gradient is not null)
            reflux.AddFlowGradient(1, gradient[0]);
        return LevelOf(reflux.Flow, reflux, gradient);
    }
}

/// <summary>The flow of a vented condenser's vapor.</summary>
internal sealed record VentFlowSpecification : RateSpecification
{
    public VentFlowSpecification(FlowRate rate)
        : base("vent_flow", rate.Value, rate.IsMass)
    {
    }

    public override double Level(ColumnState state, ColumnGradient? gradient = null)
    {
        var vent = state.Layout.Products[^1];
        if (gradient is not null)
            vent.AddFlowGradient(state, 1, gradient[0]);
        return LevelOf(vent.Flow(state), state.Vapor(0), gradient);
    }
}
