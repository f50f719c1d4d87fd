namespace ProcessSim.Data;

/// <summary>Fits the parameters of a binary mixing rule to measurements. Each unknown is expected to be zero, give or take one.</summary>
internal static class RuleFit
{
    /// <summary>Deviations beyond the first count less and less, since some sets are plain wrong. No answer counts as the second.</summary>
    private const double Scatter = 0.03, Unsolved = 1;

    /// <summary>The errors of one pair's points hang together, so they count as no more than this many independent ones.</summary>
    private const double MostPoints = 20;

    /// <summary>Of the size of normal errors. A mean that is found from the median does not mind a bad set.</summary>
    private const double MeanOverMedian = 1.18;

    private static readonly double[] Starts = [0, -0.3, 0.3, -0.7, 0.7, -1.2, 1.2, -2, 2, -3, 3, -4, -5, -6];
    private static readonly NewtonOptions Options = new() { Tolerance = 2e-4, MaxIterations = 25, MaxStep = 2, Probe = 1e-5 };

    /// <param name="points">The measurements.</param>
    /// <param name="count">The number of unknowns.</param>
    /// <param name="ruleOf">Makes the rule.</param>
    /// <param name="penalties">More residuals of the unknowns, or null.</param>
    public static double[] Solve(
        List<GasPoint> points, int count, Func<double[], PolarRule> ruleOf, Func<double[], double[]>? penalties = null)
    {
        penalties ??= _ => [];
        var weight = Math.Sqrt(Math.Min(MostPoints, points.Count) / points.Count) / Scatter;
        void Evaluate(ReadOnlySpan<double> u, Span<double> residuals)
        {
            var rule = ruleOf(u.ToArray());
            u.CopyTo(residuals);
            penalties(u.ToArray()).CopyTo(residuals[(count + (2 * points.Count))..]);
            for (var i = 0; i < points.Count; i++)
            {
                var (main, other) = points[i].Deviations(rule) ?? (Unsolved, 0);
                (residuals[count + (2 * i)], residuals[count + (2 * i) + 1]) = (weight * Soften(main), weight * Soften(other));
            }
        }

        var unknowns = new double[count];
        var room = new double[count + (2 * points.Count) + penalties(unknowns).Length];
        double Cost(double first)
        {
            Evaluate([first, .. unknowns[1..]], room);
            return Vectors.Norm(room);
        }

        unknowns[0] = Starts.MinBy(Cost);
        for (var round = 0; round < 2; round++)
        {
            Evaluate(unknowns, room);
            points.ForEach(point => point.Accept());
            LevenbergMarquardt.Fit(Evaluate, room.Length, unknowns, Options);
        }

        return unknowns;
    }

    /// <summary>Of the points that have an answer.</summary>
    public static double MeanDeviation(List<GasPoint> points, PolarRule rule)
    {
        var deviations = points.Select(point => point.Deviations(rule)?.Main).OfType<double>().Where(deviation => deviation != 0);
        return deviations.Select(Math.Abs).DefaultIfEmpty(1).Median() * MeanOverMedian;
    }

    /// <summary>The residual whose square is the Cauchy loss.</summary>
    private static double Soften(double deviation) =>
        Math.CopySign(Scatter * Math.Sqrt(2 * Math.Log(1 + (Math.Pow(deviation / Scatter, 2) / 2))), deviation);
}
