namespace ProcessSim.Methods;

/// <summary>How near a binary liquid is to splitting.</summary>
internal static class BinaryStability
{
    private const int Steps = 24;

    /// <summary>The steps are even in ln(x1 / x2), from minus this to this.</summary>
    private const double Widest = 4.2, Step = 2 * Widest / Steps;

    /// <summary>The least ∂ ln(x1 γ1) / ∂ ln x1 over all compositions: one if ideal, and negative if the liquid splits.</summary>
    public static double Margin(ILiquidActivity liquid, double t)
    {
        Span<double> margins = stackalloc double[Steps];
        Margins(liquid, t, margins);
        var least = double.PositiveInfinity;
        foreach (var margin in margins)
            least = Math.Min(least, margin);
        return least;
    }

    /// <summary>
    /// How stable the liquid gets between two unstable ranges, as NRTL's can with a large α and no real one does. It is not positive
    /// where there is no such middle.
    /// </summary>
    public static double MiddleLiquid(ILiquidActivity liquid, double t)
    {
        Span<double> margins = stackalloc double[Steps], leastAbove = stackalloc double[Steps];
        Margins(liquid, t, margins);
        leastAbove[^1] = margins[^1];
        for (var k = Steps - 2; k >= 0; k--)
            leastAbove[k] = Math.Min(margins[k], leastAbove[k + 1]);
        double leastBelow = margins[0], worst = double.NegativeInfinity;
        for (var k = 1; k < Steps - 1; leastBelow = Math.Min(leastBelow, margins[k++]))
            worst = Math.Max(worst, Math.Min(margins[k], -Math.Max(leastBelow, leastAbove[k + 1])));
        return worst;
    }

    /// <summary>On ln(x1 / x2), ln(a1 / a2) has the same slope as ln a1 has on ln x1.</summary>
    private static void Margins(ILiquidActivity liquid, double t, Span<double> margins)
    {
        Span<double> lnGamma = stackalloc double[2];
        double last = 0;
        for (var k = 0; k <= Steps; k++)
        {
            var x = 1 / (1 + Math.Exp(Widest - (k * Step)));
            liquid.LnActivity(t, [x, 1 - x], lnGamma);
            if (k > 0)
                margins[k - 1] = 1 + ((lnGamma[0] - lnGamma[1] - last) / Step);
            last = lnGamma[0] - lnGamma[1];
        }
    }
}
