namespace ProcessSim.Units;

/// <summary>One phase as the rates see it. It is filled again and again, and works out fugacities only if they are read.</summary>
internal sealed class ReactingPhase(PropertyModel model)
{
    private readonly double[] x = new double[model.Components.Count], lnPhi = new double[model.Components.Count];
    private Phase phase;
    private bool hasFugacities;

    public PropertyModel Model => model;

    public double Temperature { get; private set; }

    public double Pressure { get; private set; }

    /// <summary>In mol/m³.</summary>
    public double Density { get; private set; }

    public ReadOnlySpan<double> X => x;

    /// <exception cref="SimulationException">Its density is unknown.</exception>
    public void Fill(Phase kind, EquilibriumState state, ReadOnlySpan<double> composition)
    {
        composition.CopyTo(x);
        (phase, Temperature, Pressure, hasFugacities) = (kind, state.Temperature, state.Pressure, false);
        Density = model.Density(kind, Temperature, Pressure, x) ?? throw NoDensity();
    }

    /// <summary>ln(f / (x × 1 bar)).</summary>
    public double LnFugacityRatio(int component)
    {
        if (!hasFugacities)
            model.LnFugacity(phase, Temperature, Pressure, x, lnPhi);
        hasFugacities = true;
        return lnPhi[component] + Math.Log(Pressure / Fugacities.Bar);
    }

    /// <summary>A partial pressure over its mole fraction, in Pa. In a liquid it is that of an ideal gas in equilibrium with it.</summary>
    public double PressureRatio(int component) => phase == Phase.Vapor ? Pressure : Math.Exp(LnFugacityRatio(component)) * Fugacities.Bar;

    private SimulationException NoDensity()
    {
        var lacking = model.Components.Where(component => x[component.Index] > 0 && component.LiquidDensity is null);
        return new SimulationException(ErrorCode.MissingData,
            $"concentrations need the liquid's density, which is unknown for {string.Join(", ", lacking.Select(each => each.Name))}",
            "Write each as a mapping with its name, molar_mass and liquid_density.");
    }
}
