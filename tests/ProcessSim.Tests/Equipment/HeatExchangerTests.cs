using static System.FormattableString;
using static ProcessSim.Tests.Equipment.Plants;

namespace ProcessSim.Tests.Equipment;

public sealed class HeatExchangerTests
{
    private const string Warm = "temperature: 360 K, pressure: 1 atm", Steam = "vapor_fraction: 1, temperature: 400 K";

    /// <summary>The hot stream has 750 W/K and the cold one 1500 W/K.</summary>
    [Theory]
    [InlineData("counter", 0.5)]
    [InlineData("counter", 4)]
    [InlineData("counter", 1000)]
    [InlineData("parallel", 2)]
    [InlineData("parallel", 1000)]
    public void Effectiveness_follows_the_number_of_transfer_units(string arrangement, double ntu)
    {
        var result = Sim.Solve(Exchanger(Warm, Invariant($"ua: {750 * ntu} W/K, arrangement: {arrangement}")));

        var expected = arrangement == "counter"
            ? (1 - Math.Exp(-0.5 * ntu)) / (1 - (0.5 * Math.Exp(-0.5 * ntu)))
            : (1 - Math.Exp(-1.5 * ntu)) / 1.5;
        Assert.Equal(expected, result.Number("hx.effectiveness"), 7);
        Assert.Equal(expected * 750 * 60, result.Number("hx.duty"), 1e-2);
    }

    [Fact]
    public void Condensing_steam_is_a_wall_at_one_temperature()
    {
        var result = Sim.Solve(Exchanger(Steam, "ua: 1500 W/K"));

        Assert.Equal(400 - (100 / Math.E), result.Number("hx.cold_outlet_temperature"), 5);
    }

    [Fact]
    public void A_cross_at_the_dew_point_is_refused_though_both_ends_are_apart()
    {
        // Superheated steam that condenses at 330 K cannot warm the water to 365 K, although it enters at 450 K.
        var flowsheet = Exchanger("temperature: 450 K, pressure: 17.1 kPa", "cold_outlet_temperature: 365 K");

        Sim.Run(flowsheet).Refusal("infeasible", "cross inside");
    }

    [Theory]
    [InlineData(Warm, "hot_outlet_temperature: 295 K", "infeasible", "At most 45 kW")]
    [InlineData(Warm, "cold_outlet_temperature: 325 K, arrangement: parallel", "infeasible", "At most 30 kW")]
    [InlineData(Warm, "duty: 1000 MW", "infeasible", "At most 45 kW")]
    [InlineData(Warm, "hot_outlet_temperature: 365 K", "infeasible", "from the cold stream to the hot one")]
    [InlineData(Warm, "min_approach: 70 K", "infeasible", "only 60 K apart")]
    [InlineData("temperature: 290 K, pressure: 1 atm", "ua: 1 kW/K", "infeasible", "Swap hot and cold")]
    [InlineData(Warm, "ua: 1 kW/K, duty: 1 kW", "specification", "has 2: duty, ua")]
    public void Refuses(string hot, string settings, string code, string words) =>
        Sim.Run(Exchanger(hot, settings)).Refusal(code, words);

    [Fact]
    public void With_one_side_empty_the_other_passes_through()
    {
        var result = Sim.Load(Exchanger(Warm, "hot_outlet_temperature: 320 K")).With("water.flow", 0).Solve();

        Assert.Equal(360, result.Number("hx.hot.temperature"), 9);
        Assert.Contains(result.Warnings, warning => warning.Code == "no-flow");
    }

    [Theory]
    [InlineData("ua: 3000 W/K")]
    [InlineData("cold_outlet_temperature: 340 K")]
    [InlineData("hot_outlet_temperature: 310 K")]
    [InlineData("min_approach: 10 K")]
    public void A_feed_effluent_loop_converges_from_nothing(string specification)
    {
        // Equal streams keep one difference: the heater's 10 K. Four transfer units then recover 40 K.
        var heater = specification.StartsWith("ua", StringComparison.Ordinal) ? "duty: 7.5 kW" : "temperature: 350 K";
        var result = Sim.Solve(Flowsheet(
            Simple,
            SimpleFeed("feed", "10", "temperature: 300 K, pressure: 1 atm"),
            $"hx: {{type: HeatExchanger, cold: feed, hot: heater.out, {specification}}}, heater: "
            + $"{{type: Heater, feed: hx.cold, {heater}}}"));

        Assert.Equal(340, result.Number("hx.cold.temperature"), 4);
        Assert.Equal(310, result.Number("hx.hot.temperature"), 4);
    }

    private static string Exchanger(string hot, string settings) => Flowsheet(
        Simple,
        $"{SimpleFeed("source", "10", hot)}, {SimpleFeed("water", "20", "temperature: 300 K, pressure: 5 bar")}",
        $"hx: {{type: HeatExchanger, hot: source, cold: water, {settings}}}");
}
