using static ProcessSim.Tests.Rigorous.Columns;

namespace ProcessSim.Tests.Rigorous;

/// <summary>The rigorous column against other methods and against closed forms.</summary>
public class AgreementTests
{
    private const string Tabulated = """
        components: [light, heavy]
        properties:
          {type: Tabulated, pressure: 1 atm, table: "x,y\n0.02,0.134\n0.1,0.418\n0.2,0.579\n0.4,0.729\n0.6,0.825\n0.95,0.979"}
        feeds: {feed: {flows: {light: 50 kmol/h, heavy: 50 kmol/h}, pressure: 1 atm, vapor_fraction: 0.3}}
        """;

    [Theory]
    [InlineData(BenzeneToluene, "benzene", "stages: 12, feed_stage: 6, reflux_ratio: 2, distillate_flow: 48 kmol/h")]
    [InlineData(
        BenzeneToluene, "benzene", "stages: 12, feed_stage: 4, reflux_ratio: 3, distillate_flow: 52 kmol/h, condenser: partial")]
    [InlineData(
        BenzeneToluene,
        "benzene",
        "stages: 9, feed_stage: 5, reflux_ratio: 3, distillate_flow: 50 kmol/h, q: 0.4, reboiler: total")]
    [InlineData(Beer, "ethanol", "stages: 15, feed_stage: 12, reflux_ratio: 3, distillate_flow: 12 kmol/h")]
    [InlineData(Beer, "ethanol", "stages: 15, feed_stage: 12, reflux_ratio: 3, distillate_flow: 12 kmol/h, reboiler: open_steam")]
    public void A_binary_agrees_with_Ponchon_Savarit(string mixture, string light, string settings)
    {
        var (rigorous, graphical) = (Solve(mixture, settings), Solve(mixture, settings, "PonchonSavaritColumn"));

        string[] results = [$"distillate.composition.{light}", $"bottoms.composition.{light}", "bottoms.flow", "condenser_duty"];
        foreach (var result in results)
            Close(graphical.Number($"column.{result}"), rigorous.Number($"column.{result}"), 1e-5);
    }

    [Theory]
    [InlineData(ConstantAlpha, "stages: 40, feed_stage: 20, reflux_ratio: 5, distillate_flow: 49 kmol/h")]
    [InlineData(
        ConstantAlpha, "stages: 25, feed_stage: 9, reflux_ratio: 8, distillate_flow: 50 kmol/h, q: 1.2, condenser: partial")]
    [InlineData(Tabulated, "stages: 8, feed_stage: 6, reflux_ratio: 1.2, distillate_flow: 50 kmol/h")]
    public void With_no_enthalpies_it_agrees_with_McCabe_Thiele(string mixture, string settings)
    {
        var (rigorous, graphical) = (Solve(mixture, settings), Solve(mixture, settings, "McCabeThieleColumn"));

        foreach (var result in new[] { "distillate.composition.heavy", "bottoms.composition.light", "boilup_ratio" })
            Close(graphical.Number($"column.{result}"), rigorous.Number($"column.{result}"), 1e-5);
        Assert.Null(rigorous.Value("column.reboiler_duty"));
        Assert.Null(rigorous.Value("column.diameter"));
    }

    [Fact]
    public void Near_total_reflux_it_follows_Fenske()
    {
        var result = Solve(ConstantAlpha, "stages: 30, feed_stage: 15, reflux_ratio: 1e7, distillate_flow: 50 kmol/h");

        double[] top = [.. result.Stream("column.distillate").Composition];
        double[] bottom = [.. result.Stream("column.bottoms").Composition];
        Close(Math.Pow(1.5, 30), top[0] / top[1] * bottom[1] / bottom[0], 1e-4);
    }

    /// <summary>The share left in the gas is (A - 1)/(A^(N + 1) - 1), with Lewis's N for real trays.</summary>
    [Theory]
    [InlineData(1.0)]
    [InlineData(0.6)]
    public void A_dilute_absorber_follows_Kremser(double efficiency)
    {
        const string Mixture = """
            components: [{name: nitrogen, phase: noncondensable}, benzene, {name: n-dodecane, phase: nonvolatile}]
            properties: {type: AntoineRaoult}
            feeds:
              oil: {flows: {n-dodecane: 20 mol/s}, pressure: 1 atm, temperature: 300 K}
              gas: {flows: {nitrogen: 100 mol/s, benzene: 1e-7 mol/s}, pressure: 1 atm, temperature: 300 K}
            """;
        var settings = "stages: 8, feed_stage: [1, 8], condenser: none, reboiler: none, "
            + FormattableString.Invariant($"murphree_vapor: {{3: {efficiency}}}");

        var result = Solve(Mixture, settings, feed: "[oil, gas]");

        var a = 20 / (100 * result.Profile("y.benzene")[0] / result.Profile("x.benzene")[0]);
        var stages = 7 + (Math.Log(1 + (efficiency * ((1 / a) - 1))) / Math.Log(1 / a));
        Close((a - 1) / (Math.Pow(a, stages + 1) - 1), result.Number("column.distillate.composition.benzene") / 1e-9, 1e-5);
    }

    [Fact]
    public void Heat_on_the_last_tray_takes_the_place_of_heat_in_the_reboiler()
    {
        const string Settings = "stages: 20, feed_stage: 10, reflux_ratio: 2, distillate_flow: 35 kmol/h";

        var (plain, heated) = (Solve(Aromatics, Settings), Solve(Aromatics, Settings + ", stage_duties: {19: 300 kW}"));

        Close(plain.Number("column.reboiler_duty") - 300e3, heated.Number("column.reboiler_duty"), 1e-3);
    }

    /// <summary>
    /// Off Fair's chart at 24 inches and a flow parameter near 0.05, C is 0.11 m/s. Benzene and toluene have densities near 800
    /// and 2.8 kg/m³ and a surface tension near 0.020 N/m.
    /// </summary>
    [Fact]
    public void The_diameter_follows_Fairs_chart()
    {
        var result =
            Solve(BenzeneToluene, "stages: 16, feed_stage: 8, reflux_ratio: 2, distillate_flow: 50 kmol/h, tray_spacing: 24 in");

        var volume = 150 / 3.6 * PropertyModel.GasConstant * 370 / 101325;
        var area = volume / (0.8 * 0.105 * Math.Sqrt((800 - 2.8) / 2.8)) / 0.9;
        Close(Math.Sqrt(4 * area / Math.PI), result.Number("column.diameter"), 0.06);
        Close((14 * 0.6096) + 4.2, result.Number("column.height"));
    }

    [Fact]
    public void The_charts_show_the_profile()
    {
        var result =
            Sim.Solve(Yaml(Aromatics, "stages: 20, feed_stage: 10, reflux_ratio: 2, distillate_flow: 35 kmol/h"), charts: true);

        var charts = result.Units[0].Charts;
        Assert.Equal(
            ["temperature_profile", "flow_profile", "composition_profile", "trace_profile", "residue_curves"],
            charts.Select(chart => chart.Name));
        Assert.Equal(result.Profile("temperature"), charts[0].Panels[0].Series[0].Points.Select(point => point.Y));
    }
}
