namespace ProcessSim.Engine;

/// <summary>Ambrose and Walton's vapor pressure by corresponding states: ln Pr = f0 + ω f1 + ω² f2.</summary>
internal static class AmbroseWalton
{
    /// <summary>The ω whose curve passes through a point.</summary>
    public static double AcentricFactor(double reducedTemperature, double reducedPressure)
    {
        var (f0, f1, f2) = Terms(reducedTemperature);
        var excess = Math.Log(reducedPressure) - f0;
        return 2 * excess / (f1 - Math.Sqrt((f1 * f1) + (4 * f2 * excess)));
    }

    public static Correlation Correlation(double tc, double pc, double omega)
    {
        double LnPressure(double t)
        {
            var (f0, f1, f2) = Terms(t / tc);
            return Math.Log(pc) + f0 + (omega * (f1 + (omega * f2)));
        }

        return new VaporPressureFormula(LnPressure, 0.35 * tc, tc) { MinTemperature = 0.35 * tc, MaxTemperature = tc };
    }

    private static (double F0, double F1, double F2) Terms(double reduced)
    {
        var tau = 1 - reduced;
        var root = Math.Sqrt(tau);
        double Wagner(double a, double b, double c, double d) =>
            tau * (a + (b * root) + (c * tau * root) + (d * Math.Pow(tau, 4))) / reduced;
        return (
            Wagner(-5.97616, 1.29874, -0.60394, -1.06841),
            Wagner(-5.03365, 1.11505, -5.41217, -7.46628),
            Wagner(-0.64771, 2.41539, -4.26979, 3.25259));
    }
}
