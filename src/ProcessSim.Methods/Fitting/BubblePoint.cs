namespace ProcessSim.Methods;

/// <summary>A binary liquid's measured bubble point, with or without its vapor. The residuals are ln Σ K x and y1.</summary>
/// <param name="parts">The vapor and the references, which give K / γ.</param>
/// <param name="t">In K.</param>
/// <param name="p">In Pa.</param>
/// <param name="x">The first component's fraction in the liquid.</param>
/// <param name="y">And in the vapor.</param>
internal sealed class BubblePoint(GammaPhi parts, double t, double p, double x, double? y) : Observation(t)
{
    /// <summary>Of good measurements: in ln P, in y and in x.</summary>
    private const double PressureScatter = 0.006, VaporScatter = 0.006, LiquidScatter = 0.001;

    /// <summary>The pressure in Pa at which the vapor's corrections have doubled the scatter, and what a gauge can resolve.</summary>
    private const double HighPressure = 1.5e6, LowPressure = 300;

    private (double First, double Second) kOverGamma;
    private double inLiquid = x, inVapor = x, pressureScatter;

    /// <summary>Many tables of x and y leave out one of these. It then follows the model, and only the vapor counts.</summary>
    public (bool Temperature, bool Pressure) IsMeasured { get; init; } = (true, true);

    public double Pressure => p;

    public double X { get; } = x;

    public double? Y => y;

    public override int Count => y is null ? 1 : 2;

    public override void Prepare(ILiquidActivity liquid)
    {
        inLiquid = OneLiquid(liquid);
        if (!IsMeasured.Temperature)
            Temperature = BoilingPoint(liquid);
        for (var pass = 0; pass < 4 && !IsMeasured.Pressure; pass++)
            p *= Math.Exp(Math.Clamp(Settle(liquid), -5, 5));
        Settle(liquid);

        // Where the pressure is steep in x, as for a volatile trace, the error of x shows in it.
        var steepness = Math.Min(100, Math.Abs(inVapor - X) / (X * (1 - X)));
        var ofPressure = PressureScatter * (1 + (p / HighPressure) + (LowPressure / p));
        pressureScatter = double.Hypot(ofPressure, steepness * LiquidScatter);
    }

    public override void Residuals(ILiquidActivity liquid, Span<double> residuals)
    {
        var (lnRatio, calculated) = Calculate(liquid);
        residuals[0] = IsMeasured is (true, true) ? lnRatio / pressureScatter : 0;
        if (y is { } measured)
            residuals[1] = (calculated - measured) / (VaporScatter * pressureScatter / PressureScatter);
    }

    public override double Deviation(ILiquidActivity liquid) => Math.Abs(Calculate(liquid).LnRatio);

    /// <summary>ln(calculated / measured pressure), and the calculated vapor.</summary>
    public (double LnRatio, double Y) Calculate(ILiquidActivity liquid)
    {
        Span<double> lnGamma = stackalloc double[2];
        liquid.LnActivity(Temperature, [inLiquid, 1 - inLiquid], lnGamma);
        return Calculate(lnGamma);
    }

    /// <summary>The temperature in K at which the liquid boils at this pressure, by the model.</summary>
    public double BoilingPoint(ILiquidActivity liquid) =>
        Roots.FindRising(trial => new BubblePoint(parts, trial, p, inLiquid, y).Settle(liquid), Temperature, 20, 2000, tolerance: 1e-6);

    /// <summary>A mixture inside the model's gap boils as either of its liquids does. The less pure one is the better known.</summary>
    private double OneLiquid(ILiquidActivity liquid)
    {
        Span<double> lnGamma = stackalloc double[2];
        liquid.LnActivity(Temperature, [X, 1 - X], lnGamma);
        var (first, second) = (X * Math.Exp(lnGamma[0]), (1 - X) * Math.Exp(lnGamma[1]));
        if (first + second < 1.4 || BinaryStability.Margin(liquid, Temperature) > -0.05)
            return X;
        var gap = new TieLineSystem(Temperature, [0.5, 0.5]);
        if (!gap.TrySolve(liquid, [0.01, 0.99, 0.99, 0.01]) || X < gap.Ends[0] || X > gap.Ends[2])
            return X;
        return gap.Ends[0] > gap.Ends[3] ? gap.Ends[0] : gap.Ends[2];
    }

    /// <summary>
    /// Takes the vapor's fugacity coefficients at the calculated vapor, which a few substitutions find. Returns ln(calculated /
    /// measured pressure).
    /// </summary>
    private double Settle(ILiquidActivity liquid)
    {
        Span<double> lnGamma = stackalloc double[2], lnK = stackalloc double[2];
        liquid.LnActivity(Temperature, [inLiquid, 1 - inLiquid], lnGamma);
        for (var pass = 0; ; pass++)
        {
            lnK.Clear();
            parts.AddReferences(Temperature, p, lnK, []);
            parts.SubtractVapor(Temperature, p, [inVapor, 1 - inVapor], lnK, []);
            kOverGamma = (Math.Exp(lnK[0]), Math.Exp(lnK[1]));
            var (lnRatio, calculated) = Calculate(lnGamma);
            if (pass == 20 || !(Math.Abs(calculated - inVapor) > 1e-4))
                return lnRatio;
            inVapor = calculated;
        }
    }

    private (double LnRatio, double Y) Calculate(ReadOnlySpan<double> lnGamma)
    {
        var first = inLiquid * kOverGamma.First * Math.Exp(lnGamma[0]);
        var sum = first + ((1 - inLiquid) * kOverGamma.Second * Math.Exp(lnGamma[1]));
        return (Math.Log(sum), first / sum);
    }
}
