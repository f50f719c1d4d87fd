namespace ProcessSim.Methods;

/// <summary>The measured ln γ of a trace of one component of a binary, 0 or 1, in the other.</summary>
internal sealed class InfiniteDilution(double t, int solute, double lnGamma) : Observation(t)
{
    /// <summary>Very large coefficients come from solubilities of parts per million, and scatter more.</summary>
    private readonly double scatter = 0.05 + (0.008 * Math.Abs(lnGamma));

    public int Solute => solute;

    public double LnGamma => lnGamma;

    public override int Count => 1;

    public override void Residuals(ILiquidActivity liquid, Span<double> residuals) => residuals[0] = Miss(liquid) / scatter;

    public override double Deviation(ILiquidActivity liquid) => Math.Abs(Miss(liquid));

    public static double Calculate(ILiquidActivity liquid, double t, int solute)
    {
        Span<double> calculated = stackalloc double[2];
        liquid.LnActivity(t, [solute, 1 - solute], calculated);
        return calculated[solute];
    }

    private double Miss(ILiquidActivity liquid) => Calculate(liquid, Temperature, solute) - lnGamma;
}
