namespace ProcessSim.Tests.Adjusting;

public class AdjustTests
{
    private const string Column = Sheets.Drum + """
          column:
            type: ShortcutFUGColumn
            feed: drum.liquid
            distillate_recovery: {benzene: 0.98}
            bottoms_recovery: {toluene: 0.98}
            light_key: benzene
            heavy_key: toluene
            reflux_ratio: 3

        """;

    private static string Entry(string vary, string between, string until, string equals) =>
        $"  - {{vary: {vary}, between: [{between}], until: {until}, equals: {equals}}}\n";

    [Fact]
    public void Finds_what_the_drums_own_specification_finds()
    {
        var direct = Sim.Solve(Sheets.Drum.Swap("temperature: 382 K", "vapor_flow: 20 kmol/h"));

        var result = Sim.Solve($"{Sheets.Drum}adjust:\n{Entry("drum.temperature", "300 K, 500 K", "drum.vapor.flow", "20 kmol/h")}");

        Assert.Equal(direct.Number("drum.temperature"), Assert.Single(result.Adjustments).Value, 1e-6);
    }

    [Fact]
    public void Reaches_a_target_of_zero()
    {
        var adiabatic = Sim.Solve(Sheets.Drum.Swap("temperature: 382 K", "duty: 0"));

        var result = Sim.Solve($"{Sheets.Drum}adjust:\n{Entry("drum.temperature", "300 K, 500 K", "drum.duty", "0")}");

        Assert.Equal(adiabatic.Number("drum.temperature"), result.Number("drum.temperature"), 1e-6);
    }

    [Fact]
    public void Searches_up_to_where_the_flowsheet_fails()
    {
        var result = Sim.Solve($"{Column}adjust:\n{Entry("column.reflux_ratio", "0.1, 50", "column.stages_fractional", "45")}");

        Assert.Equal(45, result.Number("column.stages_fractional"), 1e-5);
    }

    [Fact]
    public void Finds_a_target_on_a_hump_that_both_bounds_miss()
    {
        // Toluene's share of the liquid peaks between the bubble point and the dew point.
        var result =
            Sim.Solve($"{Sheets.Drum}adjust:\n{Entry("drum.temperature", "370 K, 390 K", "drum.liquid.composition.toluene", "0.36")}");

        Assert.Equal(0.36, result.Number("drum.liquid.composition.toluene"), 1e-8);
    }

    [Fact]
    public void Meets_several_targets_around_a_loop()
    {
        var result = Sim.Solve(Sheets.Drum.Swap("feed: crude", "feed: [crude, tee.back]")
            + "  tee: {type: Splitter, feed: drum.liquid, fractions: {back: 0.5, purge: rest}}\nadjust:\n"
            + Entry("tee.fractions.back", "0, 0.99", "tee.back.flow", "400 kmol/h")
            + Entry("crude.flow", "1 t/h, 30 t/h", "drum.vapor.flow", "60 kmol/h")
            + Entry("drum.temperature", "370 K, 395 K", "tee.purge.composition.benzene", "0.25"));

        Assert.Equal(400 / 3.6, result.Number("tee.back.flow"), 1e-4);
        Assert.Equal(60 / 3.6, result.Number("drum.vapor.flow"), 1e-5);
        Assert.Equal(380.5213, result.Number("drum.temperature"), 0.002);
        Assert.Equal(result.Number("tee.back.flow") / result.Number("drum.liquid.flow"), result.Number("tee.fractions.back"), 1e-12);
    }

    [Fact]
    public void Gives_the_values_at_both_bounds_of_a_target_out_of_reach()
    {
        var result = Sim.Run($"{Sheets.Drum}adjust:\n{Entry("drum.temperature", "360 K, 382 K", "drum.vapor_fraction", "0.9")}");

        result.Refusal("infeasible", "it is 0 at 86.85 °C and is 0.42361 at 108.85 °C");
        Assert.DoesNotContain(result.Units, unit => unit.IsSolved);
    }

    [Fact]
    public void Names_the_one_of_two_targets_that_is_out_of_reach() => Sim.Run($"{Sheets.Drum}adjust:\n"
        + Entry("drum.temperature", "360 K, 400 K", "drum.vapor_fraction", "0.5")
        + Entry("crude.flow", "10 kmol/h, 200 kmol/h", "drum.vapor.flow", "150 kmol/h"))
        .Refusal("infeasible", "drum.vapor.flow cannot reach");

    [Fact]
    public void Does_not_take_a_leap_for_an_answer() =>
        Sim.Run($"{Column}adjust:\n{Entry("column.reflux_ratio", "2.2, 5", "column.stages", "17.5")}")
            .Refusal("infeasible", "leaps from 18 to 17");

    [Theory]
    [InlineData("drum.temprature", "360 K, 400 K", "drum.duty", "0", "unknown-key", "Did you mean 'temperature'?")]
    [InlineData("drum.temperature", "360 K", "drum.duty", "0", "bad-value", "two different values")]
    [InlineData("drum.temperature", "360 K, 400 K", "drum.dutty", "0", "unknown-key", "Did you mean 'duty'?")]
    [InlineData("drum.temperature", "360 K, 400 K", "drum.duty", "5 K", "bad-value", "not of power")]
    [InlineData("drum.duty", "0, 1 MW", "drum.vapor_fraction", "0.5", "specification", "two specifications")]
    public void Refuses_a_bad_entry(string vary, string between, string until, string equals, string code, string words) =>
        Sim.Run($"{Sheets.Drum}adjust:\n{Entry(vary, between, until, equals)}").Refusal(code, words);
}
