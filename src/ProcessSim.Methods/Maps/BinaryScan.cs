namespace ProcessSim.Methods;

/// <summary>Finds every azeotrope of two components: the places where their relative volatility passes through one.</summary>
internal static class BinaryScan
{
    /// <summary>A log relative volatility below this has no sign that can be trusted.</summary>
    private const double Noise = 1e-9;

    private static readonly double[] Logits =
        [-BubbleSurface.WidestLogit, -10, -7, -5, -4, -3, -2.3, -1.7, -1.2, -0.7, -0.25, 0.25, 0.7, 1.2, 1.7, 2.3, 3, 4, 5, 7, 10,
            BubbleSurface.WidestLogit];

    /// <summary>With the first component's fraction rising. At one that boils lowest, the volatility falls through one.</summary>
    public static List<(EquilibriumState State, bool BoilsLowest)> Azeotropes(BubbleSurface pair)
    {
        double LnAlpha(double logit)
        {
            Span<double> result = stackalloc double[1];
            pair.LnVolatilities([logit], result);
            return result[0];
        }

        var samples = Logits.Select(logit => (Logit: logit, Value: LnAlpha(logit))).Where(each => !(Math.Abs(each.Value) < Noise)).ToList();

        // Two azeotropes may lie between the same samples, where the volatility turns back just past one.
        for (var i = samples.Count - 2; i > 0; i--)
        {
            var (before, here, after) = (samples[i - 1], samples[i], samples[i + 1]);
            if (!(before.Value / here.Value > 1 && after.Value / here.Value > 1 && Math.Abs(here.Value) < 0.02))
                continue;
            var (logit, _) = Roots.Maximize(at => -Math.Sign(here.Value) * LnAlpha(at), before.Logit, after.Logit, 1e-3);
            samples.Insert(logit < here.Logit ? i : i + 1, (logit, LnAlpha(logit)));
        }

        List<(EquilibriumState, bool)> found = [];
        foreach (var (a, b) in samples.Zip(samples.Skip(1)).Where(each => each.First.Value * each.Second.Value < 0))
        {
            // A mixture with no bubble point ends the search, and is then refused like a jump.
            double Miss(double logit) => LnAlpha(logit) is var value && double.IsNaN(value) ? 0 : value;
            var root = Roots.Find(Miss, a.Logit, a.Value, b.Logit, b.Value, 1e-12);
            if (Math.Abs(LnAlpha(root)) < 1e-6)
                found.Add((pair.Boil(BubbleSurface.Fractions([root]))!, a.Value > 0));
        }

        return found;
    }
}
