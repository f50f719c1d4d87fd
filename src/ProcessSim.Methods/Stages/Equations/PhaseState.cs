namespace ProcessSim.Methods.Stages;

/// <summary>
/// One phase of one stage with its properties, filled again and again. Gradients are added to a row over that stage's
/// <see cref="ColumnLayout.Unknowns"/>.
/// </summary>
/// <remarks>
/// A model with no enthalpies is given h = 0 and H = 1, which turns the heat balance into constant molar overflow.
/// </remarks>
internal sealed class PhaseState
{
    private readonly PropertyModel model;
    private readonly Component[] components;
    private readonly Phase phase;
    private readonly PhaseDerivatives properties;
    private readonly double[] composition;
    private readonly int first, temperatureColumn;

    public PhaseState(ColumnLayout layout, Phase phase)
    {
        (model, components, this.phase) = (layout.Model, layout.Components, phase);
        properties = new(model.Components.Count);
        composition = new double[model.Components.Count];
        Fractions = components.Length == composition.Length ? composition : new double[components.Length];
        (first, temperatureColumn) = ((int)phase * components.Length, 2 * components.Length);
    }

    /// <summary>The flow passed on, in mol/s.</summary>
    public double Flow { get; set; }

    /// <summary>The mole fractions of the column's components.</summary>
    public double[] Fractions { get; }

    /// <summary>The mole fractions of all the flowsheet's components.</summary>
    public ReadOnlySpan<double> Composition => composition;

    public double Enthalpy => properties.Enthalpy;

    public double HeatCapacity => properties.HeatCapacity;

    public double MolarMass => model.MolarMass(composition).GetValueOrDefault(double.NaN);

    public double LnFugacity(int component) => properties.LnFugacity[components[component].Index];

    public double LnFugacitySlope(int component) => properties.LnFugacityByTemperature[components[component].Index];

    public double PartialEnthalpy(int component) => properties.PartialEnthalpy[components[component].Index];

    public void Load(ReadOnlySpan<double> flows, double temperature, double pressure)
    {
        double total = 0;
        foreach (var flow in flows)
            total += flow;
        Flow = total;
        for (var i = 0; i < flows.Length; i++)
            composition[components[i].Index] = Fractions[i] = flows[i] / total;
        model.Differentiate(phase, temperature, pressure, composition, properties);
        if (model.HasEnthalpy)
            return;
        (properties.Enthalpy, properties.HeatCapacity) = (phase == Phase.Vapor ? 1 : 0, 0);
        properties.PartialEnthalpy.Fill(properties.Enthalpy);
    }

    /// <summary>Adds weight × the gradient of ln(flow).</summary>
    public void AddFlowGradient(double weight, Span<double> row)
    {
        var fractions = Fractions;
        row = row.Slice(first, fractions.Length);
        for (var k = 0; k < fractions.Length; k++)
            row[k] += weight * fractions[k];
    }

    /// <summary>Adds weight × the gradient of ln(mole fraction).</summary>
    public void AddFractionGradient(int component, double weight, Span<double> row)
    {
        row[first + component] += weight;
        AddFlowGradient(-weight, row);
    }

    /// <summary>Adds weight × the gradient of ln φ.</summary>
    public void AddFugacityGradient(int component, double weight, Span<double> row)
    {
        row[temperatureColumn] += weight * LnFugacitySlope(component);
        var byMoles = properties.LnFugacityByMoles.Slice(components[component].Index * composition.Length, composition.Length);
        for (var k = 0; k < Fractions.Length; k++)
            row[first + k] += weight * Fractions[k] * byMoles[components[k].Index];
    }

    /// <summary>Adds weight × the gradient of the molar enthalpy.</summary>
    public void AddEnthalpyGradient(double weight, Span<double> row)
    {
        row[temperatureColumn] += weight * HeatCapacity;
        for (var k = 0; k < Fractions.Length; k++)
            row[first + k] += weight * Fractions[k] * (PartialEnthalpy(k) - Enthalpy);
    }

    /// <summary>Adds weight × the gradient of ln(molar mass).</summary>
    public void AddMolarMassGradient(double weight, Span<double> row)
    {
        var mean = MolarMass;
        for (var k = 0; k < Fractions.Length; k++)
            row[first + k] += weight * Fractions[k] * ((components[k].MolarMass.GetValueOrDefault() / mean) - 1);
    }
}
