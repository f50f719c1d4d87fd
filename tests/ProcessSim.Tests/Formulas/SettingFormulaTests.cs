using System.Text.Json;

namespace ProcessSim.Tests.Formulas;

/// <summary>Formulas in a flowsheet, each against the same flowsheet with the number written out.</summary>
public sealed class SettingFormulaTests : IDisposable
{
    private const string Column = """
          column:
            type: RigorousColumn
            feed: crude
            stages: 16
            feed_stage: 8
            reflux_ratio: 3
            distillate_flow: 30 kmol/h

        """;

    private static readonly string Cut = Sheets.Drum.Swap("382 K", "= values.cut - 2 K") + "values: {cut: 384 K}\n";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("crude.flow", "= values.two * 50 kmol/h", "100 kmol/h")]
    [InlineData("crude.flow", "= values.two * 4 t/h", "8 t/h")]
    [InlineData("crude.flow", "= values.two * 5 m3/h", "10 m3/h")]
    [InlineData("crude.composition", "{benzene: = 1 / values.two, toluene: = max(0.1, 1 - 1 / values.two)}",
        "{benzene: 0.5, toluene: 0.5}")]
    [InlineData("crude.temperature", "= 25 degC + values.two * 20 K", "65 degC")]
    [InlineData("column.feed_stage", "= column.stages / values.two - 1", "7")]
    [InlineData("column.feed_stage", "[= round(column.stages / 3)]", "5")]
    [InlineData("column.pressure", "= crude.pressure / values.two", "1 bar")]
    [InlineData("column.distillate_flow", "= 0.8 * crude.flows.benzene", "28 kmol/h")]
    [InlineData("column.distillate_flow", "= crude.mass_flow * 0 + 2 t/h", "2 t/h")]
    [InlineData("column.properties", "{type: ConstantAlpha, alpha: {benzene: = 3 * values.two, toluene: 2, o-xylene: 1}}",
        "{type: ConstantAlpha, alpha: {benzene: 6, toluene: 2, o-xylene: 1}}")]
    [InlineData("column.properties", "{type: ConstantAlpha, alpha: {benzene: = crude.flow / 20 kmol/h, toluene: 2, o-xylene: 1}}",
        "{type: ConstantAlpha, alpha: {benzene: 5, toluene: 2, o-xylene: 1}}")]
    public void A_formula_gives_what_its_value_gives(string address, string formula, string number)
    {
        const string Purity = "column.distillate.composition.benzene";
        var flowsheet = Sim.Load(Sheets.Aromatics + Column + "values: {two: 2}");

        var (calculated, written) = (flowsheet.With($"{address}={formula}").Solve(), flowsheet.With($"{address}={number}").Solve());

        Assert.Empty(calculated.Recycles);
        Assert.Equal(written.Number(Purity), calculated.Number(Purity), 1e-9);
    }

    [Fact]
    public void A_changed_value_reaches_the_main_package_and_settings_that_must_change_together()
    {
        const string Binary = """
            components: [a, b]
            properties: {type: ConstantAlpha, alpha: = values.alpha}
            values: {alpha: 2}
            feeds:
              feed: {flow: 1 mol/s, composition: {a: 0.5, b: 0.5}, pressure: 1 atm, vapor_fraction: 0}
            units:
              column: {type: RigorousColumn, feed: feed, stages: 30, feed_stage: = column.stages / 2,
                       reflux_ratio: 2, distillate_flow: 0.5 mol/s}
            """;
        var written = Binary.Swap("= values.alpha", "3").Swap("30", "8").Swap("= column.stages / 2", "4");

        var changed = Sim.Load(Binary).With("values.alpha", 3).With("column.stages", 8).Solve();

        Assert.Equal(Sim.Solve(written).Number("column.distillate.composition.a"),
            changed.Number("column.distillate.composition.a"), 1e-12);
    }

    [Fact]
    public void A_number_set_over_a_formula_takes_its_place()
    {
        var flowsheet = Sim.Load(Cut);

        Assert.Equal(382, flowsheet.Setting("drum.temperature"));
        Assert.Equal(380, flowsheet.With("DRUM.Temperature", 380).With("values.cut", 390).Solve().Number("drum.temperature"), 1e-9);
    }

    [Fact]
    public void A_feed_follows_a_result_wherever_it_stands_in_the_file()
    {
        var result = Sim.Solve(Sheets.Drum.Swap("units:", """
              solvent: {flows: {toluene: = 1.5 * drum.vapor.flow}, temperature: 300 K, pressure: = drum.liquid.pressure}
            units:
              mixer: {type: Mixer, feed: [solvent, drum.liquid]}
            """));

        Assert.Empty(result.Recycles);
        Assert.Equal(1.5 * Sheets.DrumVaporFraction * 100 / 3.6, result.Number("solvent.flow"), 1e-5);
    }

    [Fact]
    public void A_make_up_feed_holds_the_flow_round_a_recycle()
    {
        var result = Sim.Solve(Sheets.Aromatics.Swap("units:", """
              makeup: {flows: {o-xylene: = 500 kmol/h - cut.bottom.flows.o-xylene}, temperature: 360 K, pressure: 2 bar}
            units:
              cut: {type: ComponentSeparator, feed: [crude, makeup, cut.bottom], fractions: {benzene: 1, toluene: 1, o-xylene: 0.1}}
            """));

        // A tenth of the 530 kmol/h leaves, and the crude brings 30 of it.
        Assert.Equal(23 / 3.6, result.Number("makeup.flow"), 1e-6);
        Assert.Equal(["cut.bottom", "makeup.flows.o-xylene"], result.Recycles[0].Tears);
    }

    [Theory]
    [InlineData("")]
    [InlineData("recycles: {guesses: {column.reflux_ratio: 9}}")]
    public void A_setting_can_follow_its_own_units_result(string guess)
    {
        const string Shortcut = Sheets.Aromatics + """
              column: {type: ShortcutFUGColumn, feed: crude, light_key: benzene, heavy_key: toluene,
                       distillate_recovery: {benzene: 0.99}, bottoms_recovery: {toluene: 0.99}, reflux_factor: 1.3}

            """;

        var result = Sim.Solve(Shortcut.Swap("reflux_factor: 1.3", "reflux_ratio: = 1.3 * column.min_reflux") + guess);

        Assert.Equal(Sim.Solve(Shortcut).Number("column.reboiler_duty"), result.Number("column.reboiler_duty"), 0.1);
    }

    [Fact]
    public void A_loop_that_plain_passes_would_drive_apart_is_closed()
    {
        var result = Sim.Solve(Sheets.Aromatics
            + "  heater: {type: Heater, feed: crude, duty: = 20 kW/K * (370 K - heater.out.temperature)}");

        Assert.Equal(20e3 * (370 - result.Number("heater.out.temperature")), result.Number("heater.duty"), 0.01);
        Assert.InRange(result.Number("heater.out.temperature"), 365, 370);
    }

    [Fact]
    public void A_feed_that_grows_on_every_pass_is_never_taken_for_settled() => Sim.Run(Sheets.Aromatics.Swap("100 kmol/h",
        "= valve.out.flow + 1 kmol/h") + "  valve: {type: Valve, feed: crude, pressure: 1 bar}").Refusal("not-converged", "crude.flow");

    [Theory]
    [InlineData("= crude.pressure", "", "bad-value", "gives a pressure, not a temperature", "crude.pressure")]
    [InlineData("= crude.temperature + 10 degC", "", "bad-value", "Write a difference in K", "crude.temperature + 10 degC")]
    [InlineData("= values.cutt", "cut: 1 K", "unknown-name", "Did you mean 'cut'?", "values.cutt")]
    [InlineData("= 1 K + cut", "cut: 1 K", "unknown-name", "Write values.cut", "cut")]
    [InlineData("= 2 * crude.temprature", "", "unknown-key", "Did you mean 'temperature'?", "crude.temprature")]
    [InlineData("= values.a", "a: = values.b, b: = values.a", "specification", "values.b only refer to each other", "= values.a")]
    [InlineData("= 380 K / values.a", "a: 0", "bad-value", "divides by 'values.a', which is zero", "values.a")]
    [InlineData("= 380 K / drum.vapor.flow * 1 mol/s * 0", "", "bad-value", "divides by 'drum.vapor.flow'", "drum.vapor.flow")]
    [InlineData("= values.a", "a: -5 K", "bad-value", "out of range", "= values.a")]
    [InlineData("382 K", "a: drum.duty * 2", "bad-value", "A formula starts with =", "drum.duty * 2")]
    [InlineData("300 K", "a: = crude.flow / drum.vapor.flow", "bad-value", "divides by 'drum.vapor.flow'", "drum.vapor.flow")]
    [InlineData("= drum.liquid.temperature + 1 K\n    duty: 0", "", "specification", "", "")]
    public void An_error_names_its_cause_and_points_into_the_formula(string setting, string values, string code, string words, string piece)
    {
        var result = Sim.Run(Sheets.Drum.Swap("382 K", setting) + $"values: {{{values}}}");

        var place = result.Refusal(code, words).Location!;
        Assert.True(piece == "" || piece == place.LineText.Substring(place.Column - 1, place.Length), $"{place}, {place.Length}");
    }

    [Fact]
    public void A_result_that_the_model_cannot_know_is_named() => Sim.Run("""
        components: [a, b]
        properties: {type: ConstantAlpha, alpha: 2}
        feeds:
          feed: {flow: 1 mol/s, composition: {a: 0.5, b: 0.5}, pressure: 1 atm, vapor_fraction: 0}
        values: {heat: = feed.flow * feed.enthalpy}
        """).Refusal("missing-data", "'feed.enthalpy' has no value");

    [Fact]
    public void A_feed_named_values_keeps_its_addresses() =>
        Assert.Equal(1, Sim.Load(Sheets.Drum.Swap("crude", "values")).With("values.flow=1 mol/s").Solve().Number("values.flow"));

    [Theory]
    [InlineData(90, null)]
    [InlineData(3000, "limit")]
    public void A_chain_of_values_takes_no_longer_than_its_length_and_is_limited(int length, string? code)
    {
        var chain = Enumerable.Range(2, length).Reverse().Select(i => $"  v{i}: = (values.v{i - 1} + values.v{i - 2}) / 2\n");

        var result = Sim.Run($"{Sheets.Drum}values:\n{string.Concat(chain)}  v1: 3\n  v0: 0");

        Assert.Equal(code, result.Errors.Select(error => error.Code).Distinct().SingleOrDefault());
        Assert.True(code is not null || Math.Abs(result.Number("values.v90") - 2) < 1e-12);
    }

    [Fact]
    public void Adjust_varies_a_value_until_two_formulas_agree()
    {
        var result = Sim.Solve(Cut + """
            adjust:
              vary: values.cut
              between: [= 2 * 185 K, 400 K]
              until: = drum.vapor.flow / 3
              equals: = drum.liquid.flow
            """);

        Assert.Equal(0.75, result.Number("drum.vapor_fraction"), 1e-6);
        Assert.Equal(result.Number("drum.temperature") + 2, result.Number("values.cut"), 1e-9);
    }

    [Fact]
    public void Expect_takes_formulas_on_either_side_and_update_leaves_them()
    {
        var path = folder.Write("a.yaml", Cut + """
            expect:
              = drum.vapor.flow + drum.liquid.flow: 100 kmol/h
              drum.temperature: = values.cut - 2.5 K ± 1 K
              drum.vapor.flow: {min: = 0.4 * crude.flow, max: = drum.liquid.flow}
              drum.liquid.flow: = crude.flow
            """);

        var outcome = Shell.RunLoaded("test", path, "--update");

        Assert.Contains("drum.liquid.flow: wanted = crude.flow (100 kmol/h), got 57.6", outcome.Output);
        Assert.Single(outcome.Output.Split('\n'), line => line.Contains("wanted", StringComparison.Ordinal));
        Assert.EndsWith("= crude.flow", File.ReadAllText(path));
    }

    [Fact]
    public void A_sweep_varies_values_and_reports_formulas()
    {
        var path = folder.Write("a.yaml", Cut + """
            sweep:
              vary:
                values.cut: {from: = values.cut - 30 K, to: 384 K, points: 2}
              report: [drum.temperature in K, = drum.liquid.flow / drum.vapor.flow]
            """);

        var rows = Shell.RunLoaded("sweep", path, "--out", "-").Output.Split('\n');

        Assert.Matches("^1,invalid,.*divides by 'drum.vapor.flow'", rows[1]);
        Assert.Matches(@"^2,solved,110.85,382,1\.3606", rows[2]);
    }

    [Fact]
    public void Values_are_in_every_report()
    {
        var path = folder.Write("a.yaml",
            Cut.Swap("384 K}", "384 K, heat: = 2 * drum.duty, rise: = drum.temperature - crude.temperature}"));

        var text = Shell.RunLoaded("run", path, "--out", folder["out"]).Output;

        var values = JsonDocument.Parse(File.ReadAllText(folder["out/result.json"])).RootElement.GetProperty("values");
        Assert.Equal(22, values.GetProperty("rise").GetDouble(), 1e-9);
        Assert.Matches(@"cut +110.85 °C\n +heat +981.\d+ kW += 2 \* drum.duty\n +rise +22.000 K", text);
        Assert.Contains("= 2 * drum.duty", File.ReadAllText(folder["out/report.html"]));
        Assert.Contains("rise,22,K,'= drum", File.ReadAllText(folder["out/values-named.csv"]));
    }
}
