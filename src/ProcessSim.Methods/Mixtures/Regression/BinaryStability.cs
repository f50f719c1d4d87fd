namespace ProcessSim.Methods;

/// <summary>How near a binary liquid is to splitting.</summary>
internal static class BinaryStability
{
    private const int Steps = 24;

    /// <summary>The least ∂ ln(x1 γ1) / ∂ ln x1 over all compositions: one if ideal, and negative if the liquid splits.</summary>
    public static double Margin(ILiquidActivity liquid, double t)
    {
        // The steps are even in ln(x1 / x2), on which ln(a1 / a2) has that same slope.
        const double Widest = 4.2, Step = 2 * Widest / Steps;
        Span<double> lnGamma = stackalloc double[2];
        double least = double.PositiveInfinity, last = 0;
        for (var k = 0; k <= Steps; k++)
        {
            var x = 1 / (1 + Math.Exp(Widest - (k * Step)));
            liquid.LnActivity(t, [x, 1 - x], lnGamma);
            if (k > 0)
                least = Math.Min(least, 1 + ((lnGamma[0] - lnGamma[1] - last) / Step));
            last = lnGamma[0] - lnGamma[1];
        }

        return least;
    }
}
