namespace ProcessSim.Engine;

/// <summary>A latent heat or surface tension: a (1 - r)^(b + c r + d r² + e r³) with r = T/Tc, and zero from Tc up.</summary>
internal sealed class CriticalPowerLaw(double critical, double a, double b, double c = 0, double d = 0, double e = 0) : Correlation
{
    /// <summary>Watson's rule, which carries a single latent heat to other temperatures.</summary>
    public static CriticalPowerLaw Watson(double latentHeat, double temperature, double critical) =>
        new(critical, latentHeat / Math.Pow(1 - (temperature / critical), 0.38), 0.38) { MaxTemperature = critical };

    public override double At(double temperature, out double slope)
    {
        var r = temperature / critical;
        if (r >= 1)
            return slope = 0;
        var (ln, exponent) = (Math.Log(1 - r), b + (r * (c + (r * (d + (r * e))))));
        var value = a * Math.Exp(exponent * ln);
        slope = value * (((c + (r * ((2 * d) + (3 * e * r)))) * ln) - (exponent / (1 - r))) / critical;
        return value;
    }
}

/// <summary>Kirchhoff's law for a liquid of constant heat capacity: λ = λb + ∫(cp vapor - cp liquid) dT from the boiling point.</summary>
internal sealed class KirchhoffLatentHeat(double boilingPoint, double atBoilingPoint, double liquidCp, Correlation idealGas) : Correlation
{
    private readonly double offset = atBoilingPoint - idealGas.At(boilingPoint);

    public override double At(double temperature, out double slope)
    {
        var vapor = idealGas.At(temperature, out var vaporCp);
        slope = vaporCp - liquidCp;
        return offset + vapor - (liquidCp * (temperature - boilingPoint));
    }
}
