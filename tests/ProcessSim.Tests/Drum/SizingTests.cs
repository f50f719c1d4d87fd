using CsCheck;
using static System.FormattableString;
using static ProcessSim.Tests.Drum.Drums;

namespace ProcessSim.Tests.Drum;

public sealed class SizingTests
{
    [Fact]
    public void A_steam_drum_matches_the_method_worked_step_by_step()
    {
        var result = Sim.Load(Water.With(
                "pressure: 1 atm, vapor_fraction: 0.2, sizing: {liquid_density: 960 kg/m3, vapor_density: 0.6 kg/m3, "
                + "residence_time: 10 min}"))
            .With("feed.flow", 5 / 0.01801528).Solve();

        // 1 kg/s of steam and 4 of water: the flow parameter is 4 √(0.6/960) = 0.1, where ln K = -2.0606.
        // That is 0.12738 m/s upright, and the vessel would be 0.645 m across and 9.3 m tall. So it lies down, with 1.25 times
        // that K, at twice that diameter and three times as long.
        Assert.Equal(0.1, result.Number("drum.flow_parameter"), 9);
        Assert.Equal(0.1592, result.Number("drum.k_factor"), 4);
        Assert.Equal(6.367, result.Number("drum.max_vapor_velocity"), 3);
        Assert.Equal(2.5, result.Number("drum.liquid_volume"), 4);
        Assert.Equal(1.291, result.Number("drum.diameter"), 3);
        Assert.Equal(3.873, result.Number("drum.length"), 3);
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("vertical")]
    [InlineData("horizontal")]
    public void Any_vessel_is_well_proportioned_and_holds_both_phases(string orientation)
    {
        var drum = Sim.Load(Aromatics.With($"pressure: 1 atm, vapor_fraction: 0.5, sizing: {{orientation: {orientation}}}"));
        var fractions = Gen.OneOf(Gen.Double[0, 1], Gen.Const(0.0), Gen.Const(1.0));
        var duties = Gen.Select(Gen.Double[-3, 4], fractions, Gen.Double[10, 3600]);
        foreach (var (logFlow, fraction, time) in duties.Take(100, seed: 1))
        {
            var result = drum.With("feed.flow", Math.Pow(10, logFlow)).With("drum.vapor_fraction", fraction)
                .With("drum.sizing.residence_time", time).Solve();
            var (diameter, length) = (result.Number("drum.diameter"), result.Number("drum.length"));

            Assert.InRange(length / diameter, 3 - 1e-9, 5 + 1e-9);
            Assert.True(diameter >= result.Number("drum.min_diameter") * (1 - 1e-9));
            Assert.True(Math.PI / 4 * diameter * diameter * length >= result.Number("drum.liquid_volume") * (1 - 1e-9));
        }
    }

    [Theory]
    [InlineData(0, "no vapor")]
    [InlineData(1, "no liquid")]
    [InlineData(0.999, "it is")]
    public void Flows_outside_the_correlation_raise_a_warning(double fraction, string words)
    {
        var warning = Assert.Single(
            Sim.Solve(Aromatics.With(Invariant($"pressure: 1 atm, vapor_fraction: {fraction}, sizing: {{}}"))).Warnings);

        Assert.Equal("out-of-range", warning.Code);
        Assert.Contains(words, warning.Message);
    }
}
