namespace ProcessSim.Methods;

/// <summary>
/// Fits one pair to all its measurements together. A residual counts as its square while it is small and as its size beyond (Huber's
/// loss), a set that misses by far more than the others loses weight, and a prior settles whatever the data leave open.
/// </summary>
internal sealed class PairRegression(PairForm form, PairPrior prior, IReadOnlyList<DataSet> sets)
{
    /// <summary>The stability that a miscible liquid keeps, and the shortfall that costs as much as one point's scatter.</summary>
    private const double LeastMargin = 0.015, MarginScatter = 0.002;

    /// <summary>A liquid that starts more stable than this is not watched, which saves time.</summary>
    private const double SafeMargin = 0.5;

    private const double Probe = 1e-5;

    /// <summary>A set that misses by this many times the usual keeps a little over half its weight.</summary>
    private const double Outlier = 2;

    /// <summary>The residual at which the loss turns from its square to its size.</summary>
    private const double Knee = 0.7;

    private readonly double[] weights = [.. sets.Select(set => set.Weight)];
    private IReadOnlyList<double>? covariance;
    private double[] watched = [];

    /// <summary>Temperatures in K at which the pair must not split.</summary>
    public IReadOnlyList<double> MiscibleAt { get; private set; } = [];

    /// <summary>Where a second gap is looked for. It costs time, so only in a pair that is expected to come near a split.</summary>
    private double[] OneGapAt { get; } = prior.ExpectedNonideality > 1.8 ? [290, 350] : [];

    private int Count => form.Unknowns.Count + PairPrior.Count + watched.Length + OneGapAt.Length + sets.Sum(set => set.ResidualCount);

    /// <summary>The best of the fits from each start.</summary>
    public double[] Search(IEnumerable<double[]> starts)
    {
        var best = starts.Select(start => (Unknowns: start, Loss: Descend(start, 12))).MinBy(trial => trial.Loss).Unknowns;
        Refine(best, rounds: sets.Count > 0 ? 2 : 1);
        return best;
    }

    /// <summary>Improves a fit, weighing the sets anew before each round.</summary>
    public void Refine(double[] unknowns, int rounds)
    {
        for (var round = 0; round < rounds; round++)
        {
            Reweigh(unknowns);
            Descend(unknowns, 25);
        }
    }

    /// <summary>Forbids a split at these temperatures from now on, and mends a fit that comes near one.</summary>
    public void KeepMiscible(double[] unknowns, IReadOnlyList<double> temperatures)
    {
        MiscibleAt = temperatures;
        if (form.Liquid(unknowns) is not { } liquid)
            return;
        watched = [.. temperatures.Where(t => BinaryStability.Margin(liquid, t) < SafeMargin)];
        if (watched.Any(t => BinaryStability.Margin(liquid, t) < LeastMargin))
            Search([[.. unknowns], form.Starts.Last()]).CopyTo(unknowns, 0);
    }

    /// <summary>
    /// The standard deviation of q at each of <see cref="PairPrior"/>'s compositions, as the data and the prior leave it.
    /// </summary>
    public double[] SpreadsAt(double[] unknowns, double t)
    {
        Descend([.. unknowns], iterations: 1);

        double[] Profile(int varied)
        {
            var (trial, q) = (unknowns.ToArray(), new double[PairPrior.Places]);
            if (varied >= 0)
                trial[varied] += Probe;
            PairPrior.Profile(form.Liquid(trial) ?? form.Liquid(unknowns)!, t, q);
            return q;
        }

        var (n, here) = (unknowns.Length, Profile(-1));
        var moved = Enumerable.Range(0, n).Select(Profile).ToArray();
        return [.. Enumerable.Range(0, PairPrior.Places).Select(k => Spread([.. moved.Select(q => (q[k] - here[k]) / Probe)]))];
    }

    /// <summary>The mean size of a set's residuals: about one if it scatters as a good one does.</summary>
    public static double Misfit(DataSet set, ILiquidActivity liquid)
    {
        var residuals = new double[set.ResidualCount];
        Fill(set, liquid, residuals);
        return residuals.Average(Math.Abs);
    }

