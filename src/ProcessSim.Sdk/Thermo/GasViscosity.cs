namespace ProcessSim.Sdk;

/// <summary>The rule behind <see cref="PropertyModel.VaporViscosity"/>.</summary>
internal static class GasViscosity
{
    /// <summary>Herning and Zipperer's Σ y √M μ/Σ y √M, plus what density adds. Null if a component's is unknown.</summary>
    public static double? Of(PropertyModel model, double t, double p, ReadOnlySpan<double> y)
    {
        double? sum = 0, weights = 0;
        for (var i = 0; i < y.Length; i++)
        {
            if (y[i] == 0)
                continue;
            var weight = y[i] * Math.Sqrt(model.Components[i].MolarMass ?? double.NaN);
            (sum, weights) = (sum + (weight * model.Components[i].VaporViscosity?.At(t)), weights + weight);
        }

        return sum / weights is > 0 and var dilute ? dilute + (DenseGas(model, t, p, y) ?? 0) : null;
    }

    /// <summary>
    /// Jossi, Stiel and Thodos: (Δμ ξ + 1)^0.25 is a quartic in the reduced density, up to 3, with Δμ in μP and ξ = (Tc/(M³ Pc⁴))^(1/6) in
    /// K, g/mol and atm. The critical constants are means by moles. It is taken from its value at no density.
    /// </summary>
    private static double? DenseGas(PropertyModel model, double t, double p, ReadOnlySpan<double> y)
    {
        double? temperature = 0, pressure = 0, volume = 0;
        for (var i = 0; i < y.Length; i++)
        {
            if (y[i] == 0)
                continue;
            temperature += y[i] * model.Components[i].CriticalTemperature;
            pressure += y[i] * model.Components[i].CriticalPressure / 101325;
            volume += y[i] * model.Components[i].CriticalVolume;
        }

        if (volume * model.Density(Phase.Vapor, t, p, y) is not { } reduced || temperature is not { } tc || pressure is not { } pc)
            return null;
        var xi = Math.Pow(tc / (Math.Pow(1000 * model.MolarMass(y)!.Value, 3) * Math.Pow(pc, 4)), 1.0 / 6);
        return 1e-7 * (Excess(Math.Min(reduced, 3)) - Excess(0)) / xi;

        static double Excess(double r) => Math.Pow(1.0230 + (r * (0.23364 + (r * (0.58533 + (r * (-0.40758 + (r * 0.093324))))))), 4);
    }
}
