namespace ProcessSim.Data;

/// <summary>A gas and its partner, with their measurements and the interaction that fits them.</summary>
internal sealed class GasPair(Component gas, Component partner, List<GasPoint> points, int total)
{
    /// <summary>Deviations beyond this count less and less, since some sets are plain wrong. A point with no answer counts as the second.</summary>
    private const double Scatter = 0.03, Unsolved = 1;

    /// <summary>The errors of one pair's points hang together, so they count as no more than this many independent ones.</summary>
    private const double MostPoints = 20;

    /// <summary>Of the size of normal errors. A mean that is found from the median does not mind a bad set.</summary>
    private const double MeanOverMedian = 1.18;

    private static readonly NewtonOptions Options = new() { Tolerance = 2e-4, MaxIterations = 25, MaxStep = 2, Probe = 1e-5 };

    public Component Gas { get; } = gas;

    public Component Partner { get; } = partner;

    /// <summary>The number of measured points, of which the fit takes a sample.</summary>
    public int Total { get; } = total;

    public double MinTemperature { get; } = points.Min(point => point.T);

    public double MaxTemperature { get; } = points.Max(point => point.T);

    /// <summary>Whether the data can tell k from l.</summary>
    public bool FixesAsymmetry { get; } = partner.IsPolarLiquid() && points.Any(point => point.SeesGasPhase);

    public Interaction Fitted { get; private set; }

    /// <summary>The mean relative deviation of the points that have an answer.</summary>
    public double Error { get; private set; }

    /// <summary>About how much ln K of the gas rises with k + l.</summary>
    public double Sensitivity(double t)
    {
        var rootT = Jet.Of(t).Sqrt();
        var attraction = FittedAttraction.Of(Gas).Root(rootT).Value * FittedAttraction.Of(Partner).Root(rootT).Value;
        return 1.1 * attraction / (CubicForm.PengRobinson.Covolume(Partner) * PropertyModel.GasConstant * t);
    }

    /// <summary>Fits the interaction, drawn toward an estimate wherever the data say little.</summary>
    public void Fit(Interaction estimate)
    {
        var spreads = Spreads();
        var unknowns = new double[spreads.Length];
        var weight = Math.Sqrt(Math.Min(MostPoints, points.Count) / points.Count) / Scatter;
        void Evaluate(ReadOnlySpan<double> u, Span<double> residuals)
        {
            var rule = Rule(Shifted(estimate, u, spreads));
            u.CopyTo(residuals);
            for (var i = 0; i < points.Count; i++)
            {
                var (main, other) = points[i].Deviations(rule) ?? (Unsolved, 0);
                (residuals[u.Length + (2 * i)], residuals[u.Length + (2 * i) + 1]) = (weight * Soften(main), weight * Soften(other));
            }
        }

        var room = new double[unknowns.Length + (2 * points.Count)];
        double Cost(double first)
        {
            Evaluate([first, .. unknowns[1..]], room);
            return Vectors.Norm(room);
        }

        double[] starts = [0, -0.3, 0.3, -0.7, 0.7, -1.2, 1.2, -2, 2, -3, 3, -4, -5, -6];
        unknowns[0] = starts.MinBy(Cost);
        for (var round = 0; round < 2; round++)
        {
            Evaluate(unknowns, room);
            points.ForEach(point => point.Accept());
            LevenbergMarquardt.Fit(Evaluate, room.Length, unknowns, Options);
        }

        Fitted = Shifted(estimate, unknowns, spreads);
        Error = MeanDeviation(Fitted);
    }

    public double MeanDeviation(Interaction interaction)
    {
        var rule = Rule(interaction);
        var deviations = points.Select(point => point.Deviations(rule)?.Main).OfType<double>().Where(deviation => deviation != 0);
        return deviations.Select(deviation => Math.Min(Math.Abs(deviation), 1)).DefaultIfEmpty(1).Median() * MeanOverMedian;
    }

    /// <summary>The residual whose square is the Cauchy loss.</summary>
    private static double Soften(double deviation) =>
        Math.CopySign(Scatter * Math.Sqrt(2 * Math.Log(1 + (Math.Pow(deviation / Scatter, 2) / 2))), deviation);

    private static Trend Add(Trend trend, double sign, Trend other) =>
        new(trend.C0 + (sign * other.C0), trend.C1 + (sign * other.C1), trend.C2 + (sign * other.C2));

    private PolarRule Rule(Interaction interaction) => new([Gas, Partner], [(0, 1, interaction)]);

    /// <summary>How far the three terms of k + l, and then those of l, are expected to lie from their estimates.</summary>
    private double[] Spreads()
    {
        var weakness = Gas.CriticalTemperature < 50 ? 5 : 1;
        double[] total = Partner.IsWater() ? [0.1, 0.5, 1]
            : Gas.IsHydrocarbon() && Partner.IsHydrocarbon() ? [0.015, 0.06, 0.1]
            : [0.05, 0.12, 0.2];
        double[] asymmetry = Partner.IsWater() ? [0.15, 0.4, 0.5] : Partner.IsPolarLiquid() ? [0.06, 0.15]
            : Partner.IsGas() ? []
            : [0.03, 0.08];
        return [.. total.Concat(asymmetry).Select(spread => weakness * spread)];
    }

    /// <summary>The unknowns are in units of their spreads, and are the terms of a polynomial about the middle of the data.</summary>
    private Interaction Shifted(Interaction estimate, ReadOnlySpan<double> unknowns, double[] spreads)
    {
        var shifts = new double[6];
        for (var i = 0; i < unknowns.Length; i++)
            shifts[i] = unknowns[i] * spreads[i];
        var middle = Trend.Theta((MinTemperature + MaxTemperature) / 2).Value;
        Trend About(double a, double b, double c) => new(a - (b * middle) + (c * middle * middle), b - (2 * c * middle), c);
        var (total, l) = (About(shifts[0], shifts[1], shifts[2]), About(shifts[3], shifts[4], shifts[5]));
        return new(Add(Add(estimate.K, 1, total), -1, l), Add(estimate.L, 1, l));
    }
}