    /// <summary>(gᵀ C g)^½, for a quantity whose gradient by the unknowns is g.</summary>
    private double Spread(double[] gradient) => covariance is null
        ? double.PositiveInfinity
        : Math.Sqrt(covariance.Select((c, at) => c * gradient[at / gradient.Length] * gradient[at % gradient.Length]).Sum());

    /// <summary>A residual whose square is 2 k² (√(1 + r²/k²) - 1), where k is the knee.</summary>
    private static double Huber(double residual) => residual * Math.Sqrt(2 / (1 + Math.Sqrt(1 + (residual * residual / (Knee * Knee)))));

    /// <summary>Returns the loss, which is infinite if the start has no value.</summary>
    private double Descend(double[] unknowns, int iterations)
    {
        foreach (var (i, unknown) in form.Unknowns.Index())
            unknowns[i] = Math.Clamp(unknowns[i], unknown.Lower, unknown.Upper);
        if (!TryPrepare(unknowns))
            return double.PositiveInfinity;
        var options = new NewtonOptions
        {
            Tolerance = 1e-3,
            Probe = Probe,
            MaxIterations = iterations,
            Lower = [.. form.Unknowns.Select(unknown => unknown.Lower)],
            Upper = [.. form.Unknowns.Select(unknown => unknown.Upper)],
        };
        var fit = LevenbergMarquardt.Fit(Residuals, Count, unknowns, options);
        covariance = fit.Covariance;
        return double.IsFinite(fit.SumOfSquares) ? fit.SumOfSquares : double.PositiveInfinity;
    }

    private bool TryPrepare(double[] unknowns)
    {
        if (form.Liquid(unknowns) is not { } binary)
            return false;
        foreach (var set in sets)
        {
            var liquid = set.Mixture?.Invoke(unknowns) ?? binary;
            foreach (var point in set.Points)
                point.Prepare(liquid);
        }

        return true;
    }

    /// <summary>A set is judged beside the others of its kind, since the equation may be unable to follow a whole kind of data.</summary>
    private void Reweigh(double[] unknowns)
    {
        if (sets.Count == 0 || !TryPrepare(unknowns))
            return;
        var binary = form.Liquid(unknowns)!;
        var misfits = sets.Select(set => Misfit(set, set.Mixture?.Invoke(unknowns) ?? binary)).ToArray();
        foreach (var kind in Enumerable.Range(0, sets.Count).GroupBy(i => (sets[i].Points[0].GetType(), sets[i].Mixture is null)))
        {
            var sorted = kind.Select(i => misfits[i]).Order().ToArray();
            var usual = Outlier * Math.Max(1, sorted[(sorted.Length - 1) / 2]);
            foreach (var i in kind)
                weights[i] = sets[i].Weight / Math.Pow(1 + Math.Pow(misfits[i] / usual, 2), 0.8);
        }
    }

    private static void Fill(DataSet set, ILiquidActivity liquid, Span<double> residuals)
    {
        for (int i = 0, at = 0; i < set.Points.Count; at += set.Points[i++].Count)
            set.Points[i].Residuals(liquid, residuals[at..]);
    }

    private void Residuals(ReadOnlySpan<double> unknowns, Span<double> residuals)
    {
        if (form.Liquid(unknowns) is not { } binary)
        {
            residuals.Fill(double.NaN);
            return;
        }

        var at = 0;
        for (; at < unknowns.Length; at++)
            residuals[at] = Huber((unknowns[at] - form.Unknowns[at].Usual) / form.Unknowns[at].Spread);
        foreach (var t in watched)
            residuals[at++] = Huber(Math.Max(0, LeastMargin - BinaryStability.Margin(binary, t)) / MarginScatter) * 3;
        foreach (var t in OneGapAt)
            residuals[at++] = Huber(Math.Max(0, BinaryStability.MiddleLiquid(binary, t)) / MarginScatter) * 3;

        prior.Residuals(binary, residuals[at..]);
        for (var end = at + PairPrior.Count; at < end; at++)
            residuals[at] = Huber(residuals[at]);
        for (var s = 0; s < sets.Count; s++)
        {
            Fill(sets[s], sets[s].Mixture?.Invoke(unknowns.ToArray()) ?? binary, residuals[at..]);
            var scale = Math.Sqrt(weights[s]);
            for (var end = at + sets[s].ResidualCount; at < end; at++)
                residuals[at] = scale * Huber(residuals[at]);
        }
    }
}
