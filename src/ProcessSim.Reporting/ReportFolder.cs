namespace ProcessSim.Reporting;

/// <summary>Everything that <c>run --out</c> writes. All of it is made before the folder is touched.</summary>
public sealed class ReportFolder
{
    internal const string Page = "report.html";

    // A name of 70 characters fits any file system's 255 bytes.
    private const int LongestName = 70;

    private readonly UniqueNames tableNames = new(LongestName, "streams", "units");
    private readonly Dictionary<string, byte[]> files = [];
    private readonly ReportFigures figures;

    /// <summary>Makes the files. With no stream there are only the JSON and the page, which list the errors.</summary>
    internal ReportFolder(FlowsheetResult result, UnitSystem system)
    {
        var units = ShownUnits.Of(result, system);
        figures = new ReportFigures(result, units);
        if (result.Streams.Count > 0)
        {
            files["streams.csv"] = CsvTables.Streams(StreamTable.OfAll(result), units);
            files["units.csv"] = CsvTables.Units(result.Units, units);
            files["results.xlsx"] = Workbook.Of(result, units);
        }

        foreach (var (name, figure) in Figures(result, figures))
            files[$"{name}.svg"] = figure.ToSvg().ToUtf8();
        foreach (var unit in result.Units)
        {
            foreach (var table in unit.Tables)
                files[$"{tableNames.From($"{unit.Name}-{table.Name}")}.csv"] = CsvTables.Of(table, units);
        }

        foreach (var section in result.Sections)
        {
            foreach (var table in section.Tables)
                files[$"{tableNames.From($"{section.Name}-{table.Name}")}.csv"] = CsvTables.Of(new SectionGrid(table, units));
        }

        using var json = new MemoryStream();
        JsonReport.Write(result, json);
        files["result.json"] = json.ToArray();
        files[Page] = HtmlReport.Of(result, figures, units).ToUtf8();
    }

    /// <summary>How to solve for a report. One unit more than can be shown is charted, so that the report knows of it.</summary>
    public static SolveOptions Options { get; } = new() { Charts = true, MostChartedUnits = ReportFigures.MostCharts + 1 };

    /// <summary>Each file by its name.</summary>
    internal IReadOnlyDictionary<string, byte[]> Files => files;

    /// <summary>A warning for each picture that is left out.</summary>
    internal IReadOnlyList<Diagnostic> Warnings => figures.Omissions;

    /// <summary>Replaces an earlier run's files in a folder, and returns <see cref="Warnings"/>.</summary>
    public static IReadOnlyList<Diagnostic> Write(FlowsheetResult result, string directory, UnitSystem units)
    {
        var report = new ReportFolder(result, units);
        OutputFolder.Replace(directory, "run", report.Files);
        return report.Warnings;
    }

    /// <summary>The page alone. Solve with <see cref="Options"/> for it to have charts.</summary>
    public static string PageOf(FlowsheetResult result, UnitSystem units) =>
        HtmlReport.Of(result, new ReportFigures(result, ShownUnits.Of(result, units)), ShownUnits.Of(result, units)).ToString();

    /// <summary>The flow diagram and the charts alone, as SVG by the names of their files.</summary>
    public static IReadOnlyDictionary<string, string> FiguresOf(FlowsheetResult result, UnitSystem units) =>
        Figures(result, new ReportFigures(result, ShownUnits.Of(result, units)))
        .ToDictionary(figure => figure.Name, figure => figure.Figure.ToSvg().ToString());

    private static IEnumerable<(string Name, Figure Figure)> Figures(FlowsheetResult result, ReportFigures figures)
    {
        var names = new UniqueNames(LongestName, "flowsheet");
        IEnumerable<(string, Figure)> Named(string prefix, IEnumerable<(string Name, Figure Figure)> charts) =>
            charts.Select(chart => (names.From(prefix + chart.Name), chart.Figure));

        return
        [
            .. figures.Diagram(Page) is { } diagram ? [("flowsheet", diagram)] : Array.Empty<(string, Figure)>(),
            .. result.Units.SelectMany(unit => Named($"{unit.Name}-", figures.ChartsOf(unit))),
            .. result.Sections.SelectMany(section => Named($"{section.Name}-", figures.ChartsOf(section))),
            .. Named("", figures.Recycles),
        ];
    }
}
