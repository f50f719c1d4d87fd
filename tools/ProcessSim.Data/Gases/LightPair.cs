namespace ProcessSim.Data;

/// <summary>
/// NRTL fitted inside the equation of state, for a liquid so volatile that it is never without one: ammonia, the butanes, dimethyl ether.
/// It is drawn toward the bank's, which has also seen the pair's liquid splits and heats of mixing.
/// </summary>
internal sealed record LightPair(
    ChosenPair Liquids, double MinTemperature, double MaxTemperature, int Points, double Error, double ErrorBefore)
{
    /// <summary>How far ln γ is expected to lie from the bank's, where that fits well.</summary>
    private const double Leeway = 0.3;

    private static readonly double[] Anchors = [0, 0.2, 0.5, 0.8, 1];

    public static LightPair Fit(ChosenPair liquids, List<GasPoint> points)
    {
        var sample = points.OrderBy(point => point.T).Spread(96);
        var (bank, middle) = (liquids.Nrtl!, sample[sample.Count / 2].T);
        ChosenPair Shifted(double[] u) => liquids with { Nrtl = Shift(bank, u, middle) };
        double[] temperatures = [liquids.Source.MinTemperature!.Value, Math.Min(liquids.Source.MaxTemperature!.Value, middle)];
        var (usual, leeway) = (Profile(bank, temperatures), Leeway + (10 * liquids.Source.Error ?? 0));
        double[] Departure(double[] u) =>
            [.. Profile(Shift(bank, u, middle), temperatures).Zip(usual, (now, before) => (now - before) / leeway)];

        var before = RuleFit.MeanDeviation(sample, liquids.BinaryRule());
        var fitted = Shifted(RuleFit.Solve(sample, 7, u => Shifted(u).BinaryRule(), Departure));
        return new(fitted, sample[0].T, sample[^1].T, points.Count, RuleFit.MeanDeviation(sample, fitted.BinaryRule()), before);
    }

    /// <summary>For a pair that the bank lacks. Henry's constants fix only one end, so both τ are taken alike.</summary>
    public static LightPair FromSolubility(Component gas, Component water, List<GasPoint> points)
    {
        ChosenPair Pair(double[] u)
        {
            double b = 1500 * u[1], a = (1.5 * u[0]) - (b / 298.15);
            return ChosenPair.Ideal(gas, water) with { Nrtl = new(a, b, a, b, 0.2) };
        }

        var fitted = Pair(RuleFit.Solve(points, 2, u => Pair(u).BinaryRule()));
        var error = RuleFit.MeanDeviation(points, fitted.BinaryRule());
        return new(fitted, points.Min(point => point.T), points.Max(point => point.T), points.Count, error, double.NaN);
    }

    /// <summary>Each τ shifts by a value, a slope and a curvature about the middle temperature; the last unknown shifts α.</summary>
    private static NrtlParameters Shift(NrtlParameters p, double[] u, double middle)
    {
        (double A, double B, double E) Terms(double value, double slope, double curvature) =>
            (value - slope - (curvature * (1 + Math.Log(middle))), (slope + curvature) * middle, curvature);
        var (ij, ji) = (Terms(0.7 * u[0], 2 * u[1], 4 * u[2]), Terms(0.7 * u[3], 2 * u[4], 4 * u[5]));
        return new(p.Aij + ij.A, p.Bij + ij.B, p.Aji + ji.A, p.Bji + ji.B, p.Alpha + (0.1 * u[6]), p.Eij + ij.E, p.Eji + ji.E);
    }

    /// <summary>ln(γ1 / γ2) across the compositions.</summary>
    private static double[] Profile(NrtlParameters parameters, double[] temperatures)
    {
        var (liquid, lnGamma) = (new NrtlActivity(2, [(0, 1, parameters)]), new double[2]);
        double Ratio(double t, double x)
        {
            liquid.LnActivity(t, [x, 1 - x], lnGamma);
            return lnGamma[0] - lnGamma[1];
        }

        return [.. temperatures.SelectMany(_ => Anchors, Ratio)];
    }
}
