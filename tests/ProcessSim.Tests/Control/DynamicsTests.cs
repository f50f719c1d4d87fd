using static ProcessSim.Tests.Control.TestColumn;

namespace ProcessSim.Tests.Control;

/// <summary>The model in time against the steady column, against conservation, and against itself.</summary>
public class DynamicsTests
{
    public static TheoryData<string, string> Schemes => new()
    {
        { "aromatics", "composition: none" },
        { "aromatics", "composition: direct, pressure: hot_vapor_bypass" },
        { "depropanizer", "composition: indirect, pressure: coolant" },
        { "methanol", "composition: direct, pressure: inert_gas" },
        { "partial condenser", "composition: direct, pressure: coolant" },
        { "dissolved gas", "composition: indirect, pressure: vapor_vent" },
        { "total reboiler", "composition: indirect" },
        { "open steam", "composition: indirect" },
        { "side draws", "composition: indirect" },
        { "stripper", "composition: indirect, pressure: vapor_vent" },
        { "subcooled", "composition: indirect" },
        { "cold reflux", "composition: direct" },
        { "two liquids", "composition: direct" },
        { "no heat data", "composition: direct, sensor: analyzer" },
    };

    [Fact]
    public void The_column_with_two_liquids_has_them() =>
        Assert.Contains(2, Named("two liquids").Solve().Values("profile", "liquid_count"));

    [Theory]
    [InlineData("condenser: vented, vent_flow: 1 kmol/h", "cannot have a vented condenser")]
    [InlineData("pumparounds: {top: {from: 4, to: 2, flow: 50 kmol/h, duty: -50 kW}}", "cannot have pumparounds")]
    [InlineData("side_strippers: {side: {from: 3, stages: 3, flow: 5 kmol/h, boilup_ratio: 1}}", "cannot have side strippers")]
    [InlineData("side_draws: {water: {stage: condenser, phase: heavy_liquid}}", "cannot have a draw")]
    [InlineData("reflux_subcooling: 5 K, duration: 1 h, control: {pressure: coolant}", "cannot be given as well")]
    public void What_the_model_lacks_is_refused(string settings, string reason) =>
        Assert.Contains(Sim.Run(Methanol.Yaml(settings)).Errors, error => error.Message.Contains(reason, StringComparison.Ordinal));

    [Theory]
    [MemberData(nameof(Schemes))]
    public void With_no_disturbance_nothing_drifts(string name, string control)
    {
        var result = Named(name).Solve($"control: {{{control}}}, duration: 100 h, interval: 10 h");

        foreach (var column in result.Table("column", "response").Columns.Skip(1))
            Assert.All(
                column.Values,
                value => Assert.Equal(column.Values[0]!.Value, value!.Value, 1e-7 * (Math.Abs(column.Values[0]!.Value) + 1e-1)));
        Assert.Equal("completed", result.Value("column.outcome"));
        Assert.Equal(0, result.Of("sump_loop.settling_time"));
    }

    [Theory]
    [MemberData(nameof(Schemes))]
    public void After_a_step_it_settles_on_the_rigorous_column(string name, string control)
    {
        var column = Named(name);
        var result = column.Solve($"control: {{{control}}}, duration: 100 h, disturbances: {{at: 1 min, feed_flow_change: 8 %}}");
        var flow = Text(1.08 * result.Number("feed.flow"), "mol/s");

        // What the scheme holds is given to the steady column, which must then find all the rest.
        var sensor = control.Contains("analyzer") || control.Contains("none")
            ? $"distillate_flow: {Text(result.Of("final.distillate_flow"), "mol/s")}"
            : $"stage_temperature: {{{result.Value("column.sensor_stage")}: {Text(result.Response("temperature")[0], "K")}}}";
        var other = name == "stripper" ? ""
            : control.Contains("indirect")
                ? $", reflux_ratio: {Text(result.Response("reflux_flow")[0] / result.Of("final.distillate_flow"))}"
            : name == "no heat data"
                ? $", boilup_ratio: {Text(result.Response("boilup_flow")[0] / result.Of("final.bottoms_flow"))}"
            : $", reboiler_duty: {Text(result.Of("reboiler_duty"), "W")}";
        var steady = column.Fed(column.Feed.Split(',')[0], $"flow: {flow}").Rigorous(sensor + other);

        AssertSettledOn(steady, result);
    }

    [Theory]
    [InlineData("aromatics", "feed_composition: {benzene: 0.56}", "benzene: 0.5, toluene: 0.5", "benzene: 0.56, toluene: 0.44")]
    [InlineData("aromatics", "feed_vapor_fraction: 0.1, over: 1 h", "vapor_fraction: 0", "vapor_fraction: 0.1")]
    [InlineData("aromatics", "feed_flow: 9000 kg/h", "100 kmol/h", "9000 kg/h")]
    [InlineData("methanol", "feed_temperature_change: -20 K", "330 K", "310 K")]
    [InlineData("methanol", "feed_composition: {water: 0.55}", "methanol: 0.4, water: 0.6", "methanol: 0.45, water: 0.55")]
    [InlineData(
        "depropanizer", "feed_composition: {n-pentane: 0.5}", "0.3, n-butane: 0.3, n-pentane: 0.4",
        "0.25, n-butane: 0.25, n-pentane: 0.5")]
    public void Each_change_of_the_feed_means_what_it_does_in_the_flowsheet(
        string name, string change, string old, string replacement)
    {
        var result = Named(name).Solve($"duration: 100 h, disturbances: {{{change}}}");

        var steady = Named(name).Fed(old, replacement).Rigorous(
            $"reboiler_duty: {Text(result.Of("reboiler_duty"), "W")}, "
            + $"reflux_ratio: {Text(result.Response("reflux_flow")[0] / result.Of("final.distillate_flow"))}");

        AssertSettledOn(steady, result);
    }

