namespace ProcessSim.Methods;

/// <summary>
/// What is expected of a pair before any measurement. It speaks of q = G^E / (R T x1 x2), which runs from ln γ1∞ to ln γ2∞, and so
/// serves any equation: q's level, and apart from that its slope and curvature in 1/T, lie near those of a prediction.
/// </summary>
internal sealed class PairPrior
{
    public const int Places = 7, Count = Described + 4;

    private const int Described = 3 * Places;

    /// <summary>The slope and curvature are taken between 1/T this share above and below the middle.</summary>
    private const double Reach = 0.15;

    /// <summary>This far out in 1/T, a ln γ∞ is only kept from running wild.</summary>
    private const double FarReach = 0.4;

    private static readonly double[] Fractions = [0, 0.1, 0.3, 0.5, 0.7, 0.9, 1];

    private readonly double[] expected = new double[Described], spreads = new double[Described];

    /// <param name="prediction">Null if there is none. Then any level will do, and G^E is expected to change little with T.</param>
    /// <param name="middle">The middle of the data, in K.</param>
    /// <param name="doubt">A factor on how far the truth may lie from the prediction.</param>
    public PairPrior(ILiquidActivity? prediction, double middle, double doubt = 1)
    {
        (Middle, Prediction) = (middle, prediction);
        if (prediction is not null)
            Describe(prediction, expected);
        for (var k = 0; k < Places; k++)
        {
            var size = Math.Abs(expected[k]);
            spreads[k] = doubt * (prediction is null ? 8 : 0.4 + (0.2 * size));
            spreads[Places + k] = doubt * (prediction is null ? 0.3 : 0.1 + (0.05 * size));
            spreads[(2 * Places) + k] = doubt * (prediction is null ? 0.1 : 0.04 + (0.015 * size));
        }
    }

    public ILiquidActivity? Prediction { get; }

    public double Middle { get; }

    /// <summary>The mean of both ln γ∞ that are predicted.</summary>
    public double ExpectedNonideality => (expected[0] + expected[Places - 1]) / 2;

    /// <summary>Fills in q at each of seven compositions.</summary>
    public static void Profile(ILiquidActivity liquid, double t, Span<double> q)
    {
        Span<double> lnGamma = stackalloc double[2];
        for (var k = 0; k < Places; k++)
        {
            var x = Fractions[k];
            liquid.LnActivity(t, [x, 1 - x], lnGamma);
            q[k] = x == 0 ? lnGamma[0] : x == 1 ? lnGamma[1] : (lnGamma[0] / (1 - x)) + (lnGamma[1] / x);
        }
    }

    public void Residuals(ILiquidActivity liquid, Span<double> residuals)
    {
        Describe(liquid, residuals);

        // With no prediction: a regular solution has q in proportion to 1/T, and real ones do about half as much.
        for (var k = 0; k < Places && Prediction is null; k++)
            residuals[Places + k] -= Reach * residuals[k] / 2;
        Tame(liquid, Middle / (1 + FarReach), residuals, residuals[Described..]);
        Tame(liquid, Middle / (1 - FarReach), residuals, residuals[(Described + 2)..]);
        for (var i = 0; i < Described; i++)
            residuals[i] = (residuals[i] - expected[i]) / spreads[i];
    }

    /// <summary>Fills in by how much each ln γ∞ at a far temperature passes any change that a real liquid shows.</summary>
    private static void Tame(ILiquidActivity liquid, double t, ReadOnlySpan<double> levels, Span<double> excess)
    {
        Span<double> lnGamma = stackalloc double[2];
        for (var solute = 0; solute < 2; solute++)
        {
            var level = levels[solute * (Places - 1)];
            liquid.LnActivity(t, [solute, 1 - solute], lnGamma);
            excess[solute] = Math.Max(0, Math.Abs(lnGamma[solute] - level) - 2.5 - (0.6 * Math.Abs(level)));
        }
    }

    /// <summary>Fills in q's levels, then its slopes, then its curvatures.</summary>
    private void Describe(ILiquidActivity liquid, Span<double> result)
    {
        Span<double> cold = stackalloc double[Places], hot = stackalloc double[Places];
        Profile(liquid, Middle, result);
        Profile(liquid, Middle / (1 + Reach), cold);
        Profile(liquid, Middle / (1 - Reach), hot);
        for (var k = 0; k < Places; k++)
        {
            result[Places + k] = (cold[k] - hot[k]) / 2;
            result[(2 * Places) + k] = ((cold[k] + hot[k]) / 2) - result[k];
        }
    }
}
