namespace ProcessSim.Methods;

/// <summary>
/// Warns of the built-in pairs that leave a state in doubt. A pair's doubt is that of ln K of a trace. In a liquid x it shifts ln K_i by
/// about doubt × x_j (1 - x_i), and so the bubble pressure by the mean of those shifts over the vapor.
/// </summary>
internal static class PairDoubts
{
    /// <summary>The shifts that are worth a word: of the bubble pressure, and of any one K value.</summary>
    private const double PressureLimit = 0.06, VolatilityLimit = 0.35;

    public static void Inspect(EquilibriumState state, IReadOnlyList<PairSource> pairs, Findings findings)
    {
        foreach (var pair in pairs)
        {
            if (pair is not { Basis: not PairBasis.Given, Doubt: { } doubt })
                continue;
            var outside = Math.Max(pair.MinTemperature - state.Temperature ?? 0, state.Temperature - pair.MaxTemperature ?? 0);
            var weight = Weight(state, pair);
            if (weight * doubt > 1)
                findings.Warn(
                    pair.Basis == PairBasis.Ideal ? WarningCode.UnsuitableModel : WarningCode.EstimatedParameters, Describe(pair, doubt));
            else if (outside > 0 && pair.Basis == PairBasis.Measured && weight * Drifted(doubt, outside) > 1)
                findings.Warn(
                    WarningCode.Extrapolated, $"{pair.First} with {pair.Second} is used well outside its measured range of {Range(pair)}");
        }
    }

    /// <summary>
    /// The doubt of a pair times this passes one where the state is at a limit. Nothing depends on the pair in one phase.
    /// </summary>
    private static double Weight(EquilibriumState state, PairSource pair)
    {
        if (!state.IsSaturated && state.LiquidCount < 2)
            return 0;
        var (i, j, weight) = (pair.First.Index, pair.Second.Index, 0.0);
        foreach (var x in Consequence.Liquids(state))
        {
            double ofFirst = x[i] > 0 ? x[j] * (1 - x[i]) : 0, ofSecond = x[j] > 0 ? x[i] * (1 - x[j]) : 0;
            var ofPressure = state.IsSaturated && state.LiquidCount < 2 ? (state.Y[i] * ofFirst) + (state.Y[j] * ofSecond) : 0;
            weight = Math.Max(weight, Math.Max(ofPressure / PressureLimit, Math.Max(ofFirst, ofSecond) / VolatilityLimit));
        }

        return weight;
    }

    private static double Drifted(double doubt, double kelvins) => double.Hypot(doubt, PairDoubt.Drift * kelvins / 100);

    private static string Describe(PairSource pair, double doubt)
    {
        var (names, amount) = ($"{pair.First} with {pair.Second}", Deviation.Describe(doubt));
        return pair.Basis switch
        {
            PairBasis.Ideal => $"{names} is taken as ideal for want of data, and may be far from it; give its parameters or data to fit",
            PairBasis.Predicted => $"{names} is predicted, not measured, so a trace's K value may be {amount}",
            _ => $"the measurements of {names} are few or scattered, so a trace's K value may be {amount}",
        };
    }

    private static string Range(PairSource pair) =>
        $"{Dimension.Temperature.Format(pair.MinTemperature!.Value)} to {Dimension.Temperature.Format(pair.MaxTemperature!.Value)}";
}
