namespace ProcessSim.Reporting;

/// <summary>A result's pictures, drawn once for both their own files and the page.</summary>
internal sealed class ReportFigures
{
    private readonly Dictionary<string, (string Anchor, List<Figure> Charts)> byUnit = [];
    private readonly FlowDiagram diagram;

    public ReportFigures(FlowsheetResult result, UnitSystem units)
    {
        var anchors = new UniqueNames(70);
        foreach (var unit in result.Units)
        {
            var charts = unit.Charts.Select(chart => unit.IsSolved ? chart : chart with { Title = $"NOT SOLVED: {chart.Title}" });
            byUnit[unit.Name] = (anchors.From($"unit-{unit.Name}"), [.. charts.Select(chart => ChartFigure.Draw(chart, units))]);
        }

        Recycles = [.. result.Recycles.Select(recycle => ChartFigure.Draw(RecycleChart.Of(recycle), units))];
        diagram = new FlowDiagram(result, units);
    }

    public IReadOnlyList<Figure> Recycles { get; }

    public IReadOnlyList<Figure> ChartsOf(UnitResult unit) => byUnit[unit.Name].Charts;

    /// <summary>The id of a unit's section of the page.</summary>
    public string AnchorOf(UnitResult unit) => byUnit[unit.Name].Anchor;

    /// <summary>The flow diagram, linked to the units' sections of <paramref name="page"/>; empty means the page that it is in.</summary>
    public Figure Diagram(string page) => diagram.Draw(unit => $"{page}#{AnchorOf(unit)}");
}
