using ProcessSim.Reporting;

namespace ProcessSim.Tests.Reporting;

/// <summary>The report as a heat and material balance.</summary>
public class BalanceSheetTests
{
    private const string Plant = """
        components: [benzene, toluene, n-decane]
        properties: {type: AntoineRaoult}
        feeds:
          crude: {flows: {benzene: 50 kmol/h, toluene: 50 kmol/h, n-decane: 1e-6 kmol/h}, pressure: 3 bar, vapor_fraction: 0.25}
        units:
          column:
            type: ShortcutFUGColumn
            feed: crude
            light_key: benzene
            heavy_key: toluene
            distillate_recovery: {benzene: 98 %}
            bottoms_recovery: {toluene: 96 %}
            reflux_factor: 1.3
          cooler: {type: Heater, feed: tops, temperature: 40 degC}
          tee: {type: Mixer, feed: column.bottoms}
        streams: {tops: column.distillate, product: cooler.out}

        """;

    [Fact]
    public void The_summary_has_each_products_purity_and_recovery_and_the_utilities()
    {
        var summary = Text(Plant).Split("\nStreams")[0];

        Assert.Matches($@"product +benzene +{49 / 51.0:F5} +0.98000 +51.000 +40.00 +300.00", summary);
        Assert.Matches(@"cooling water +[\d.]+ +column condenser, cooler", summary);
        Assert.Matches(@"column shell +vertical vessel +diameter", summary);
    }

    [Fact]
    public void The_file_chooses_streams_order_basis_units_and_traces()
    {
        var table = Text($"{Plant}report: {{streams: [product, crude], basis: mass, traces: 1 ppm, units: [t/h, barg]}}")
            .Split("\nStreams")[1].Split("\nPhases")[0];

        Assert.Matches(@"^\s+product +crude\s", table);
        Assert.Matches(@"Pressure +barg +1.986[78] ", table);
        Assert.Matches(@"Mass flow +t/h +4.01\d+ +8.51", table);
        Assert.Matches(@"(?s)Mass fractions.*n-decane +\w+ +trace", table);
    }

    [Fact]
    public void The_phases_of_a_stream_stand_apart() =>
        Assert.Matches(@"(?s)\nPhases\s+crude, vapor +crude, liquid\s.*Flow +kmol/h +25.000 +75.000", Text(Plant));

    [Fact]
    public void A_unit_with_nothing_to_show_has_no_card()
    {
        var page = ReportFolder.PageOf(Sim.Solve(Plant, charts: true), UnitSystem.Metric);

        Assert.Contains("<h2>cooler</h2>", page);
        Assert.DoesNotContain("<h2>tee</h2>", page);
    }

    [Fact]
    public void A_correlation_stretched_for_a_trace_is_a_note_after_the_warnings()
    {
        static FlowsheetResult Solve(double wax) => Sim.Solve($$"""
            components: [toluene, n-eicosane]
            properties: {type: AntoineRaoult}
            feeds:
              a: {flows: {toluene: 1 mol/s, n-eicosane: {{wax}} mol/s}, temperature: 305 K, pressure: 1 bar}
            """);

        Assert.All(Solve(1e-5).Warnings, warning => Assert.Equal(Severity.Note, warning.Severity));
        Assert.StartsWith("Solved with 1 note.", Summary.Of(Solve(1e-5)));
        Assert.Contains(Solve(0.3).Warnings, warning => warning is { Code: "extrapolated", Severity: Severity.Warning });
    }

    [Fact]
    public void A_column_is_drawn_with_its_duties_and_forty_units_wrap()
    {
        var heaters = Enumerable.Range(1, 37).Select(i =>
            $"  h{i}: {{type: Heater, feed: {(i == 1 ? "tee" : $"h{i - 1}")}.out, temperature: {300 + i} K}}\n");
        var result = Sim.Solve(Plant.Swap("streams:", $"{string.Concat(heaters)}streams:"));

        var figure = new FlowDiagram(result, UnitSystem.Metric).Draw(_ => "#");

        Assert.InRange(figure.Width, 0, 1650);
        Assert.Contains(Digits.Brief(result.Number("column.reboiler_duty"), Dimension.Power, UnitSystem.Metric), figure.Parse().Texts());
        Assert.Contains("tops", figure.Parse().Texts());
    }

    private static string Text(string yaml)
    {
        using var text = new StringWriter { NewLine = "\n" };
        TextReport.Write(Sim.Solve(yaml), text, UnitSystem.Metric);
        return text.ToString();
    }
}
