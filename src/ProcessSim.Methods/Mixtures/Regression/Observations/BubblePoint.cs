namespace ProcessSim.Methods;

/// <summary>A binary liquid's measured bubble point, with or without its vapor. The residuals are ln Σ K x and y1.</summary>
/// <param name="parts">The vapor and the references, which give K / γ.</param>
/// <param name="t">In K.</param>
/// <param name="p">In Pa.</param>
/// <param name="x">The first component's fraction in the liquid.</param>
/// <param name="y">And in the vapor.</param>
internal sealed class BubblePoint(GammaPhi parts, double t, double p, double x, double? y) : Observation(t)
{
    private static readonly double PressureScatter = Knobs.Get("sp", 0.006), VaporScatter = Knobs.Get("sy", 0.006), LiquidScatter = Knobs.Get("sx", 0.001);

    /// <summary>The pressure in Pa at which the vapor's corrections have doubled the scatter, and what a gauge can resolve.</summary>
    private const double HighPressure = 1.5e6, LowPressure = 300;

    private readonly double[] kOverGamma = new double[2], vapor = [y ?? x, 1 - (y ?? x)];
    private double pressureScatter;

    public double Pressure => p;

    public double X => x;

    public double? Y => y;

    public override int Count => y is null ? 1 : 2;

    /// <summary>The vapor's fugacity coefficients are taken at the calculated vapor, which a few substitutions find.</summary>
    public override void Prepare(ILiquidActivity liquid)
    {
        Span<double> lnGamma = stackalloc double[2], lnK = stackalloc double[2];
        liquid.LnActivity(Temperature, [x, 1 - x], lnGamma);
        for (var (pass, change) = (0, 1.0); pass < 8 && change > 1e-3; pass++)
        {
            LnRatios(vapor[0], lnK);
            (kOverGamma[0], kOverGamma[1]) = (Math.Exp(lnK[0]), Math.Exp(lnK[1]));
            var first = Calculate(lnGamma).Y;
            (change, vapor[0]) = (Math.Abs(first - vapor[0]), double.IsFinite(first) ? first : x);
        }

        // Where the pressure is steep in x, as for a volatile trace, the error of x shows in it.
        var steepness = Math.Min(100, Math.Abs(vapor[0] - x) / (x * (1 - x)));
        var ofPressure = PressureScatter * (1 + (p / HighPressure) + (LowPressure / p));
        pressureScatter = double.Hypot(ofPressure, steepness * LiquidScatter);
    }

    public override void Residuals(ILiquidActivity liquid, Span<double> residuals)
    {
        var (lnRatio, calculated) = Calculate(liquid);
        residuals[0] = lnRatio / pressureScatter;
        if (y is { } measured)
            residuals[1] = (calculated - measured) / (VaporScatter * pressureScatter / PressureScatter);
    }

    public override double Deviation(ILiquidActivity liquid) => Math.Abs(Calculate(liquid).LnRatio);

    /// <summary>ln(calculated / measured pressure), and the calculated vapor.</summary>
    public (double LnRatio, double Y) Calculate(ILiquidActivity liquid)
    {
        Span<double> lnGamma = stackalloc double[2];
        liquid.LnActivity(Temperature, [x, 1 - x], lnGamma);
        return Calculate(lnGamma);
    }

    /// <summary>ln(γ1 / γ2) as the measured vapor gives it, with no model of the liquid.</summary>
    public double MeasuredLnRatio()
    {
        Span<double> lnK = stackalloc double[2];
        LnRatios(y!.Value, lnK);
        return Math.Log(y.Value * (1 - x) / (x * (1 - y.Value))) - lnK[0] + lnK[1];
    }

    private (double LnRatio, double Y) Calculate(ReadOnlySpan<double> lnGamma)
    {
        var first = x * kOverGamma[0] * Math.Exp(lnGamma[0]);
        var sum = first + ((1 - x) * kOverGamma[1] * Math.Exp(lnGamma[1]));
        return (Math.Log(sum), first / sum);
    }

    /// <summary>Fills in ln(K / γ).</summary>
    private void LnRatios(double inVapor, Span<double> result)
    {
        result.Clear();
        parts.AddReferences(Temperature, p, result, []);
        parts.SubtractVapor(Temperature, p, [inVapor, 1 - inVapor], result, []);
    }
}