    [Fact]
    public void Heat_in_the_feed_comes_out_at_the_condenser()
    {
        var result = Aromatics.Solve("duration: 100 h, disturbances: {feed_enthalpy_change: 2 kJ/mol}");

        // The products' enthalpies change a little too.
        (result.Of("condenser_duty") - result.Of("final.condenser_duty")).IsNear(2000 * result.Number("feed.flow"), 0.1);
    }

    [Theory]
    [InlineData("fixed")]
    [InlineData("inert_gas")]
    public void What_went_in_less_what_came_out_is_the_change_in_inventory(string pressure)
    {
        var result = (Aromatics with { Components = "benzene, toluene, o-xylene" }).Solve($$"""
            control: {composition: indirect, pressure: {{pressure}}}, duration: 20 min, interval: 2 s, disturbances: [
                {at: 1 min, over: 2 min, feed_flow_change: 15 %, feed_composition: {o-xylene: 0.1} },
                {at: 6 min, over: 1 min, drum_level_setpoint: 55 %}]
            """);

        foreach (var component in result.Components)
        {
            double[] Flow(string stream) =>
                [.. result.Response($"{stream}_flow").Zip(result.Response($"{stream}.{component}"), (flow, x) => flow * x)];
            var (feed, distillate, bottoms, held) =
                (Flow("feed"), Flow("distillate"), Flow("bottoms"), result.Response($"inventory.{component}"));
            double[] net = [.. feed.Select((flow, k) => flow - distillate[k] - bottoms[k])];
            var gained = 2 * (net.Sum() - ((net[0] + net[^1]) / 2));

            Assert.True(Math.Abs(gained) > 100);
            (held[^1] - held[0]).IsNear(gained, 2e-4);
        }
    }

    [Fact]
    public void A_tighter_tolerance_does_not_change_the_answer()
    {
        const string Run = "control: {composition: direct, pressure: coolant}, duration: 2 h, interval: 1 min, disturbances: "
            + "[{at: 1 min, feed_flow_change: 10 %}, {at: 5 min, coolant_temperature_change: 3 K}]";

        var (usual, tight) = (Aromatics.Solve(Run), Aromatics.Solve($"{Run}, tolerance: 1e-8"));

        Assert.True(tight.Of("time_steps") > 2 * usual.Of("time_steps"));
        string[] signals = ["temperature", "pressure", "distillate.benzene", "drum_level", "boilup_flow", "condenser_duty"];
        foreach (var name in signals)
        {
            var exact = tight.Response(name);
            Assert.All(
                usual.Response(name).Zip(exact),
                pair => Assert.Equal(pair.Second, pair.First, 2e-3 * (exact.Max() - exact.Min())));
        }

        foreach (var loop in new[] { "temperature_loop", "pressure_loop", "drum_loop", "sump_loop" })
        {
            foreach (var measure in new[] { "largest_deviation", "settling_time", "integral_error" })
                usual.Of($"{loop}.{measure}").IsNear(tight.Of($"{loop}.{measure}"), 0.01);
        }
    }

    [Fact]
    public void A_change_in_reflux_reaches_the_sump_after_the_lags_of_the_trays()
    {
        // The area between a step and its delayed copy is the sum of the lags, and the sump's level controller adds none.
        var result = Named("no heat data").Solve(
            "holdup: 1 kmol, equipment: {liquid_lag: 4 s, valve_lag: 2 s}, "
            + "duration: 10 min, interval: 1 s, disturbances: {reflux_change: 2 %}");

        var (bottoms, step) = (result.Response("bottoms_flow"), 0.02 * result.Response("reflux_flow")[0]);
        (bottoms.Sum(flow => 1 - ((flow - bottoms[0]) / step)) - 0.5).IsNear((9 * 4) + 2, 1e-3);
    }

    [Fact]
    public void A_later_change_takes_over_from_a_ramp_and_changes_add_up()
    {
        var result = Aromatics.Solve("""
            duration: 50 min, interval: 10 min, disturbances: [
                {at: 20 min, over: 20 min, feed_flow_change: -8 %}, {over: 40 min, feed_flow_change: 8 %}]
            """);

        Assert.Equal([100, 102, 104, 102, 100, 100], result.Response("feed_flow").Select(flow => Math.Round(flow * 3.6, 9)));
    }

    [Fact]
    public void A_long_run_can_be_cancelled()
    {
        var steps = Enumerable.Range(0, 900).Select(hour => $"{{at: {hour} h, feed_flow_change: {(hour % 2 == 0 ? 5 : -5)} %}}");
        var flowsheet = Sim.Load(ColumnA.Yaml(
            "control: {composition: indirect, sensor: analyzer}, duration: 1000 h, interval: 1 min, tolerance: 1e-9, "
            + $"disturbances: [{string.Join(", ", steps)}]"));
        using var cancellation = new CancellationTokenSource(200);

        Assert.ThrowsAny<OperationCanceledException>(() => flowsheet.Solve(new SolveOptions(), cancellation.Token));
    }

    private static void AssertSettledOn(FlowsheetResult steady, FlowsheetResult result)
    {
        Assert.Equal("completed", result.Value("column.outcome"));
        foreach (var product in new[] { "distillate", "bottoms" })
        {
            result.Of($"final.{product}_flow").IsNear(steady.Of($"{product}.flow"), 1e-5);
            foreach (var component in result.Components)
                Assert.Equal(
                    steady.Of($"{product}.composition.{component}"), result.Of($"final.{product}_composition.{component}"), 1e-6);
        }

        if (result.Value("column.final.condenser_duty") is double duty)
            duty.IsNear(steady.Of("condenser_duty"), 1e-5);
    }
}
