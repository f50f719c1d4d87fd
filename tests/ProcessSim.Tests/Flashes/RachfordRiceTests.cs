using CsCheck;
using ProcessSim.Methods;

namespace ProcessSim.Tests.PhaseEquilibrium;

public sealed class RachfordRiceTests
{
    [Theory]
    [InlineData(0.5, 2, 0.5)]
    [InlineData(0.3, 1e12, 1e-25)]
    [InlineData(1e-14, 1e25, 0.5)]
    [InlineData(0.5 + 1e-6, 1 + 1e-5, 1 - 1e-5)]
    public void A_binary_has_its_closed_form(double z, double k1, double k2)
    {
        var exact = (z / (1 - k2)) - ((1 - z) / (k1 - 1));
        Assert.Equal(exact, RachfordRice.Solve([z, 1 - z], [k1, k2]).Vapor, 1e-9 * exact);
    }

    [Fact]
    public void A_trace_of_liquid_keeps_its_digits() =>
        Assert.Equal(2e-14, RachfordRice.Solve([1 - 1e-14, 1e-14], [2, 1e-40]).Liquid, 1e-26);

    [Fact]
    public void One_component_is_all_liquid_or_all_vapor_whatever_the_absent_ones_would_do()
    {
        Assert.Equal((0, 1), RachfordRice.Solve([1, 0], [0.99, 1e12]));
        Assert.Equal((1, 0), RachfordRice.Solve([1, 0], [1.01, 1e-25]));
    }

    [Fact]
    public void Each_component_balances_for_any_K_and_any_trace()
    {
        var moles = Gen.OneOf(Gen.Const(0.0), Gen.Double[0.01, 1], Gen.Double[-14, 0].Select(power => Math.Pow(10, power)));
        var k = Gen.OneOf(Gen.Double[-25, 12], Gen.Double[-1, 1], Gen.Double[-1e-7, 1e-7]).Select(power => Math.Pow(10, power));
        var mixtures = Gen.Select(moles, k).Array[1, 8].Where(m => m.Any(c => c.Item1 > 0));
        var random = new PCG(1, 1);
        for (var sample = 0; sample < 20_000; sample++)
        {
            var mixture = mixtures.Generate(random, null, out _);
            double[] z = [.. mixture.Select(c => c.Item1 / mixture.Sum(d => d.Item1))], ks = [.. mixture.Select(c => c.Item2)];
            double[] x = new double[z.Length], y = new double[z.Length];
            var (vapor, liquid) = RachfordRice.Solve(z, ks);
            var ratio = RachfordRice.Divide(z, ks, vapor, liquid, x, y);
            Assert.True((vapor == 0 || ratio > 1 - 1e-13) && (liquid == 0 || ratio < 1 + 1e-13));
            for (var i = 0; i < z.Length; i++)
                Assert.Equal(z[i], (liquid * x[i]) + (vapor * y[i]), 1e-13 * z[i]);
        }
    }
}
