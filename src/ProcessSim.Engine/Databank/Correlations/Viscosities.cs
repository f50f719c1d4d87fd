using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>Viscosities of pure components, in Pa s.</summary>
internal static class Viscosities
{
    /// <summary>ln μ = a + b/T + c ln T, from the cells that start with a prefix.</summary>
    public static Formula? Read(EmbeddedRow row, string prefix)
    {
        if (row.Known(prefix + "_a") is not { } a)
            return null;
        var (b, c) = (row[prefix + "_b"], row[prefix + "_c"]);
        return new(t => Math.Exp(a + (b / t) + (c * Math.Log(t))))
        {
            MinTemperature = row[prefix + "_tmin"],
            MaxTemperature = row[prefix + "_tmax"],
        };
    }

    /// <summary>Beyond the data a gas's viscosity goes as T^0.8, which is near what kinetic theory gives.</summary>
    public static Formula? OfVapor(EmbeddedRow row)
    {
        if (Read(row, "muv") is not { MinTemperature: var low, MaxTemperature: var high } inside)
            return null;
        return new(t => inside.At(Math.Clamp(t, low, high)) * Math.Pow(t / Math.Clamp(t, low, high), 0.8))
        {
            MinTemperature = low,
            MaxTemperature = high,
        };
    }

    /// <summary>
    /// Chung's method for a gas at low pressure: μ / µP = 40.785 Fc (M T)^½ / (Vc^⅔ Ω), with M in g/mol and Vc in cm³/mol,
    /// Fc = 1 - 0.2756 ω + 0.059035 μr⁴, and Neufeld's collision integral Ω at T* = 1.2593 T / Tc.
    /// </summary>
    public static Formula? Chung(Component component)
    {
        if (component is not { MolarMass: { } molarMass, CriticalTemperature: { } tc, CriticalPressure: { } pc, AcentricFactor: { } omega })
            return null;
        return new(t =>
        {
            var volume = 1e6 * (component.CriticalVolume ?? ((0.291 - (0.08 * omega)) * PropertyModel.GasConstant * tc / pc));
            var reducedDipole = 131.3 * (component.DipoleMoment ?? 0) / CompoundDetails.Debye / Math.Sqrt(volume * tc);
            var shape = Math.Max(0.3, 1 - (0.2756 * omega) + (0.059035 * Math.Pow(reducedDipole, 4)));
            var reduced = 1.2593 * t / tc;
            var collisions = (1.16145 * Math.Pow(reduced, -0.14874)) + (0.52487 * Math.Exp(-0.7732 * reduced))
                + (2.16178 * Math.Exp(-2.43787 * reduced));
            return 40.785e-7 * shape * Math.Sqrt(1000 * molarMass * t) / (Math.Pow(volume, 2.0 / 3) * collisions);
        });
    }
}
