namespace ProcessSim.Methods;

/// <summary>A binary's measured heat of mixing in J/mol, against H = -R T² Σ x ∂ ln γ / ∂T.</summary>
internal sealed class MixingHeat(double t, double x, double heat) : Observation(t)
{
    /// <summary>In J/mol. Calorimeters do far better, but an equation that fits the phases as well seldom does.</summary>
    private readonly double scatter = 30 + (0.05 * Math.Abs(heat));

    public double X => x;

    public double Heat => heat;

    public override int Count => 1;

    public override void Residuals(ILiquidActivity liquid, Span<double> residuals) => residuals[0] = Miss(liquid) / scatter;

    /// <summary>As a fraction of RT, since the heat itself may pass through zero.</summary>
    public override double Deviation(ILiquidActivity liquid) => Math.Abs(Miss(liquid)) / (PropertyModel.GasConstant * Temperature);

    public static double Calculate(ILiquidActivity liquid, double t, double x)
    {
        Span<double> lnGamma = stackalloc double[2], slopes = stackalloc double[2];
        liquid.DifferentiateActivity(t, [x, 1 - x], lnGamma, slopes, []);
        return -PropertyModel.GasConstant * t * t * ((x * slopes[0]) + ((1 - x) * slopes[1]));
    }

    private double Miss(ILiquidActivity liquid) => Calculate(liquid, Temperature, x) - heat;
}
