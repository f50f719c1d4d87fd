using static ProcessSim.Tests.Control.TestColumn;

namespace ProcessSim.Tests.Control;

public class LoopTests
{
    private const string MoreFeed = "disturbances: {at: 1 min, feed_flow_change: 10 %}";

    [Theory]
    [InlineData("partial condenser", "vapor_vent", "relative_coolant_flow", 1)]
    [InlineData("aromatics", "hot_vapor_bypass", "bypass", -1)]
    [InlineData("aromatics", "inert_gas", "exposed_area", 1)]
    [InlineData("aromatics", "coolant", "relative_coolant_flow", 1)]
    public void Each_pressure_scheme_restores_the_pressure_after_a_coolant_step(
        string name, string scheme, string moved, int direction)
    {
        var result = Named(name).Solve(
            $"control: {{pressure: {scheme}}}, duration: 4 h, disturbances: {{at: 1 min, coolant_temperature_change: 4 K}}");

        Assert.Empty(result.Warnings);
        Assert.InRange(result.Of("pressure_loop.largest_deviation"), 50, 10_000);
        Assert.InRange(result.Of("pressure_loop.settling_time"), 1, 3600);
        result.Of("final.pressure").IsNear(101_325, 1e-6);
        result.Of("final.condenser_duty").IsNear(result.Of("condenser_duty"), 1e-4);
        Assert.Equal(direction, Math.Sign(result.Response(moved)[^1] - result.Response(moved)[0]));
    }

    [Fact]
    public void The_coolant_ends_at_the_flow_that_the_exchanger_equation_needs()
    {
        var result = Aromatics.Solve("""
            control: {pressure: coolant}, equipment: {coolant_temperature: 30 degC, condenser_ua: 50 kW/K},
                duration: 4 h, disturbances: {coolant_temperature: 38 degC}
            """);

        double Capacity(double inlet) => Methods.Roots.Find(
            flow => (flow * (result.Of("distillate.temperature") - inlet) * (1 - Math.Exp(-50e3 / flow)))
                + result.Of("condenser_duty"), 1, 1e7);
        result.Response("relative_coolant_flow")[^1].IsNear(Capacity(311.15) / Capacity(303.15), 1e-4);
    }

    [Fact]
    public void With_only_vapor_to_store_heat_the_pressure_rises_by_the_gas_law()
    {
        var column =
            Aromatics with { Properties = "type: ConstantAlpha, alpha: 1.0001, reference: toluene, latent_heat: 33 kJ/mol" };

        var result = column.Solve("""
            control: {pressure: coolant, pressure_loop: {gain: 1e-9}}, equipment: {vapor_volume: 500 m3}, duration: 0.01 s,
                disturbances: {coolant_temperature_change: 5 K}
            """);

        // A fifth of the duty is lost. λ dN - V dP = δQ dt with N = P V/(R T), and T follows toluene's vapor pressure.
        var (t, p) = (result.Of("distillate.temperature"), result.Response("pressure"));
        var flash = Sim.Flash("components: [toluene]\nproperties: {type: AntoineRaoult}");
        var rise = (flash.BubblePoint([1], p[0] + 10).Temperature - flash.BubblePoint([1], p[0]).Temperature) / 10;
        var capacity = 500 * ((33e3 / (PropertyModel.GasConstant * t) * (1 - (p[0] / t * rise))) - 1);
        ((p[^1] - p[0]) / 0.01).IsNear(-result.Of("condenser_duty") / 5 / capacity, 1e-3);
    }

    [Theory]
    [InlineData("temperature_setpoint_change: 2 K", "temperature", 2)]
    [InlineData("pressure_setpoint_change: 3 kPa, over: 5 min", "pressure", 3000)]
    [InlineData("drum_level_setpoint: 52 %", "drum_level", 0.02)]
    [InlineData("sump_level_setpoint: 48 %", "sump_level", -0.02)]
    public void A_loop_follows_its_set_point(string change, string signal, double expected)
    {
        var values = Aromatics.Solve(
            $"control: {{composition: indirect, pressure: coolant}}, duration: 4 h, disturbances: {{{change}}}").Response(signal);

        (values[^1] - values[0]).IsNear(expected, 1e-3);
    }

