namespace ProcessSim.Methods;

/// <summary>
/// NRTL for a pair that was never measured: the regression with nothing but its prior, which is UNIFAC with its correction.
/// </summary>
internal static class NrtlEstimate
{
    /// <summary>The prior is all there is, so it is followed this much more closely.</summary>
    private const double Closeness = 0.1;

    /// <summary>UNIFAC for the two components alone, or null if one has no groups that it knows.</summary>
    public static ILiquidActivity? Unifac(Component first, Component second) =>
        UnifacActivity.TryCreate([first, second], UnifacTable.Completed)
            ?? UnifacActivity.TryCreate([first, second], UnifacTable.Published);

    /// <summary>The best that can be said of the two near a temperature in K, without measuring them.</summary>
    public static ILiquidActivity? Prediction(Component first, Component second, double t) =>
        Unifac(first, second) is { } unifac ? UnifacCorrection.BuiltIn.Apply(unifac, first, second, t).Liquid : null;

    /// <summary>Between room temperature and the boiling points, where such a pair is most often met.</summary>
    public static double MiddleTemperature(Component first, Component second) =>
        Math.Clamp((298 + (((first.BoilingPoint ?? 350) + (second.BoilingPoint ?? 350)) / 2)) / 2, 300, 380);

    public static BankPair? From(Component first, Component second)
    {
        // The order of a flowsheet's components must not change its numbers.
        if (string.CompareOrdinal(first.DatabankName ?? first.Name, second.DatabankName ?? second.Name) > 0)
            return From(second, first) is { } swapped ? swapped with { Parameters = swapped.Parameters.Swapped() } : null;
        if (Unifac(first, second) is not { } unifac)
            return null;

        var middle = MiddleTemperature(first, second);
        var (prediction, support) = UnifacCorrection.BuiltIn.Apply(unifac, first, second, middle);
        var form = new NrtlForm(new PairPrior(prediction, middle));
        var parameters = form.Parameters(Follow(prediction, form, middle));
        var doubt = PairDoubt.Bounded(PairDoubt.OfPrediction(prediction, middle, support), first, second);
        return new BankPair(parameters, Math.Round(0.75 * middle), Math.Round(1.35 * middle), 0, null, doubt);
    }

    /// <summary>The correction is only a Margules term, so a narrow gap that it opens where UNIFAC has none is not believed.</summary>
    public static bool ExpectsSplit(ILiquidActivity prediction, double t)
    {
        var isUnifacStable = prediction is ShiftedLiquid { Inner: var unifac } && BinaryStability.Margin(unifac, t) > 0;
        return BinaryStability.Margin(prediction, t) < (isUnifacStable ? -0.2 : 0);
    }

    /// <summary>The unknowns that come nearest to a prediction, and split only where it does.</summary>
    public static double[] Follow(ILiquidActivity prediction, NrtlForm form, double middle)
    {
        var regression = new PairRegression(form, new PairPrior(prediction, middle, Closeness), []);
        var unknowns = regression.Search(form.Starts.Take(3));
        double[] temperatures = [280, 0.9 * middle, middle, 1.15 * middle, 1.3 * middle];
        var liquid = form.Liquid(unknowns);
        if (temperatures.Any(t => BinaryStability.Margin(liquid, t) < 0))
            regression.KeepMiscible(unknowns, [.. temperatures.Where(t => !ExpectsSplit(prediction, t))]);
        return unknowns;
    }
}
