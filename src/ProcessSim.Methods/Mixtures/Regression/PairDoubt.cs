namespace ProcessSim.Methods;

/// <summary>
/// The standard deviation of a pair's ln γ∞ from the truth. The constants make the error bars hold nine in ten of the bubble pressures
/// that cross-validation leaves out.
/// </summary>
internal static class PairDoubt
{
    /// <summary>What each 100 K outside a pair's range adds.</summary>
    public const double Drift = 0.25;

    /// <summary>How a doubt divides between both ln γ∞ moving together and their moving apart. The squares add up to one.</summary>
    public const double Together = 0.9, Apart = 0.436;

    /// <summary>The other constants are from leaving out single sets. Whole papers that are left out miss by this much more.</summary>
    private const double BetweenPapers = 1.2;

    /// <param name="liquid">The fit.</param>
    /// <param name="t">The middle of its data, in K.</param>
    /// <param name="spreads">What the regression leaves open, at each of <see cref="PairPrior"/>'s compositions.</param>
    /// <param name="misfit">How its data scatter, where good ones give one.</param>
    /// <param name="sources">The number of its sets of data.</param>
    public static double OfFit(ILiquidActivity liquid, double t, double[] spreads, double misfit, int sources)
    {
        // Sources disagree by more than they scatter, and no equation has quite the true shape.
        var ofData = Math.Sqrt(spreads[1..^1].Average(spread => spread * spread)) * double.Hypot(2.2, 1.7 * misfit);
        var ofShape = 0.085 * Math.Min(3, Nonideality(liquid, t)) / Math.Pow(Math.Max(1, sources), 0.25);
        return Math.Min(2, BetweenPapers * Vectors.Norm([0.02, ofData, ofShape]));
    }

    /// <param name="prediction">UNIFAC with its correction.</param>
    /// <param name="t">In K.</param>
    /// <param name="support">How like this pair the nearest measured one is, from 0 to 1.</param>
    public static double OfPrediction(ILiquidActivity prediction, double t, double support) =>
        BetweenPapers * (0.35 + (0.17 * Math.Min(5, Nonideality(prediction, t)))) * (1 - (0.42 * support));

    /// <summary>Like hydrocarbons mix almost ideally, the more so the nearer their sizes, whatever their data.</summary>
    public static double Bounded(double doubt, Component a, Component b) =>
        Chemistry.AreAlike(a, b) && a.MolarMass / b.MolarMass is { } ratio
            ? Math.Min(doubt, 0.08 + (0.08 * Math.Abs(Math.Log(ratio))))
            : doubt;

    /// <summary>The mean size of both ln γ∞.</summary>
    private static double Nonideality(ILiquidActivity liquid, double t)
    {
        Span<double> q = stackalloc double[PairPrior.Places];
        PairPrior.Profile(liquid, t, q);
        return (Math.Abs(q[0]) + Math.Abs(q[^1])) / 2;
    }
}
