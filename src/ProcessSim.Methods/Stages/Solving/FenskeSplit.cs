namespace ProcessSim.Methods.Stages;

/// <summary>
/// Fits Fenske's split ln(d/b) = n ln K + ln θ to compositions and recoveries, with a slight pull toward half the column's stages
/// and equal products where they leave a choice.
/// </summary>
internal sealed class FenskeSplit(ColumnLayout layout, FeedMixture mixture, SplitSpecification[] specifications, int stages)
{
    private const int EvenCuts = 12, Refinements = 60;
    private const double Pull = 1e-4, LargestLnRatio = 200;

    private static readonly NewtonOptions Rough = new() { Tolerance = 1e-3, MaxIterations = 20, Probe = 1e-5 };

    private readonly double usual = Math.Log(stages / 2.0);
    private readonly double[] bottom = new double[layout.Components.Length], lnRatio = new double[layout.Components.Length];

    /// <summary>Each component's flow in the distillate, in mol/s.</summary>
    public double[] Top { get; } = new double[layout.Components.Length];

    /// <summary>Sets <see cref="Top"/>, and returns n.</summary>
    /// <param name="distillate">Its flow in mol/s, if that is known.</param>
    public double Fit(double? distillate) =>
        distillate is null && specifications.Length == 2 && Top.Length > 1 ? ByLeastSquares() : ByCompassSearch(distillate);

    /// <summary>Two specifications are nearly straight in n and ln θ. The fit starts once between each two components.</summary>
    private double ByLeastSquares()
    {
        var best = (Stages: 0.0, LnTheta: 0.0, Mismatch: double.PositiveInfinity);
        double[] order = [.. mixture.LnK.Order()];
        for (var k = 1; k < order.Length; k++)
        {
            // The unknowns are n, and n (ln K - cut) halfway between the two components.
            var (middle, gap) = ((order[k - 1] + order[k]) / 2, order[k] - order[k - 1]);
            void Misses(ReadOnlySpan<double> x, Span<double> misses)
            {
                Divide(x[0], x[1] - (x[0] * middle));
                (misses[0], misses[1]) = (x[0] > 0 ? Miss(specifications[0]) : double.NaN, Miss(specifications[1]));
            }

            double[] fitted = [Math.Min(Math.Exp(usual), 6 / gap), 0];
            LevenbergMarquardt.Fit(Misses, 2, fitted, Rough with { Upper = [3.0 * stages, double.PositiveInfinity] });
            var lnTheta = fitted[1] - (fitted[0] * middle);
            Divide(fitted[0], lnTheta);
            var mismatch = Mismatch(Math.Log(fitted[0]), Math.Log(Top.Sum() / bottom.Sum()));
            best = mismatch < best.Mismatch ? (fitted[0], lnTheta, mismatch) : best;
        }

        Divide(best.Stages, best.LnTheta);
        return best.Stages;
    }

    /// <summary>Over ln n and ln(D/B), from the best point of a coarse grid.</summary>
    private double ByCompassSearch(double? distillate)
    {
        double MismatchAt(double lnStages, double cut)
        {
            var n = Math.Exp(lnStages);
            for (var i = 0; i < lnRatio.Length; i++)
                lnRatio[i] = Math.Clamp(n * mixture.LnK[i], -LargestLnRatio, LargestLnRatio);
            Divide(ThetaMethod.LnTheta(layout.TotalFeed, lnRatio, distillate ?? (layout.FeedFlow / (1 + Math.Exp(-cut)))));
            return Mismatch(lnStages, cut);
        }

        var best = (LnStages: usual, Cut: 0.0, Mismatch: double.PositiveInfinity);
        bool Improves(double lnStages, double cut)
        {
            var mismatch = lnStages > usual + Math.Log(2) ? double.NaN : MismatchAt(lnStages, cut);
            best = mismatch < best.Mismatch ? (lnStages, cut, mismatch) : best;
            return mismatch == best.Mismatch;
        }

        foreach (var cut in distillate is null ? StartingCuts() : [0])
        {
            for (var lnStages = usual; lnStages > -1; lnStages--)
                Improves(lnStages, cut);
        }

        double along = 0.3, across = 0.1;
        for (var turn = 0; turn < Refinements && along > 0.01; turn++)
        {
            along *= Improves(best.LnStages + along, best.Cut) || Improves(best.LnStages - along, best.Cut) ? 1.2 : 0.6;
            if (distillate is null)
                across *= Improves(best.LnStages, best.Cut + across) || Improves(best.LnStages, best.Cut - across) ? 1.2 : 0.3;
        }

        MismatchAt(best.LnStages, best.Cut);
        return Math.Exp(best.LnStages);
    }

    /// <summary>ln(D/B) at even steps, and where the cut falls between two components.</summary>
    private List<double> StartingCuts()
    {
        var cuts = Enumerable.Range(1, EvenCuts - 1).Select(k => Math.Log((double)k / (EvenCuts - k))).ToList();
        cuts.AddRange(mixture.Cuts().Select(lighter => Math.Log(lighter / Math.Max(layout.FeedFlow - lighter, 1e-12 * lighter))));
        return cuts;
    }

    private void Divide(double n, double lnTheta)
    {
        for (var i = 0; i < lnRatio.Length; i++)
            lnRatio[i] = Math.Clamp((n * mixture.LnK[i]) + lnTheta, -LargestLnRatio, LargestLnRatio);
        Divide(0);
    }

    private void Divide(double lnTheta)
    {
        for (var i = 0; i < lnRatio.Length; i++)
        {
            var ratio = Math.Exp(lnRatio[i] + lnTheta);
            (Top[i], bottom[i]) = (layout.TotalFeed[i] * ratio / (1 + ratio), layout.TotalFeed[i] / (1 + ratio));
        }
    }

    private double Miss(SplitSpecification split)
    {
        var level = split.Given.Product == ColumnProduct.Distillate ? split.Level(layout, Top, bottom) : split.Level(layout, bottom, Top);
        return double.IsFinite(level) ? level - split.Target : 0;
    }

    private double Mismatch(double lnStages, double cut)
    {
        var sum = Pull * (Math.Abs(lnStages - usual) + Math.Abs(cut));
        foreach (var split in specifications)
            sum += Math.Pow(Miss(split), 2);
        return sum;
    }
}
