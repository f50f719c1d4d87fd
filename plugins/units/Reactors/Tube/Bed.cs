namespace ProcessSim.Units;

/// <summary>A bed of particles.</summary>
public sealed class Bed
{
    [Setting("Six times a particle's volume over its surface.", Dimension.Length, Above = 0)]
    public required double ParticleDiameter { get; init; }

    [Setting("The share of the bed's volume that lies between the particles.", Dimension.Fraction, Above = 0, Below = 1)]
    public double Voidage { get; init; } = 0.4;

    /// <summary>
    /// Ergun's equation, -dP/dz = 150 μ u (1 - ε)² / (ε³ d²) + 1.75 ρ u² (1 - ε) / (ε³ d), in Pa/m, with u the velocity in the empty
    /// tube. Two phases are taken to move together.
    /// </summary>
    /// <param name="state">What flows.</param>
    /// <param name="molarFlux">In mol/(m² s).</param>
    /// <exception cref="SimulationException">A property is unknown.</exception>
    internal double Gradient(EquilibriumState state, double molarFlux)
    {
        var velocity = molarFlux / state.Density;
        var massFlux = molarFlux * state.Model.MolarMass(state.Composition);
        var solids = (1 - Voidage) / ParticleDiameter;
        var viscous = 150 * Viscosity(state) * velocity * solids * solids;
        var inertial = 1.75 * massFlux * velocity * solids;
        return (viscous + inertial) / Math.Pow(Voidage, 3) ?? throw new SimulationException(ErrorCode.MissingData,
            "the bed's pressure drop needs the density and the viscosity of what flows",
            "Give each component that is not in the databank its vapor_viscosity, or liquid_density and liquid_viscosity.", "bed");
    }

    /// <summary>For two phases, the mean of their fluidities by moles.</summary>
    private static double? Viscosity(EquilibriumState state)
    {
        var (model, t) = (state.Model, state.Temperature);
        var fluidity = state.VaporFraction > 0 ? state.VaporFraction / model.VaporViscosity(t, state.Pressure, state.Y) : 0;
        foreach (var liquid in state.Liquids)
            fluidity += liquid.Fraction / model.LiquidViscosity(t, liquid.State.X);
        return 1 / fluidity;
    }
}
