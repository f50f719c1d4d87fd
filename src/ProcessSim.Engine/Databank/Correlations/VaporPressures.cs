namespace ProcessSim.Engine;

/// <summary>ln(P/Pa) by an equation between two temperatures, and beyond them as a straight line in 1/T (Clausius-Clapeyron).</summary>
internal abstract class VaporPressure(double low, double high) : Correlation
{
    public sealed override double At(double temperature, out double slope)
    {
        if (temperature >= low && temperature <= high)
            return Equation(temperature, out slope);
        var limit = temperature < low ? low : high;
        var value = Equation(limit, out slope);
        var heat = slope * limit * limit;
        slope = heat / (temperature * temperature);
        return value + (heat * ((1 / limit) - (1 / temperature)));
    }

    protected abstract double Equation(double t, out double slope);
}

/// <summary>ln(P/Pa) = a + b/T + c ln T + d T^e.</summary>
internal sealed class ExtendedAntoine(double a, double b, double c, double d, double e, double low, double high)
    : VaporPressure(low, high)
{
    protected override double Equation(double t, out double slope)
    {
        var (inverse, square) = (1 / t, t * t);
        var power = d * (e == 2 ? square : e == 6 ? square * square * square : e == 1 ? t : Math.Pow(t, e));
        slope = (c - (b * inverse) + (e * power)) * inverse;
        return a + (b * inverse) + (c * Math.Log(t)) + power;
    }
}

/// <summary>ln(P/Pa) = a - b/(T + c), kept 10 K clear of its pole.</summary>
internal sealed class Antoine(double a, double b, double c) : VaporPressure(10 - c, double.PositiveInfinity)
{
    protected override double Equation(double t, out double slope)
    {
        var inverse = 1 / (t + c);
        slope = b * inverse * inverse;
        return a - (b * inverse);
    }
}

/// <summary>Any other equation for ln(P/Pa).</summary>
internal sealed class VaporPressureFormula(Func<double, double> lnPressure, double low, double high) : VaporPressure(low, high)
{
    private readonly Formula formula = new(lnPressure);

    protected override double Equation(double t, out double slope) => formula.At(t, out slope);
}
