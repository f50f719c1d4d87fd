namespace ProcessSim.Data;

/// <summary>
/// The kij that two liquids need beside their NRTL parameters, where the equation of state takes them near a critical point.
/// </summary>
internal sealed record HotPair(ChosenPair Liquids, Trend Kij, double MaxTemperature, int Points, double Error, double ErrorWithout)
{
    /// <summary>How large the two terms are expected to be.</summary>
    private const double ConstantSpread = 0.02, SlopeSpread = 0.3;

    public static HotPair Fit(ChosenPair liquids, List<GasPoint> points)
    {
        Trend Kij(double[] u) => new Trend(ConstantSpread * u[0], SlopeSpread * u[1]).Hot(liquids.First, liquids.Second);
        PolarRule Rule(double[] u) => (liquids with { Cubic = new(Kij(u)) }).BinaryRule();
        var sample = points.OrderBy(point => point.T).Spread(48);
        var without = RuleFit.MeanDeviation(sample, Rule([0, 0]));
        var unknowns = RuleFit.Solve(sample, 2, Rule, u => Bend(Kij(u), Trend.HotTemperature(liquids.First, liquids.Second)));
        return new(liquids, Kij(unknowns), sample[^1].T, points.Count, RuleFit.MeanDeviation(sample, Rule(unknowns)), without);
    }

    /// <summary>A kij that bends adds about 2 R T² d²k/dT² to a liquid's heat capacity, which should stay within R or so.</summary>
    private static double[] Bend(Trend kij, double onset) =>
        [.. Enumerable.Range(1, 8).Select(i => onset + (15 * i)).Select(t => 2 * t * t * kij.At(Trend.Theta(t)).Curvature)];
}
