using ProcessSim.Tests.PhaseEquilibrium;

namespace ProcessSim.Tests.Drum;

public sealed class DecanterTests
{
    [Theory]
    [InlineData("toluene: 0.999, water: 0.001", "light")]
    [InlineData("ethanol: 0.1, water: 0.9", "heavy")]
    [InlineData("ethanol: 0.45, water: 0.55", "light")]
    [InlineData("chloroform: 1", "heavy")]
    public void A_lone_liquid_leaves_by_the_outlet_of_its_kind(string composition, string outlet) =>
        Assert.Equal(10, Settle(composition).Number($"settler.{outlet}.flow"), 1e-9);

    [Fact]
    public void Water_floats_on_chloroform()
    {
        var result = Settle("chloroform: 0.5, water: 0.5");

        Assert.InRange(result.Number("settler.light.composition.water"), 0.99, 1);
        Assert.Equal(300, result.Number("settler.temperature"), 1e-6);
        Assert.Equal((101325, 0), (result.Number("settler.pressure"), result.Number("settler.duty")));
    }

    [Fact]
    public void Slow_drops_set_the_interface_by_Stokes_law()
    {
        const string Sizing = "sizing: {drop_diameter: 50 um, residence_time: 1 min, light_density: 900 kg/m3, heavy_density: 1000 kg/m3, "
            + "light_viscosity: 3 cP, heavy_viscosity: 1 cP}";
        var result = Settle("toluene: 0.2, water: 0.8", Sizing);
        var (diameter, level) = (result.Number("settler.diameter"), result.Number("settler.interface_level"));
        var area = 2 * Math.Sqrt(level * (diameter - level)) * result.Number("settler.length");

        Assert.Equal(9.80665 * 50e-6 * 50e-6 * 100 / (18 * 3e-3), result.Number("settler.settling_velocity"), 1e-12);
        Assert.Equal(result.Number("settler.settling_velocity"), result.Number("settler.light.mass_flow") / 900 / area, 1e-12);
        Assert.InRange(result.Number("settler.heavy_residence_time"), 60, 1e5);
    }

    [Fact]
    public void Three_specifications_are_refused() => Assert.Equal(
        "specification", Assert.Single(Run("water: 1", "temperature: 300 K, pressure: 1 bar, duty: 0").Errors).Code);

    [Fact]
    public void A_loop_that_carries_two_liquids_through_a_pump_and_an_exchanger_closes()
    {
        var result = Sim.Solve($$"""
            components: [benzene, water]
            properties: {type: Nrtl, pairs: [{{SplittingMixtures.BenzeneWater}}]}
            feeds:
              vapor: {flow: 10 mol/s, composition: {benzene: 0.9, water: 0.1}, temperature: 360 K, pressure: 1 atm}
              wet: {flow: 200 mol/s, composition: {benzene: 0.2, water: 0.8}, temperature: 300 K, pressure: 1 atm}
            units:
              pump: {type: Pump, feed: [wet, split.back], pressure: 3 bar}
              condenser: {type: HeatExchanger, hot: vapor, cold: pump.out, min_approach: 20 K}
              valve: {type: Valve, feed: condenser.cold, pressure: 1 atm}
              split: {type: Splitter, feed: valve.out, fractions: {back: 0.3, on: rest} }
              settler: {type: Decanter, feed: split.on}
            """);

        Assert.Equal(2, result.Number("split.back.liquid_count"));
        Assert.Equal(200, result.Number("settler.light.flow") + result.Number("settler.heavy.flow"), 1e-5);
        Assert.InRange(result.EnergyImbalance!.Value, 0, 1e-7);
        Assert.DoesNotContain(result.Warnings, warning => warning.Code == "liquid-split");
    }

    private static FlowsheetResult Settle(string composition, string settings = "")
    {
        var result = Run(composition, settings);
        Assert.Empty(result.Errors);
        return result;
    }

    private static FlowsheetResult Run(string composition, string settings) => Sim.Run($$"""
        components: [toluene, chloroform, ethanol, water]
        properties: Unifac
        feeds:
          feed: {flow: 10 mol/s, composition: { {{composition}} }, temperature: 300 K, pressure: 1 atm}
        units:
          settler: {type: Decanter, feed: feed, {{settings}} }
        """);
}