    [Fact]
    public void A_level_gets_the_SIMC_settings_of_an_integrator()
    {
        var result = Aromatics.Solve(
            "sump_holdup: 5 kmol, equipment: {valve_lag: 4 s}, control: {sump_loop: {response_time: 60 s}}, duration: 1 s");

        var slope = result.Of("bottoms.flow") / 10_000;
        result.Of("sump_loop.gain").IsNear(1 / (slope * 64), 0.03);
        result.Of("sump_loop.integral_time").IsNear(4 * 64, 0.03);
    }

    [Fact]
    public void A_critically_damped_level_has_the_textbook_deviation_integral_and_settling_time()
    {
        // With K k' = 2/τ and τI = 2 τ, a step d in the level's rate gives the error d t exp(-t/τ). Here τ = 100 s.
        var result = Still.Solve($$"""
            holdup: 1 kmol, equipment: {valve_lag: 0.001 s}, control: {sump_loop: {gain: 4.8, integral_time: 200 s} },
                duration: 1 h, {{MoreFeed}}
            """);

        var rate = 0.1 * result.Number("feed.flow") / 2000;
        result.Of("sump_loop.largest_deviation").IsNear(rate * 100 / Math.E, 2e-3);
        result.Of("sump_loop.integral_error").IsNear(rate * 100 * 100, 2e-3);
        result.Of("sump_loop.settling_time").IsNear(574.39, 2e-3);
    }

    [Fact]
    public void A_proportional_controller_leaves_an_offset()
    {
        var result =
            Named("no heat data").Solve($"control: {{sump_loop: {{gain: 2, integral_time: none}}}}, duration: 10 h, {MoreFeed}");

        result.Response("sump_level")[^1].IsNear(0.5 + (0.2 / 2), 1e-5);
        Assert.Null(result.Value("column.sump_loop.settling_time"));
    }

    [Fact]
    public void A_saturated_valve_is_reported()
    {
        var result =
            Aromatics.Solve("control: {pressure: coolant}, duration: 1 h, disturbances: {coolant_temperature_change: 12 K}");

        Assert.Equal("saturated", result.Value("column.outcome"));
        Assert.Contains(
            result.Warnings,
            warning => warning.Message.Contains("pressure_loop saturates: its coolant valve reaches its max_flow"));
        Assert.InRange(result.Of("pressure_loop.saturated_time"), 3400, 3600);
        Assert.Equal(3, result.Response("relative_coolant_flow").Max(), 1e-4);
        Assert.True(result.Of("final.pressure") > 110_000);
    }

    [Fact]
    public void Recovery_does_not_depend_on_how_long_a_valve_was_saturated()
    {
        double Recovery(int hours) => Aromatics.Solve($$"""
            control: {pressure: coolant}, duration: {{hours + 1}} h,
                disturbances: [{coolant_temperature_change: 12 K}, {at: {{hours}} h, coolant_temperature_change: -12 K}]
            """).Of("pressure_loop.settling_time");

        Recovery(30).IsNear(Recovery(3), 0.01);
    }

    [Theory]
    [InlineData("boilup_change: -50 %", "drum_empty", "the reflux drum runs empty")]
    [InlineData("reflux_change: -60 %", "drum_full", "the reflux drum overflows")]
    [InlineData("feed_flow_change: -80 %", "sump_empty", "the sump runs empty")]
    [InlineData("feed_flow_change: 80 %", "sump_full", "the sump overflows")]
    [InlineData("feed_enthalpy_change: -70 kJ/mol", "vapor_stopped", "the vapor from stage")]
    public void An_upset_ends_the_response_and_leaves_no_measures(string change, string outcome, string message)
    {
        var sump = outcome.Contains("drum") ? 1000 : 5;

        var result = Aromatics.Solve($"sump_holdup: {sump} kmol, duration: 2 h, disturbances: {{at: 1 min, {change}}}");

        Assert.Equal(outcome, result.Value("column.outcome"));
        Assert.Contains(result.Warnings, warning => warning.Message.StartsWith(message, StringComparison.Ordinal));
        Assert.Equal(result.Of("stopped_at"), result.Response("time")[^1]);
        Assert.InRange(result.Of("stopped_at"), 60, 3600);
        Assert.Null(result.Value("column.drum_loop.integral_error"));
        Assert.Null(result.Value("column.final.pressure"));
    }

