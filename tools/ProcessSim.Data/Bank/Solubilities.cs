namespace ProcessSim.Data;

/// <summary>
/// Turns points on a binary's solubility curve into tie lines. Most sources give one liquid at a time, and they differ widely, so
/// each side takes the median of a band of temperatures.
/// </summary>
internal static class Solubilities
{
    private const double Band = 10;

    /// <param name="pair">The compounds.</param>
    /// <param name="points">The first one's fraction, and whether the source calls this the liquid rich in it.</param>
    public static List<Observation> TieLines(Pair pair, IEnumerable<(double T, double X, bool? IsRich)> points)
    {
        var critical = CriticalFraction(pair);
        var sides = points.ToLookup(point => point.IsRich ?? point.X > critical, point => (point.T, Logit: Logit(point.X)));
        var (rich, lean) = (Curve(sides[true]), Curve(sides[false]));
        List<Observation> ties = [];
        foreach (var band in rich.Keys.Union(lean.Keys).Order())
        {
            var isMeasured = (Rich: rich.TryGetValue(band, out var upper), Lean: lean.TryGetValue(band, out var lower));
            var t = !isMeasured.Rich ? lower.T : !isMeasured.Lean ? upper.T : (upper.T + lower.T) / 2;
            var high = At(rich, band, t) ?? Math.Max(1, -lower.Logit / 2);
            var low = At(lean, band, t) ?? Math.Min(-1, -upper.Logit / 2);
            if (high > low + 0.4)
                ties.Add(new TwoLiquids(t, [Fraction(high), Fraction(-high)], [Fraction(low), Fraction(-low)], isMeasured));
        }

        return ties;
    }

    private static double Logit(double x) => Math.Log(x / (1 - x));

    private static double Fraction(double logit) => 1 / (1 + Math.Exp(-logit));

    /// <summary>By Flory and Huggins, the liquids merge at x1 / x2 = (V2 / V1)^1.5.</summary>
    private static double CriticalFraction(Pair pair) =>
        Fraction(1.5 * Math.Log(pair.First.LiquidDensity!.At(300) / pair.Second.LiquidDensity!.At(300)));

    private static Dictionary<int, (double T, double Logit)> Curve(IEnumerable<(double T, double Logit)> points) => points
        .GroupBy(point => (int)Math.Round((point.T - 293.15) / Band))
        .ToDictionary(band => band.Key, band => (band.Select(p => p.T).Median(), band.Select(p => p.Logit).Median()));

    /// <summary>A side's value at a temperature of a band: between its neighbours where it has them, else the nearest.</summary>
    private static double? At(Dictionary<int, (double T, double Logit)> curve, int band, double t)
    {
        if (curve.Count == 0)
            return null;
        var (below, above) = (curve.Values.Where(p => p.T <= t).ToList(), curve.Values.Where(p => p.T > t).ToList());
        if (below.Count == 0 || above.Count == 0)
            return curve.MinBy(entry => Math.Abs(entry.Key - band)).Value.Logit;
        var (from, to) = (below.MaxBy(p => p.T), above.MinBy(p => p.T));
        return double.Lerp(from.Logit, to.Logit, (t - from.T) / (to.T - from.T));
    }
}
