namespace ProcessSim.Methods;

/// <summary>Estimates of diffusivities, in m²/s. They are not a number where a constant is unknown.</summary>
internal static class Diffusivity
{
    /// <summary>
    /// Wilke and Chang's D = 7.4e-12 √(φ M) T/(μ V^0.6), with the solvent's φ M in g/mol, μ in cP and the solute's V in cm³/mol. In a
    /// mixture φ M is the mean by moles.
    /// </summary>
    public static double InLiquid(Component solute, EquilibriumState state, double viscosity)
    {
        double solvent = 0;
        foreach (var component in state.Model.Components)
            solvent += state.X[component.Index] > 0 ? state.X[component.Index] * Association(component) * MolarMass(component) : 0;
        return 7.4e-12 * Math.Sqrt(solvent) * state.Temperature / (1000 * viscosity * Math.Pow(BoilingVolume(solute), 0.6));
    }

    /// <summary>
    /// A component's diffusivity through the rest of a vapor of a density in kg/m³, by Blanc's law. In a pure vapor the rest is taken
    /// to be its partner.
    /// </summary>
    public static double InVapor(Component solute, Component partner, EquilibriumState state, double density)
    {
        // The product of diffusivity and density holds far beyond the ideal gas.
        var molarDensity = density / state.Model.MolarMass(state.Y) ?? double.NaN;
        var pressure = molarDensity * PropertyModel.GasConstant * state.Temperature;
        double others = 0, resistance = 0;
        foreach (var other in state.Model.Components)
        {
            var share = other.Equals(solute) ? 0 : state.Y[other.Index] + (other.Equals(partner) ? 1e-12 : 0);
            if (share > 0)
                (others, resistance) = (others + share, resistance + (share / OfPair(solute, other, state.Temperature, pressure)));
        }

        return others / resistance;
    }

    /// <summary>
    /// Wilke and Lee's D = (3.03 - 0.98/√M) 1e-7 T^1.5/(P √M σ² Ω), with P in bar, M the harmonic mean in g/mol, σ = 1.18 V^(1/3) Å,
    /// ε/k = 1.15 Tb, and Neufeld's collision integral Ω.
    /// </summary>
    public static double OfPair(Component a, Component b, double temperature, double pressure)
    {
        var rootOfMass = Math.Sqrt(2 / ((1 / MolarMass(a)) + (1 / MolarMass(b))));
        var sigma = 1.18 * (Math.Cbrt(BoilingVolume(a)) + Math.Cbrt(BoilingVolume(b))) / 2;
        var reduced = temperature / (1.15 * Math.Sqrt(BoilingPoint(a) * BoilingPoint(b)));
        var collision = (1.06036 / Math.Pow(reduced, 0.15610)) + (0.19300 * Math.Exp(-0.47635 * reduced))
            + (1.03587 * Math.Exp(-1.52996 * reduced)) + (1.76474 * Math.Exp(-3.89411 * reduced));
        return (3.03 - (0.98 / rootOfMass)) * 1e-7 * Math.Pow(temperature, 1.5) / (pressure / 1e5 * rootOfMass * sigma * sigma * collision);
    }

    private static double MolarMass(Component component) => 1000 * component.MolarMass ?? double.NaN;

    private static double BoilingPoint(Component component) => component.BoilingPoint ?? 0.6 * component.CriticalTemperature ?? double.NaN;

    /// <summary>The liquid's volume at its boiling point in cm³/mol, by Tyn and Calus: 0.285 Vc^1.048.</summary>
    private static double BoilingVolume(Component component)
    {
        const double UsualCompressibility = 0.27;
        var critical = component.CriticalVolume
            ?? UsualCompressibility * PropertyModel.GasConstant * component.CriticalTemperature / component.CriticalPressure;
        return 0.285 * Math.Pow(1e6 * critical ?? double.NaN, 1.048);
    }

    private static double Association(Component solvent) => solvent.DatabankName switch
    {
        "water" => 2.6,
        "methanol" => 1.9,
        "ethanol" => 1.5,
        _ => 1,
    };
}
