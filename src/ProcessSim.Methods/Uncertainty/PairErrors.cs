namespace ProcessSim.Methods;

/// <summary>The error of a pair whose model states none, from how far it lies from the best that is known of that pair.</summary>
internal static class PairErrors
{
    /// <summary>Where there is nothing to hold a pair against.</summary>
    private const double OfPrediction = 0.35, OfIdeal = 1;

    /// <summary>A known miss counts as so many standard deviations, which leaves the truth inside a range of nine in ten.</summary>
    private const double Miss = 1.3;

    /// <summary>As <see cref="PairSource.Doubt"/>. Null for the user's own numbers, unless the user gave it.</summary>
    public static double? Doubt(PropertyModel model, PairSource pair)
    {
        if (pair.Doubt is not null || pair.Basis == PairBasis.Given)
            return pair.Doubt;
        var (light, heavy) = pair.First.CriticalTemperature < pair.Second.CriticalTemperature
            ? (pair.First, pair.Second)
            : (pair.Second, pair.First);
        if (Best(light, heavy) is not { PairSources: [{ Doubt: { } doubt, Basis: not PairBasis.Ideal } known] } best)
            return pair.Basis == PairBasis.Ideal ? OfIdeal : OfPrediction;

        var t = Math.Min(((known.MinTemperature + known.MaxTemperature) / 2) ?? 330, 0.8 * heavy.CriticalTemperature!.Value);
        var (i, j) = (light.Index, heavy.Index);
        List<double> misses = [LnTrace(model, i, j, t) - LnTrace(best, 0, 1, t)];
        if (t < 0.9 * light.CriticalTemperature)
            misses.Add(LnTrace(model, j, i, t) - LnTrace(best, 1, 0, t));
        return double.Hypot(doubt, Math.Sqrt(misses.Average(miss => miss * miss)) / Miss);
    }

    /// <summary>What Auto makes of the two alone.</summary>
    private static PropertyModel? Best(Component light, Component heavy)
    {
        Component[] two = [light with { Index = 0, OnlyPhase = null }, heavy with { Index = 1, OnlyPhase = null }];
        return two.All(component => component.HasCriticalConstants() && component.LnVaporPressure is not null)
            ? new Recipe(two, isCubic: light.IsGas(), given: []).Build(explain: null)
            : null;
    }

    /// <summary>
    /// ln φ of a trace in a pure liquid; less that of its own liquid if it can be one, so that no vapor pressure counts twice.
    /// </summary>
    private static double LnTrace(PropertyModel model, int solute, int solvent, double t)
    {
        var trace = model.Components[solute];
        var isLiquid = t < 0.9 * trace.CriticalTemperature;
        var p = 1e5 + (1.5 * Math.Exp(
            Math.Max(model.Components[solvent].LnVaporPressure!.At(t), isLiquid ? trace.LnVaporPressure!.At(t) : 0)));
        double In(int pure)
        {
            double[] x = new double[model.Components.Count], lnPhi = new double[x.Length];
            x[pure] = 1;
            model.LnFugacity(Phase.Liquid, t, p, x, lnPhi);
            return lnPhi[solute];
        }

        return In(solvent) - (isLiquid ? In(solute) : 0);
    }
}
