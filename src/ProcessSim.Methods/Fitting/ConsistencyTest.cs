namespace ProcessSim.Methods;

/// <summary>
/// Van Ness's point test. By Gibbs-Duhem the pressures alone fix the vapor, so a flexible equation is fitted to them, and its vapor is
/// compared with the measured one. Fredenslund's limit on the mean difference is 0.01.
/// </summary>
internal static class ConsistencyTest
{
    private const int LeastPoints = 5;
    private const double Passes = 0.01, Fails = 0.018;

    /// <summary>Null if the data are too few, or lack T, P or y.</summary>
    public static (string Verdict, double Deviation)? Of(List<BubblePoint> points, GammaPhi parts)
    {
        if (points.Count < LeastPoints || points.Any(point => point is not { IsMeasured: (true, true), Y: not null }))
            return null;

        // An ideal vapor where the real one is not would be held against the data.
        var canBeReal = parts.Vapor is null && parts.Components.All(component => component.HasCriticalConstants());
        var deviation = Math.Min(Deviation(points, parts), canBeReal ? Deviation(points, GammaPhi.Real(parts.Components)) : 1);
        return (deviation <= Passes ? "passes" : deviation <= Fails ? "marginal" : "fails", deviation);
    }

    private static double Deviation(List<BubblePoint> points, GammaPhi parts)
    {
        var withoutVapor = points.ConvertAll(point => new BubblePoint(parts, point.Temperature, point.Pressure, point.X, null));
        var prior = new PairPrior(null, points.Average(point => point.Temperature));
        var form = new NrtlForm(prior);
        var regression = new PairRegression(form, prior, [new DataSet(withoutVapor, Trust: 10)]);
        var liquid = form.Liquid(regression.Search(form.Starts));
        withoutVapor.ForEach(point => point.Prepare(liquid));

        // A misprint is named as a suspect row, and should not condemn the rest.
        var misses = withoutVapor.Zip(points, (fitted, given) => Math.Abs(fitted.Calculate(liquid).Y - given.Y!.Value));
        return misses.Order().SkipLast(points.Count / 8).Average();
    }
}
