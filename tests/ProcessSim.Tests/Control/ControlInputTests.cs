using static ProcessSim.Tests.Control.TestColumn;

namespace ProcessSim.Tests.Control;

public class ControlInputTests
{
    [Theory]
    [InlineData("aromatics", "pressure: vapor_vent", "a total condenser leaves none")]
    [InlineData("partial condenser", "pressure: hot_vapor_bypass", "floods the condenser")]
    [InlineData("partial condenser", "pressure: inert_gas", "carry the inert gas away")]
    [InlineData("partial condenser", "composition: direct, pressure: vapor_vent", "both move the distillate")]
    [InlineData("stripper", "composition: direct", "has no condenser")]
    [InlineData("stripper", "pressure: coolant", "acts on the condenser")]
    [InlineData("no heat data", "composition: direct", "sensor: analyzer")]
    [InlineData("no heat data", "pressure: coolant", "has no temperatures")]
    [InlineData("aromatics", "pressure_loop: {gain: 2}", "no pressure_loop to tune")]
    [InlineData("aromatics", "drum_loop: {gain: 2, response_time: 1 min}", "Keep one")]
    public void A_scheme_that_does_not_suit_the_column_says_why(string name, string control, string reason) =>
        AssertRefused(Named(name), $"control: {{{control}}}, duration: 1 h", "specification", reason);

    [Theory]
    [InlineData("type: ConstantAlpha, alpha: 2.4, reference: toluene", "coolant", "has no enthalpies")]
    [InlineData(
        "type: ConstantAlpha, alpha: 2.4, reference: toluene, latent_heat: 32 kJ/mol", "hot_vapor_bypass", "no heat capacity")]
    [InlineData(
        "type: Tabulated, pressure: 1 atm, table: \"x,y,T [K]\\n0,0,384\\n0.4,0.62,368\\n0.8,0.91,357\\n1,1,353\"", "coolant",
        "one pressure only")]
    public void A_pressure_scheme_that_does_not_suit_the_package_says_why(string package, string scheme, string reason) =>
        AssertRefused(
            Aromatics with { Properties = package }, $"control: {{pressure: {scheme}}}, duration: 1 h", "specification", reason);

    [Theory]
    [InlineData("at: 1 min", "specification", "changes nothing")]
    [InlineData("at: 2 h, feed_flow_change: 1 %", "bad-value", "when the run is over")]
    [InlineData("feed_flow: +10 %", "bad-value", "Write feed_flow_change")]
    [InlineData("feed_flow: -10 %", "bad-value", "Write feed_flow_change")]
    [InlineData("feed_temperature: +5 degC", "bad-value", "Write feed_temperature_change")]
    [InlineData("feed_temperature: 5 K", "bad-value", "write feed_temperature_change")]
    [InlineData("feed_flow: 1 mol/s, feed_flow_change: 1 %", "specification", "change the same thing")]
    [InlineData("feed: 2, feed_flow_change: 1 %", "bad-value", "no feed 2")]
    [InlineData("feed_composition: {benzene: 0.6, toluene: 0.5}", "bad-value", "sum to 1.1")]
    [InlineData("coolant_temperature_change: 5 K", "specification", "pressure: coolant")]
    [InlineData("temperature_setpoint_change: 1 K", "specification", "composition: direct")]
    [InlineData("feed_flow_change: -60 %}, {feed_flow_change: -60 %", "bad-value", "below zero")]
    public void A_faulty_disturbance_shows_what_to_write(string disturbance, string code, string remedy) =>
        AssertRefused(Aromatics, $"duration: 1 h, disturbances: [{{{disturbance}}}]", code, remedy);

    [Theory]
    [InlineData("control: {composition: direct}", "specification", "no duration")]
    [InlineData("duration: 1 h, holdup: 1e-6 mol", "bad-value", "its unit")]
    [InlineData("duration: 10 h, interval: 0.1 s", "limit", "rows")]
    [InlineData("duration: 1 h, control: {sensor_stage: 11}", "bad-value", "no stage 11")]
    [InlineData("duration: 1 h, equipment: {condenser_ua: 50 kW/K}", "specification", "no effect")]
    [InlineData("duration: 1 h, control: {pressure: coolant}, equipment: {condenser_ua: 5 kW/K}", "infeasible", "too small")]
    [InlineData(
        "duration: 1 h, control: {pressure: inert_gas}, equipment: {coolant_temperature: 90 degC}", "infeasible", "no colder")]
    public void Faulty_settings_are_named(string settings, string code, string reason) =>
        AssertRefused(Aromatics, settings, code, reason);

    [Fact]
    public void Inside_a_recycle_the_response_starts_from_the_converged_state()
    {
        var result = Sim.Solve("""
            components: [benzene, toluene]
            properties: {type: AntoineRaoult}
            feeds:
              feed: {flow: 100 kmol/h, composition: {benzene: 0.5, toluene: 0.5}, pressure: 1 atm, vapor_fraction: 0}
            units:
              mixer: {type: Mixer, feed: [feed, splitter.back]}
              column: {type: ControlledColumn, feed: mixer.out, stages: 10, feed_stage: 5, reflux_ratio: 2.5,
                  distillate_flow: 50 kmol/h,
                       control: {composition: indirect}, duration: 1 h, disturbances: {at: 1 min, feed_flow_change: 5 %}}
              splitter: {type: Splitter, feed: column.bottoms, fractions: {back: 0.5, out: rest}}
            """, charts: true);

        result.Response("feed_flow")[0].IsNear(150 / 3.6, 1e-6);
        Assert.Contains(result.Units.Single(unit => unit.Name == "column").Charts, chart => chart.Name == "loop_response");
    }

    private static void AssertRefused(TestColumn column, string settings, string code, string text)
    {
        var error = Assert.Single(Sim.Run(column.Yaml(settings)).Errors);

        Assert.Equal(code, error.Code);
        Assert.Contains(text, $"{error.Message} {error.Hint}");
    }
}
