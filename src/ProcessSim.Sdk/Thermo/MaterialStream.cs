namespace ProcessSim.Sdk;

/// <summary>A flow of material. Immutable.</summary>
/// <param name="Flow">In mol/s. It may be zero.</param>
/// <param name="State">Its condition and composition.</param>
public sealed record MaterialStream(double Flow, EquilibriumState State)
{
    /// <summary>The mole fractions.</summary>
    public ReadOnlySpan<double> Composition => State.Composition;

    /// <summary>In K, or null if the model has no temperatures.</summary>
    public double? Temperature => State.Model.HasTemperature ? State.Temperature : null;

    /// <summary>In Pa.</summary>
    public double Pressure => State.Pressure;

    /// <summary>Moles of vapor per mole.</summary>
    public double VaporFraction => State.VaporFraction;

    /// <summary>In J/mol, or null if the model has no enthalpies.</summary>
    public double? Enthalpy => State.Enthalpy;

    /// <summary>In W, or null if the model has no enthalpies.</summary>
    public double? EnthalpyFlow => Flow * State.Enthalpy;

    /// <summary>In kg/s, or null if a molar mass is unknown.</summary>
    public double? MassFlow => Flow * State.Model.MolarMass(Composition);

    /// <summary>A component's flow in mol/s.</summary>
    public double FlowOf(Component component) => Flow * Composition[component.Index];

    /// <summary>Every component's flow in mol/s, in a new array.</summary>
    public double[] ComponentFlows()
    {
        var flows = Composition.ToArray();
        for (var i = 0; i < flows.Length; i++)
            flows[i] *= Flow;
        return flows;
    }
}
