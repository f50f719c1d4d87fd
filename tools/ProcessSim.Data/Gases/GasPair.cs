namespace ProcessSim.Data;

/// <summary>A gas and its partner, with their measurements and the interaction that fits them.</summary>
internal sealed class GasPair(Component gas, Component partner, List<GasPoint> points, int total)
{
    public Component Gas { get; } = gas;

    public Component Partner { get; } = partner;

    /// <summary>The number of measured points, of which the fit takes a sample.</summary>
    public int Total { get; } = total;

    public double MinTemperature { get; } = points.Min(point => point.T);

    public double MaxTemperature { get; } = points.Max(point => point.T);

    /// <summary>Whether the data can tell k from l.</summary>
    public bool FixesAsymmetry { get; } = !partner.IsGas() && points.Any(point => point.SeesGasPhase);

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
        Fitted = Shifted(estimate, RuleFit.Solve(points, spreads.Length, u => Rule(Shifted(estimate, u, spreads))), spreads);
        Error = MeanDeviation(Fitted);
    }

    public double MeanDeviation(Interaction interaction) => RuleFit.MeanDeviation(points, Rule(interaction));

    private PolarRule Rule(Interaction interaction) => new([Gas, Partner], [(0, 1, interaction)]);

    /// <summary>
    /// How far the three terms of k + l, and then those of l, are expected to lie from their estimates. Only water needs a θ³.
    /// </summary>
    private double[] Spreads()
    {
        var weakness = Gas.CriticalTemperature < 50 ? 5 : 1;
        double[] total = Partner.IsWater() ? [0.1, 0.5, 1.5]
            : Gas.IsHydrocarbon() && Partner.IsHydrocarbon() ? [0.015, 0.06, 0.1]
            : [0.05, 0.12, 0.2];
        double[] asymmetry = Partner.IsWater() ? [0.15, 0.4, 0.5, 6] : Partner.IsPolarLiquid() ? [0.06, 0.15]
            : Partner.IsGas() ? []
            : [0.03, 0.08];
        return [.. total.Concat(asymmetry).Select(spread => weakness * spread)];
    }

    /// <summary>The unknowns are in units of their spreads, and are the terms of a polynomial about the middle of the data.</summary>
    private Interaction Shifted(Interaction estimate, double[] unknowns, double[] spreads)
    {
        var shifts = new double[7];
        for (var i = 0; i < unknowns.Length; i++)
            shifts[i] = unknowns[i] * spreads[i];
        var middle = Trend.Theta((MinTemperature + MaxTemperature) / 2).Value;
        Trend About(double a, double b, double c) => new(a - (b * middle) + (c * middle * middle), b - (2 * c * middle), c);
        var (total, l) = (About(shifts[0], shifts[1], shifts[2]), About(shifts[3], shifts[4], shifts[5]));

        // The θ³ bends the solubility in water alone, so it goes into l with nothing taken from k.
        var bend = new Trend(-Math.Pow(middle, 3) * shifts[6], 3 * middle * middle * shifts[6], -3 * middle * shifts[6], shifts[6]);
        return new(estimate.K + total - l, estimate.L + l + bend);
    }
}
