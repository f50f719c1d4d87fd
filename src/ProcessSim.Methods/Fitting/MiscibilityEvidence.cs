namespace ProcessSim.Methods;

/// <summary>Tells from a pair's measurements where a fit must not split its liquid.</summary>
internal static class MiscibilityEvidence
{
    /// <summary>A fit whose stability falls below this has a wide gap, which is no accident of the equation.</summary>
    private const double WideGap = -0.25;

    /// <summary>And below this, its data are so far from ideal that no prediction overrules the gap.</summary>
    private const double SureGap = -1;

    /// <summary>In K: the step between the temperatures that are held, and how far a measured gap may reach past its data.</summary>
    private const double Step = 15;

    private const double Room = 283;

    /// <summary>The temperatures in K at which the pair is known to mix in all proportions.</summary>
    /// <param name="sets">The binary data.</param>
    /// <param name="splitAt">The temperatures at which the pair was seen to split in a larger mixture.</param>
    /// <param name="unconstrained">The fit with no such limit.</param>
    /// <param name="prediction">UNIFAC, if there is one.</param>
    public static List<double> Of(
        IReadOnlyList<DataSet> sets, IReadOnlyList<double> splitAt, ILiquidActivity unconstrained, ILiquidActivity? prediction)
    {
        var ties = sets.SelectMany(set => set.Points).OfType<TwoLiquids>().OrderBy(tie => tie.Temperature).ToList();
        List<double> covered = [.. sets.Where(CoversAllCompositions).SelectMany(set => set.Points).Select(point => point.Temperature)];
        if (ties.Count > 0)
            return BeyondCriticalPoints(ties, covered);

        var (coldest, hottest) = (covered.DefaultIfEmpty(double.NaN).Min(), covered.DefaultIfEmpty(double.NaN).Max());
        bool IsMiscible(double t)
        {
            var (margin, isExpected) = (BinaryStability.Margin(unconstrained, t), prediction is null
                || NrtlEstimate.ExpectsSplit(prediction, t));

            // Bubble points may have been measured right across a gap, so they overrule only a narrow one, or one that is not predicted.
            if (t > coldest - Step && t < hottest + Step)
                return (margin > WideGap || !isExpected) && !splitAt.Any(seen => seen > t - Step);

            // Elsewhere the prediction decides: from two ln γ∞ alone, NRTL splits many a miscible alcohol and hydrocarbon.
            return !isExpected && margin > SureGap && splitAt.Count == 0;
        }

        return [.. Grid(covered.Append(Room).Min(), covered.Append(Room + Step).Max() + (4 * Step)).Where(IsMiscible)];
    }

    /// <summary>Where the last tie line is short, the gap closes just past it.</summary>
    private static List<double> BeyondCriticalPoints(List<TwoLiquids> ties, List<double> covered)
    {
        static bool IsShort(TwoLiquids tie) => Math.Abs(Math.Log(tie.First[0] * tie.Second[1] / (tie.First[1] * tie.Second[0]))) < 2;
        List<double> held = [];
        var (low, high) = (ties[0].Temperature, ties[^1].Temperature);
        if (IsShort(ties[^1]))
            held.AddRange(Grid(high + Step, Math.Max(high + (4 * Step), covered.DefaultIfEmpty().Max())));
        if (IsShort(ties[0]) && covered.Any(t => t < low))
            held.AddRange(Grid(covered.Min(), covered.Where(t => t < low).Max()));
        return held;
    }

    private static bool CoversAllCompositions(DataSet set)
    {
        var fractions = set.Points.Select(point => (point as BubblePoint)?.X ?? (point as MixingHeat)?.X).OfType<double>();
        double[] sorted = [0, .. fractions.Order(), 1];
        return sorted.Zip(sorted[1..], (from, to) => to - from).Max() < 0.25;
    }

    private static IEnumerable<double> Grid(double low, double high)
    {
        var steps = (int)Math.Ceiling((high - low) / Step);
        return Enumerable.Range(0, Math.Max(0, steps + 1)).Select(k => steps == 0 ? low : low + ((high - low) * k / steps));
    }
}
