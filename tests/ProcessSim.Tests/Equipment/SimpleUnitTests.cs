using static ProcessSim.Tests.Equipment.Plants;

namespace ProcessSim.Tests.Equipment;

public sealed class SimpleUnitTests
{
    private const string Liquid = "temperature: 300 K, pressure: 2 bar", Gas = "temperature: 450 K, pressure: 2 bar";

    [Fact]
    public void A_compressor_follows_the_ideal_gas_formula()
    {
        var result = Sim.Solve(One(Gas, "type: Compressor, pressure: 8 bar, efficiency: 80 %"));

        var rise = 450 * (Math.Pow(4, PropertyModel.GasConstant / 35) - 1) / 0.8;
        Assert.Equal(450 + rise, result.Number("unit.temperature"), 5);
        Assert.Equal(10 * 35 * rise, result.Number("unit.power"), 1e-2);
    }

    [Fact]
    public void A_heater_adds_sensible_heat() =>
        Assert.Equal(10 * 75 * 20, Sim.Solve(One(Liquid, "type: Heater, temperature_change: 20 K")).Number("unit.duty"), 1e-6);

    [Fact]
    public void A_separator_sends_each_share_overhead()
    {
        var result = Sim.Solve(Flowsheet(
            "components: [methane, ethane, water]\nproperties: {type: PengRobinson}",
            "gas: {flows: {methane: 90 mol/s, ethane: 9 mol/s, water: 1 mol/s}, temperature: 350 K, pressure: 5 bar}",
            "dryer: {type: ComponentSeparator, feed: gas, fractions: {water: 1 %}, default_fraction: 1}"));

        Assert.Equal(99.01, result.Number("dryer.top.flow"), 9);
        Assert.Equal(0, result.Number("dryer.bottom.vapor_fraction"));
        Assert.InRange(result.Number("dryer.duty"), -45e3, -40e3);
    }

    [Fact]
    public void A_fixed_recycle_larger_than_the_feed_fills_up()
    {
        var result = Sim.Solve(Flowsheet(
            Simple,
            SimpleFeed("feed", "10", Liquid),
            "mixer: {type: Mixer, feed: [feed, tee.back]}, tee: {type: Splitter, feed: mixer.out, flows: {back: 0.9 kg/s, "
            + "onward: rest}}"));

        Assert.Equal(60, result.Number("mixer.out.flow"), 6);
    }

    [Theory]
    [InlineData(Liquid, "type: Valve, pressure: 3 bar", "infeasible", "cannot raise the pressure")]
    [InlineData(Liquid, "type: Valve", "specification", "pressure and pressure_drop")]
    [InlineData(Liquid, "type: Pump, pressure: 1 bar", "infeasible", "already at 200 kPa")]
    [InlineData(Gas, "type: Pump, pressure: 3 bar", "infeasible", "vapor fraction of 1")]
    [InlineData(Liquid, "type: Compressor, pressure: 3 bar", "infeasible", "all liquid")]
    [InlineData(Gas, "type: Expander, pressure: 3 bar", "infeasible", "cannot raise the pressure")]
    [InlineData(Liquid, "type: Heater, duty: 1 kW, temperature: 310 K", "specification", "has 2")]
    [InlineData(Liquid, "type: Heater, temperature_change: -400 K", "infeasible", "absolute zero")]
    [InlineData(Liquid, "type: Splitter, fractions: {a: 0.5, b: 0.4}", "bad-value", "add up to 0.9")]
    [InlineData(Liquid, "type: Splitter, fractions: {a: 0.7, b: 0.4, c: rest}", "bad-value", "add up to 1.1")]
    [InlineData(Liquid, "type: Splitter, fractions: {a: rest, b: rest}", "specification", "only one outlet")]
    [InlineData(Liquid, "type: Splitter, flows: {a: 1 mol/s}", "specification", "rest")]
    [InlineData(Liquid, "type: Splitter, flows: {a: 11 mol/s, b: rest}", "infeasible", "the feed is 36 kmol/h")]
    public void Refuses(string state, string settings, string code, string words) =>
        Sim.Run(One(state, settings)).Refusal(code, words);

    private static string One(string state, string settings) =>
        Flowsheet(Simple, SimpleFeed("feed", "10", state), $"unit: {{feed: feed, {settings}}}");
}
