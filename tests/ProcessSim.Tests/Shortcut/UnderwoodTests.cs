using CsCheck;
using static System.FormattableString;

namespace ProcessSim.Tests.Shortcut;

public sealed class UnderwoodTests
{
    [Fact]
    public void For_a_binary_it_is_the_pinch_on_the_q_line()
    {
        var columns = Gen.Select(Gen.Double[1.1, 6], Gen.Double[0.15, 0.85], Gen.Double[-0.3, 1.4], Gen.Double[0.97, 0.9999]);
        foreach (var (alpha, z, q, xD) in columns.Take(40, seed: 1))
        {
            var result = Sim.Solve(Shortcuts.ConstantAlpha(
                [alpha, 1],
                [z, 1 - z],
                Invariant(
                    $"distillate_composition: {{c0: {xD:R}}}, bottoms_composition: {{c0: 0.005}}, q: {q:R}, reflux_ratio: 500")));

            double Y(double x) => alpha * x / (1 + ((alpha - 1) * x));
            var pinch = Bisect(x => (q * x) + ((1 - q) * Y(x)) - z, 0, 1);
            Assert.Equal(Math.Max(0, (xD - Y(pinch)) / (Y(pinch) - pinch)), result.Number("column.min_reflux"), 1e-7);
        }
    }

    /// <summary>
    /// When every component distributes, the pinch has the feed's liquid, and recoveries are linear in α (Shiras).
    /// </summary>
    [Fact]
    public void When_all_distribute_the_pinch_is_at_the_feed()
    {
        double[] alpha = [1.5, 1.4, 1.25, 1, 0.95], z = [0.1, 0.3, 0.2, 0.25, 0.15];
        var result = Sim.Solve(Shortcuts.ConstantAlpha(
            alpha, z, "distillate_recovery: {c1: 0.7}, bottoms_recovery: {c3: 0.75}, reflux_factor: 1.5"));

        var distillate = z.Select((share, i) => share * (0.25 + (0.45 * (alpha[i] - 1) / 0.4))).Sum();
        Assert.Equal((0.7 - (1.4 * 0.25)) / 0.4 / distillate, result.Number("column.min_reflux"), 9);
    }

    /// <summary>A trace changes nothing, wherever it boils and however near it draws a root to its own volatility.</summary>
    [Theory]
    [InlineData(9)]
    [InlineData(2.01)]
    [InlineData(2)]
    [InlineData(1.5)]
    [InlineData(1)]
    [InlineData(0.999)]
    public void A_trace_has_no_effect(double alpha)
    {
        const string Settings = "distillate_recovery: {c0: 0.9}, bottoms_recovery: {c1: 0.9}, reflux_factor: 1.5";
        var result = Sim.Solve(Shortcuts.ConstantAlpha([2, 1, alpha], [0.5, 0.5, 1e-18], Settings));

        Assert.Equal((0.9 / 0.5) - (2 * 0.1 / 0.5), result.Number("column.min_reflux"), 8);
    }

    [Fact]
    public void The_minimum_reflux_has_no_jump_where_a_non_key_starts_to_distribute()
    {
        var column = Sim.Load(Shortcuts.ConstantAlpha(
            [2.2, 1.8, 1.6, 1, 0.9, 0.7],
            [1, 1, 2, 2, 1, 1],
            "distillate_recovery: {c2: 0.9}, bottoms_recovery: {c3: 0.75}, q: 0.6, reflux_ratio: 50"));

        var refluxes = Enumerable.Range(0, 400)
            .Select(i => column.With("column.distillate_recovery.c2", 0.55 + (0.0011 * i)).Solve())
            .Select(result => result.Number("column.min_reflux")).ToArray();

        Assert.All(refluxes.Zip(refluxes.Skip(1), (before, after) => after - before), step => Assert.InRange(step, 0, 0.01));
    }

    [Fact]
    public void Any_mixture_gets_a_reflux_that_is_not_negative_and_products_within_the_feed()
    {
        var mixtures = Gen.Select(Gen.Double[0.001, 1.2], Gen.Double[-12, 0]).Array[3, 12];
        var columns = Gen.Select(
            mixtures, Gen.Int[0, 100], Gen.Double[0.51, 0.9999], Gen.Double[0.51, 0.9999], Gen.Double[-0.2, 1.4]);
        foreach (var (mixture, pick, top, bottom, q) in columns.Take(60, seed: 1))
        {
            var light = pick % (mixture.Length - 1);
            var heavy = Math.Min(mixture.Length - 1, light + 1 + (pick % 3));
            var keys = Invariant($"distillate_recovery: {{c{light}: {top:R}}}, bottoms_recovery: {{c{heavy}: {bottom:R}}}");
            var result = Sim.Solve(Shortcuts.ConstantAlpha(
                [.. mixture.Select((_, i) => Math.Exp(-mixture.Take(i + 1).Sum(c => c.Item1)))],
                [.. mixture.Select(c => Math.Exp(c.Item2))],
                Invariant($"{keys}, q: {q:R}, reflux_ratio: 1e10")));

            Assert.True(result.Number("column.min_reflux") >= 0);
            Assert.InRange(result.Number("column.distillate.flow"), 0, 100);
        }
    }

    private static double Bisect(Func<double, double> rising, double low, double high)
    {
        for (var i = 0; i < 60; i++)
            (low, high) = rising((low + high) / 2) > 0 ? (low, (low + high) / 2) : ((low + high) / 2, high);
        return low;
    }
}