    [Fact]
    public void A_side_draw_that_takes_more_than_comes_down_dries_its_tray()
    {
        var result = Aromatics.With("side_draws: {side: {stage: 1, flow: 30 kmol/h}}").Solve(
            "drum_holdup: 100 kmol, sump_holdup: 100 kmol, duration: 1 h, disturbances: {reflux_change: -90 %}");

        Assert.Equal("tray_dry", result.Value("column.outcome"));
    }

    [Theory]
    [InlineData(9, false)]
    [InlineData(11, true)]
    public void A_level_loop_is_unstable_where_Routh_says(int integralTime, bool isStable)
    {
        // An integrator behind a valve's lag is stable under PI control only if the integral time is the longer.
        var result = Named("no heat data").Solve($$"""
            equipment: {valve_lag: 10 s}, control: {sump_loop: {gain: 20, integral_time: {{integralTime}} s} }, duration: 1 s
            """);

        Assert.Equal(isStable, result.Value("column.sump_loop.stable"));
    }

    [Theory]
    [InlineData(0.2, true)]
    [InlineData(0.28, false)]
    public void A_temperature_loop_called_unstable_swings_ever_wider(double gain, bool isStable)
    {
        var result = Aromatics.Solve($$"""
            control: {composition: indirect, temperature_loop: {gain: {{Text(gain)}}, integral_time: 2 min} }, duration: 20 min,
                disturbances: {temperature_setpoint_change: 0.01 K}
            """);

        double[] errors = [.. result.Response("temperature").Zip(
            result.Response("temperature_setpoint"), (value, wanted) => Math.Abs(value - wanted))];
        Assert.Equal(isStable, errors[^80..].Max() < errors[..80].Max());
        Assert.Equal(isStable ? "completed" : "unstable", result.Value("column.outcome"));
        Assert.Equal(!isStable, result.Warnings.Any(warning => warning.Message.Contains("the temperature_loop is unstable")));
    }

    [Fact]
    public void A_pressure_that_swings_with_the_composition_is_still_held()
    {
        var column = new TestColumn(
            "methane, ethane, propane", "type: SoaveRedlichKwong",
            "flow: 100 kmol/h, composition: {methane: 0.25, ethane: 0.39, propane: 0.36}, pressure: 30 bar, vapor_fraction: 0.2",
            "stages: 12, feed_stage: 6", "reflux_ratio: 1.5, distillate_flow: 57 kmol/h");

        var result = column.Solve(
            $"holdup: 0.3 kmol, control: {{composition: indirect, pressure: hot_vapor_bypass}}, duration: 5 h, {MoreFeed}");

        Assert.Equal("completed", result.Value("column.outcome"));
        result.Of("final.pressure").IsNear(30e5, 1e-4);
    }

    [Fact]
    public void The_first_twitch_of_a_temperature_is_not_taken_for_its_response()
    {
        // With a small drum the distillate stirs the pressure, and so the temperature, long before it changes any composition.
        var column = ColumnA with
        {
            Components = "benzene, toluene",
            Properties = "type: ConstantAlpha, alpha: 1.5, reference: toluene, latent_heat: 32 kJ/mol",
        };

        var result = column.Fed("light: 0.5, heavy", "benzene: 0.5, toluene")
            .Solve($"holdup: 0.5 kmol, control: {{composition: direct, pressure: coolant}}, duration: 5 h, {MoreFeed}");

        Assert.Empty(result.Warnings);
        Assert.InRange(result.Of("temperature_loop.gain"), 0.1, 2);
    }
}
