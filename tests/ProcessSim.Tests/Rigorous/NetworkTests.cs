using static ProcessSim.Tests.Rigorous.Columns;

namespace ProcessSim.Tests.Rigorous;

/// <summary>Condensers, decanters and side equipment, each against another way to write the same plant.</summary>
public class NetworkTests
{
    private const string Rated = "stages: 16, feed_stage: 10, reflux_ratio: 3, distillate_flow: 34 kmol/h";
    private const string Vented = "condenser: vented, stages: 12, feed_stage: 5";

    private const string Gassy = """
        components: [hydrogen, propane, n-butane, n-hexane]
        properties: {type: PengRobinson}
        feeds:
          feed:
            flows: {hydrogen: 1 kmol/h, propane: 10 kmol/h, n-butane: 30 kmol/h, n-hexane: 59 kmol/h}
            pressure: 10 bar
            temperature: 340 K
        """;

    private static readonly string WetButanol = TwoLiquidPairs.Header("1-butanol", "water")
        + "\nfeeds: {feed: {flows: {1-butanol: 70 kmol/h, water: 30 kmol/h}, pressure: 1 atm, vapor_fraction: 0}}";

    /// <summary>The values are those of tests/cases/verdicts/vented-condenser.yaml.</summary>
    [Theory]
    [InlineData("reflux_ratio: 2, distillate_flow: 36 kmol/h, stage_temperature: {1: 323.0214 K}")]
    [InlineData("reflux_flow: 80 kmol/h, reboiler_duty: 996.8152 kW, vent_flow: 4 kmol/h")]
    [InlineData("reflux_ratio: 2, distillate_flow: 36 kmol/h, bottoms_flow: 60 kmol/h")]
    [InlineData("condenser_duty: -637.5738 kW, bottoms_flow: 60 kmol/h, stage_temperature: {1: 323.0214 K}")]
    public void A_vented_column_is_the_same_however_it_is_asked(string specifications)
    {
        var result = Solve(Gassy, $"{Vented}, {specifications}");

        Close(4 / 3.6, result.Number("column.vent.flow"), 1e-3);
        Close(0.2167648, result.Number("column.vent.composition.hydrogen"), 1e-3);
    }

    [Fact]
    public void Subcooling_is_measured_from_the_bubble_point()
    {
        var cold = Solve(Alkanes, $"{Rated}, reflux_subcooling: 15 K");
        var distillate = cold.Streams.Single(stream => stream.Name == "column.distillate").Stream!;

        var bubble = Sim.Flash(Alkanes).BubblePoint(distillate.Composition, distillate.Pressure);

        Close(bubble.Temperature - 15, distillate.State.Temperature);
    }

    [Fact]
    public void A_pumparound_to_its_own_stage_is_a_stage_duty() => AreSame(
        Solve(Aromatics, $"{Rated}, stage_duties: {{5: -100 kW}}"),
        Solve(Aromatics, $"{Rated}, pumparounds: {{loop: {{from: 5, to: 5, flow: 4000 kg/h, duty: -100 kW}}}}"));

    /// <summary>The second is heated, and returns partly as vapor.</summary>
    [Theory]
    [InlineData("from: 8, to: 3, flow: 60 kmol/h", "-120 kW")]
    [InlineData("from: 12, to: 14, flow: 40 kmol/h", "150 kW")]
    public void A_pumparound_is_the_same_by_duty_or_by_temperature(string loop, string duty)
    {
        var byDuty = Solve(Aromatics, $"{Rated}, pumparounds: {{loop: {{{loop}, duty: {duty}}}}}");
        var temperature = FormattableString.Invariant($"{byDuty.Number("column.pumparounds.loop.return_temperature"):R} K");

        AreSame(byDuty, Solve(Aromatics, $"{Rated}, pumparounds: {{loop: {{{loop}, return_temperature: {temperature}}}}}"));
    }

    [Fact]
    public void A_side_stripper_with_next_to_no_boil_up_is_a_side_draw() => AreSame(
        Solve(Aromatics, $"{Rated}, side_draws: {{cut: {{stage: 6, flow: 1500 kg/h}}}}"),
        Solve(Aromatics, $"{Rated}, side_strippers: {{cut: {{from: 6, stages: 1, flow: 1500 kg/h, boilup_ratio: 1e-8}}}}"));

