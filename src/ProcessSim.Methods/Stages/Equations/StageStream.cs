namespace ProcessSim.Methods.Stages;

/// <summary>
/// What flows out of a stage, as a function of that stage's unknowns. It is filled again and again. Gradients are added to a row
/// over the stage's <see cref="ColumnLayout.Unknowns"/>.
/// </summary>
internal abstract class StageStream
{
    private readonly double[] composition;

    protected StageStream(ColumnLayout layout)
    {
        (Model, Components) = (layout.Model, layout.Components);
        composition = new double[Model.Components.Count];
        Fractions = Components.Length == composition.Length ? composition : new double[Components.Length];
    }

    /// <summary>In mol/s.</summary>
    public double Flow { get; set; }

    /// <summary>The mole fractions of the column's components.</summary>
    public double[] Fractions { get; }

    /// <summary>The mole fractions of all the flowsheet's components.</summary>
    public ReadOnlySpan<double> Composition => composition;

    /// <summary>In J/mol.</summary>
    public double Enthalpy { get; protected set; }

    public double MolarMass => Model.MolarMass(composition).GetValueOrDefault(double.NaN);

    protected PropertyModel Model { get; }

    protected Component[] Components { get; }

    public double FlowOf(int component) => Flow * Fractions[component];

    /// <summary>Adds weight × the gradient of ln(flow).</summary>
    public abstract void AddFlowGradient(double weight, Span<double> row);

    /// <summary>Adds weight × the gradient of ln(a component's flow).</summary>
    public abstract void AddFlowGradient(int component, double weight, Span<double> row);

    /// <summary>Adds weight × the gradient of the molar enthalpy.</summary>
    public abstract void AddEnthalpyGradient(double weight, Span<double> row);

    /// <summary>Adds weight × the gradient of ln(mole fraction).</summary>
    public virtual void AddFractionGradient(int component, double weight, Span<double> row)
    {
        AddFlowGradient(component, weight, row);
        AddFlowGradient(-weight, row);
    }

    /// <summary>Adds weight × the gradient of the enthalpy flow.</summary>
    public void AddEnthalpyFlowGradient(double weight, Span<double> row)
    {
        AddFlowGradient(weight * Flow * Enthalpy, row);
        AddEnthalpyGradient(weight * Flow, row);
    }

    /// <summary>Adds weight × the gradient of ln(molar mass).</summary>
    public void AddMolarMassGradient(double weight, Span<double> row)
    {
        var mean = MolarMass;
        for (var k = 0; k < Fractions.Length; k++)
            AddFlowGradient(k, weight * Fractions[k] * ((Components[k].MolarMass.GetValueOrDefault() / mean) - 1), row);
    }

    /// <summary>Sets the flow and the fractions. False if no fraction changed by more than rounding.</summary>
    protected bool SetFlows(ReadOnlySpan<double> flows)
    {
        const double Rounding = 1e-15;
        double total = 0;
        foreach (var flow in flows)
            total += flow;
        Flow = total;
        var isSame = true;
        for (var i = 0; i < flows.Length; i++)
        {
            var fraction = flows[i] / total;
            isSame &= Math.Abs(fraction - Fractions[i]) <= Rounding * fraction;
            composition[Components[i].Index] = Fractions[i] = fraction;
        }

        return !isSame;
    }
}
