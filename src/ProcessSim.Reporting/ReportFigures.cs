namespace ProcessSim.Reporting;

/// <summary>
/// A result's pictures, drawn once for both their own files and the page. One that cannot be drawn is left out with a
/// warning: the numbers are right without it.
/// </summary>
internal sealed class ReportFigures
{
    /// <summary>Past these a page is slow to open and no longer of use to a reader.</summary>
    public const int MostCharts = 200, MostDiagramStreams = 2000;

    private const int MostCharacters = 20_000_000;

    private readonly Dictionary<string, (string Anchor, List<(string Name, Figure Figure)> Charts)> byUnit = [];
    private readonly Dictionary<string, List<(string Name, Figure Figure)>> bySection = [];
    private readonly List<Diagnostic> omissions = [];
    private readonly ShownUnits units;
    private readonly FlowDiagram? diagram;
    private int drawn, characters;
    private bool isFull;

    public ReportFigures(FlowsheetResult result, ShownUnits units)
    {
        this.units = units;
        var anchors = new UniqueNames(70);
        foreach (var section in result.Sections)
            bySection[section.Name] = Draw(section.Charts, section.Name, isSolved: true);

        // What failed comes first, because its charts matter most if the report fills up.
        foreach (var unit in result.Units.OrderBy(unit => unit.IsSolved))
            byUnit[unit.Name] = (anchors.From($"unit-{unit.Name}"), Draw(unit.Charts, unit.Name, unit.IsSolved));
        Recycles = Draw(result.Recycles.Select((recycle, i) => RecycleChart.Of(recycle, $"recycle-{i + 1}")), "", isSolved: true);
        if (isFull)
            Omit(ErrorCode.Limit, "", $"the report is full after {drawn} charts, and leaves out the rest");

        if (result.Streams.Count > MostDiagramStreams)
            Omit(ErrorCode.Limit, "", $"the report has no flow diagram, because it draws at most {MostDiagramStreams} streams");
        else if (result.Streams.Count > 0)
            diagram = new FlowDiagram(result, units);
    }

    /// <summary>A warning for what is not drawn.</summary>
    public IReadOnlyList<Diagnostic> Omissions => omissions;

    public IReadOnlyList<(string Name, Figure Figure)> Recycles { get; }

    public IReadOnlyList<(string Name, Figure Figure)> ChartsOf(UnitResult unit) => byUnit[unit.Name].Charts;

    public IReadOnlyList<(string Name, Figure Figure)> ChartsOf(ResultSection section) => bySection[section.Name];

    /// <summary>Whether the page has anything to say about a unit. A mixer has only its streams.</summary>
    public bool HasSection(UnitResult unit) => !unit.IsSolved || unit.Values.Count + unit.Tables.Count + ChartsOf(unit).Count > 0;

    /// <summary>The id of a unit's section of the page.</summary>
    public string AnchorOf(UnitResult unit) => byUnit[unit.Name].Anchor;

    /// <summary>The flow diagram, linked to the units' sections of a page; empty means the page that it is in.</summary>
    public Figure? Diagram(string page) => diagram?.Draw(unit => $"{page}#{(HasSection(unit) ? AnchorOf(unit) : "diagram")}");

    private List<(string Name, Figure Figure)> Draw(IEnumerable<Chart> charts, string where, bool isSolved)
    {
        List<(string, Figure)> figures = [];
        foreach (var chart in charts)
        {
            if (drawn >= MostCharts || characters > MostCharacters)
                isFull = true;
            else if (TryDraw(isSolved ? chart : chart with { Title = $"NOT SOLVED. {chart.Title}" }, where) is { } figure)
                figures.Add((chart.Name, figure));
        }

        return figures;
    }

    private Figure? TryDraw(Chart chart, string where)
    {
        drawn++;
        try
        {
            var figure = ChartFigure.Draw(ChartLimits.Apply(chart), units);
            characters += figure.Body.Length;
            return figure;
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // A chart's lists are the plugin's own code, and may hold null or throw anything.
            var firstLine = Wording.Cut(fault.Message.Split('\n')[0].TrimEnd('.', '\r'), 300);
            var cause = fault is SimulationException ? fault.Message : $"its data is faulty ({firstLine})";
            Omit((fault as SimulationException)?.Code ?? ErrorCode.UnitFault, where,
                $"the chart {Wording.Quote($"{chart.Name}")} is left out, because {cause}",
                "This is a fault in the plugin, not in the flowsheet. Tell its author.");
            return null;
        }
    }

    private void Omit(ErrorCode code, string where, string message, string? hint = null) =>
        omissions.Add(Diagnostic.Of(new SimulationException(code, message, hint)) with { Where = where });
}