    [Fact]
    public void A_decanting_condenser_is_a_stripper_with_a_decanter_and_a_recycle()
    {
        var inside = Solve(
            WetButanol,
            "stages: 8, feed_stage: 2, reflux_ratio: 19, boilup_ratio: 2, reflux_temperature: 330 K, "
            + "side_draws: {water: {stage: condenser, phase: heavy_liquid}}");

        var outside = Sim.Solve(WetButanol + """

            units:
              column: {type: RigorousColumn, feed: [tee.back, feed], feed_stage: [1, 2], stages: 8, condenser: none, boilup_ratio: 2}
              drum: {type: Decanter, feed: column.distillate, temperature: 330 K}
              tee: {type: Splitter, feed: drum.light, fractions: {back: 0.95, out: rest}}
            """);

        Close(outside.Number("drum.heavy.flow"), inside.Number("column.water.flow"));
        Close(outside.Number("drum.duty"), inside.Number("column.condenser_duty"));
        Close(outside.Number("column.bottoms.composition.water"), inside.Number("column.bottoms.composition.water"), 1e-5);
    }

    [Fact]
    public void A_draw_of_part_of_one_liquid_leaves_two()
    {
        var result = Solve(
            WetButanol,
            "stages: 8, feed_stage: 2, reflux_ratio: 3, distillate_flow: 30 kmol/h, "
            + "side_draws: {water: {stage: condenser, phase: heavy_liquid, flow: 100 kg/h}}");

        Close(100 / 3600.0, result.Number("column.water.mass_flow"));
        Assert.InRange(result.Number("column.water.composition.water"), 0.95, 1);
        Assert.Equal(2, result.Streams.Single(stream => stream.Name == "column.distillate").Stream!.State.LiquidCount);
    }

    [Theory]
    [InlineData("reflux_temperature: 400 K", ErrorCode.Infeasible, "cannot be a liquid")]
    [InlineData("reflux_temperature: 320 K, reflux_subcooling: 5 K", ErrorCode.Specification, "both set")]
    [InlineData("reflux_subcooling: 5 K, condenser: partial", ErrorCode.Specification, "needs a total condenser")]
    [InlineData("vent_flow: 1 kmol/h", ErrorCode.Specification, "only a vented condenser")]
    [InlineData("condenser: vented", ErrorCode.Specification, "takes three specifications")]
    [InlineData("side_draws: {cut: {stage: 4}}", ErrorCode.Specification, "needs a flow")]
    [InlineData("side_draws: {cut: {stage: condenser, phase: vapor, flow: 1 kmol/h}}", ErrorCode.Specification, "no vapor to draw")]
    [InlineData("side_draws: {cut: {stage: 4, phase: heavy_liquid, flow: 1 kmol/h}}", ErrorCode.Infeasible, "only one liquid")]
    [InlineData("pumparounds: {loop: {from: 6, to: 4, flow: 9 kmol/h}}", ErrorCode.Specification, "either a duty")]
    [InlineData("pumparounds: {loop: {from: 17, to: 4, flow: 9 kmol/h, duty: 0 kW}}", ErrorCode.BadValue, "no stage 17")]
    [InlineData("pumparounds: {loop: {from: 4, to: 8, flow: 300 kmol/h, duty: 0 kW}}", ErrorCode.Infeasible, "pumparound 'loop'")]
    [InlineData("side_strippers: {cut: {from: 6, stages: 3, flow: 9 kmol/h}}", ErrorCode.Specification, "takes one of")]
    [InlineData("side_strippers: {cut: {from: 6, stages: 3, flow: 9 kmol/h, steam_flow: 1 kmol/h}}", ErrorCode.Specification, "water")]
    [InlineData("side_strippers: {cut: {from: 6, stages: 3, flow: 70 kmol/h, boilup_ratio: 1}}", ErrorCode.Infeasible, "would take")]
    public void What_cannot_be_is_refused(string settings, ErrorCode code, string words)
    {
        var error = Assert.Single(Sim.Run(Yaml(Aromatics, $"{Rated}, {settings}")).Errors);

        Assert.Contains(words, error.Message, StringComparison.Ordinal);
        Assert.Contains(Wording.SnakeCase(code.ToString()).Replace('_', '-'), error.ToString(), StringComparison.Ordinal);
    }

    private static void AreSame(FlowsheetResult expected, FlowsheetResult actual)
    {
        Close(expected.Number("column.reboiler_duty"), actual.Number("column.reboiler_duty"));
        Close(expected.Number("column.distillate.composition.toluene"), actual.Number("column.distillate.composition.toluene"), 1e-5);
    }
}
