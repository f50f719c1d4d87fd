namespace ProcessSim.Engine;

/// <summary>An ideal gas's enthalpy and entropy, zero at 298.15 K, from a heat capacity that is held constant outside its range.</summary>
internal abstract class IdealGas(double low, double high)
{
    private const double Reference = 298.15;

    public Correlation Enthalpy => new EnthalpyCurve(this) { MinTemperature = low, MaxTemperature = high };

    public Correlation Entropy => new EntropyCurve(this) { MinTemperature = low, MaxTemperature = high };

    /// <summary>In J/(mol K), inside the range.</summary>
    protected abstract double HeatCapacity(double t);

    /// <summary>∫ cp dT from any fixed temperature, inside the range.</summary>
    protected abstract double Heat(double t);

    /// <summary>∫ cp/T dT from any fixed temperature, inside the range.</summary>
    protected abstract double HeatOverTemperature(double t);

    private double EnthalpyAt(double t, out double cp)
    {
        var inside = Math.Clamp(t, low, high);
        cp = HeatCapacity(inside);
        return Heat(inside) + (cp * (t - inside));
    }

    private double EntropyAt(double t, out double slope)
    {
        var inside = Math.Clamp(t, low, high);
        var cp = HeatCapacity(inside);
        slope = cp / t;
        return HeatOverTemperature(inside) + (t == inside ? 0 : cp * Math.Log(t / inside));
    }

    private sealed class EnthalpyCurve(IdealGas gas) : Correlation
    {
        private readonly double zero = gas.EnthalpyAt(Reference, out _);

        public override double At(double temperature, out double slope) => gas.EnthalpyAt(temperature, out slope) - zero;
    }

    private sealed class EntropyCurve(IdealGas gas) : Correlation
    {
        private readonly double zero = gas.EntropyAt(Reference, out _);

        public override double At(double temperature, out double slope) => gas.EntropyAt(temperature, out slope) - zero;
    }
}

/// <summary>cp = a + bT + cT² + dT³ + eT⁴.</summary>
internal sealed class PolynomialGas(double a, double b, double c, double d, double e, double low, double high) : IdealGas(low, high)
{
    public PolynomialGas(double constant)
        : this(constant, 0, 0, 0, 0, 0, double.PositiveInfinity)
    {
    }

    protected override double HeatCapacity(double t) => a + (t * (b + (t * (c + (t * (d + (t * e)))))));

    protected override double Heat(double t) => t * (a + (t * ((b * 0.5) + (t * ((c * (1.0 / 3)) + (t * ((d * 0.25) + (t * e * 0.2))))))));

    protected override double HeatOverTemperature(double t) =>
        (a * Math.Log(t)) + (t * (b + (t * ((c / 2) + (t * ((d / 3) + (t * e / 4)))))));
}

/// <summary>Any other heat capacity, integrated by Gauss's three-point rule from the nearest knot of a table.</summary>
internal sealed class IntegratedGas : IdealGas
{
    private const int Intervals = 200;
    private readonly Func<double, double> cp, cpOverT;
    private readonly double start, step;
    private readonly double[] heats = new double[Intervals + 1], entropies = new double[Intervals + 1];

    public IntegratedGas(Func<double, double> heatCapacity, double low, double high)
        : base(low, high)
    {
        (cp, cpOverT, start, step) = (heatCapacity, t => heatCapacity(t) / t, low, (high - low) / Intervals);
        for (var i = 0; i < Intervals; i++)
        {
            heats[i + 1] = heats[i] + Gauss(cp, start + (i * step), start + ((i + 1) * step));
            entropies[i + 1] = entropies[i] + Gauss(cpOverT, start + (i * step), start + ((i + 1) * step));
        }
    }

    protected override double HeatCapacity(double t) => cp(t);

    protected override double Heat(double t) => FromKnot(heats, cp, t);

    protected override double HeatOverTemperature(double t) => FromKnot(entropies, cpOverT, t);

    private double FromKnot(double[] table, Func<double, double> integrand, double t)
    {
        var knot = Math.Clamp((int)((t - start) / step), 0, Intervals);
        return table[knot] + Gauss(integrand, start + (knot * step), t);
    }

    private static double Gauss(Func<double, double> f, double from, double to)
    {
        var (middle, half) = ((from + to) / 2, (to - from) / 2);
        var offset = half * Math.Sqrt(0.6);
        return half * ((5 * f(middle - offset)) + (8 * f(middle)) + (5 * f(middle + offset))) / 9;
    }
}
