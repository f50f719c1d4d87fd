namespace ProcessSim.Tests.Solving;

/// <summary>Feeds by volume, the values of a stream, and names for outlets.</summary>
public class StreamTests
{
    private const string Plant = """
        components: [water, n-decane]
        properties: {type: AntoineRaoult}
        feeds:
          feed: {flow: 10 m3/h, composition: {water: 1}, temperature: 300 K, pressure: 2 bar}
        units:
          heater: {type: Heater, feed: feed, temperature: 350 K}
          valve: {type: Valve, feed: hot, pressure: 1 bar}
        streams: {hot: heater.out}

        """;

    [Theory]
    [InlineData("10 m3/h", "feed.mass_flow", 9965.6 / 3600, 5e-3)]
    [InlineData("100 gpm", "feed.volume_flow", 100 * 3.785411784e-3 / 60, 1e-12)]
    [InlineData("60 L/min", "feed.volume_flow", 1e-3, 1e-12)]
    [InlineData("1000 bbl/d", "feed.mass_flow", 158.987 * 999.02 / 86400, 3e-3)]
    [InlineData("22.414 Nm3/h", "feed.flow", 1 / 3.6, 1e-4)]
    [InlineData("23.645 Sm3/h", "feed.flow", 1 / 3.6, 1e-4)]
    [InlineData("379.48 scfm", "feed.flow", 453.59237 / 60, 1e-4)]
    public void A_feed_may_be_a_volume(string flow, string address, double expected, double tolerance) =>
        Assert.Equal(expected, Sim.Solve(Plant.Swap("10 m3/h", flow)).Number(address), tolerance * expected);

    [Theory]
    [InlineData("1 m3/h", "feed.volume_flow")]
    [InlineData("1 bbl/d", "feed.standard_liquid_flow")]
    public void A_varied_flow_keeps_its_basis(string flow, string address)
    {
        var flowsheet = Sim.Load(Plant.Swap("10 m3/h", flow)).With("feed.flow", 0.002).With("feed.temperature", 360);

        Assert.Equal(0.002, flowsheet.Solve().Number(address), 1e-15);
    }

    [Fact]
    public void A_name_works_wherever_its_stream_does()
    {
        var result =
            Sim.Solve($"{Plant}adjust: {{vary: heater.temperature, between: [310 K, 380 K], until: hot.temperature, equals: 340 K}}");

        Assert.Same(result.Stream("heater.out"), result.Stream("HOT"));
        Assert.Equal(340, result.Number("hot.temperature"), 1e-3);
        Assert.Equal("hot", result.Streams.Single(stream => stream.To == "valve").Label);
    }

    [Theory]
    [InlineData("hot: heater.out}", "hot: heater.out, valve: valve.out}", "specification", "already named 'valve'")]
    [InlineData("hot: heater.out}", "hot: heater.out, warm: heater.out}", "specification", "already named 'hot'")]
    [InlineData("hot: heater.out}", "hot: heater.exit}", "unknown-name", "no stream named 'heater.exit'")]
    [InlineData("streams:", "report: {units: [t/h, kg/s]}\nstreams:", "bad-value", "both units of mass flow")]
    [InlineData("streams:", "report: {streams: [cold]}\nstreams:", "unknown-name", "no stream named 'cold'")]
    public void A_wrong_name_is_one_error(string old, string replacement, string code, string message) =>
        Sim.Run(Plant.Swap(old, replacement)).Refusal(code, message);

    [Fact]
    public void Two_phases_have_a_density_but_no_heat_capacity()
    {
        var result = Sim.Solve(Plant.Swap("temperature: 350 K", "vapor_fraction: 0.5"));
        var steam = 0.5 * 8.314462618 * result.Number("hot.temperature") / 2e5;

        Assert.Equal(0.018015 / steam, result.Number("hot.density"), 0.005);
        Assert.Null(result.Value("hot.heat_capacity"));
        Assert.Equal(0.5, result.Number("hot.liquids.1.fraction"), 1e-12);
    }
}
