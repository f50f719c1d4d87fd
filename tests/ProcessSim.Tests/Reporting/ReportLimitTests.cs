using System.Xml.Linq;
using ProcessSim.Reporting;

namespace ProcessSim.Tests.Reporting;

public sealed class ReportLimitTests
{
    private static readonly ChartPanel Sound = new(new("x"), new("y"), [new("line", [(0, 0), (1, 1)])]);

    [Theory]
    [InlineData("flash-binary")]
    [InlineData("flash-vessel-sizing")]
    [InlineData("mccabe-thiele-limits")]
    [InlineData("mccabe-thiele-two-feeds")]
    [InlineData("rigorous-absorber")]
    public void Every_picture_of_an_example_is_drawn(string name)
    {
        var result = Sim.Load(Reports.Example(name)).Solve(ReportFolder.Options);

        var figures = new ReportFigures(result, UnitSystem.Metric);

        Assert.Empty(figures.Omissions);
        Assert.Equal(result.Units.Count, figures.Diagram("")!.Parse().All("a").Count());
    }

    [Fact]
    public void A_chart_that_cannot_be_drawn_is_left_out_with_a_warning_and_the_rest_is_written()
    {
        var report = Report(
            new("no_panels", "", null!),
            new("no_name", "", [Sound with { Series = [new(null!, [(0, 0)])] }]),
            new("no_dimension", "", [Sound with { X = null! }]),
            new("too_many", "", [.. Enumerable.Repeat(Sound, 10_000)]),
            new("sound", "", [Sound]));

        Assert.Equal(["unit-fault", "unit-fault", "unit-fault", "limit"], report.Warnings.Select(warning => warning.Code));
        Assert.Equal(["unit-sound.svg"], report.Files.Keys.Where(name => name.EndsWith(".svg", StringComparison.Ordinal)));
        Assert.Contains("the chart 'no_panels' is left out", report.Text(ReportFolder.Page));
    }

    [Fact]
    public void A_long_series_is_thinned_without_losing_its_peak()
    {
        (double, double)[] points = [.. Enumerable.Range(0, 200_000).Select(i => ((double)i, i == 123_457 ? 777 : Math.Sin(i)))];

        var svg = Report(new Chart("long", "", [Sound with { Series = [new("line", points)] }])).Text("unit-long.svg");

        Assert.InRange(svg.Length, 0, 100_000);
        Assert.Contains("800", XElement.Parse(svg).Texts());
    }

    [Fact]
    public void A_large_flowsheet_stops_making_charts_and_says_so()
    {
        var drums = Enumerable.Range(1, ReportFigures.MostCharts + 50)
            .Select(i => $"  d{i}: {{type: FlashDrum, feed: d{i - 1}.liquid, pressure: 1 atm, vapor_fraction: 0.001}}");
        var yaml = Reports.Drum.Replace("drum:", "d0:").Replace("toluene]", "toluene, o-xylene]")
            .Replace("toluene: 0.5", "toluene: 0.3, o-xylene: 0.2");

        var result = Sim.Load(string.Join('\n', drums.Prepend(yaml))).Solve(ReportFolder.Options);
        var figures = new ReportFigures(result, UnitSystem.SI);

        Assert.Equal(ReportFigures.MostCharts + 1, result.Units.Sum(unit => unit.Charts.Count));
        Assert.Equal(ReportFigures.MostCharts, result.Units.Sum(unit => figures.ChartsOf(unit).Count));
        Assert.Equal("limit", Assert.Single(figures.Omissions).Code);
    }

    [Fact]
    public void A_long_table_is_abridged_to_its_ends_and_round_rows()
    {
        var table = new Table("profile", [new("stage", Dimension.None, [.. Enumerable.Range(1, 43).Select(i => (double?)i)])]);

        Assert.Equal([1, 10, 20, 30, 40, 43], Abridged.Of(table, 8).Table.Columns[0].Values);
        Assert.Contains("43", Abridged.Of(table, 8).Note);
        Assert.Equal(new Abridged(table, null), Abridged.Of(table, 43));
    }

    private static ReportFolder Report(params Chart[] charts) =>
        new(new FlowsheetResult { Units = [new("unit", "Odd", "") { IsSolved = true, Charts = charts }] }, UnitSystem.SI);
}
