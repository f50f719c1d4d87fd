namespace ProcessSim.Reporting;

/// <summary>Everything that <c>run --out</c> writes. All of it is made before the folder is touched.</summary>
public sealed class ReportFolder
{
    internal const string Page = "report.html";

    // A name of 70 characters fits any file system's 255 bytes.
    private readonly UniqueNames tableNames = new(70, "streams", "units"), chartNames = new(70, "flowsheet");
    private readonly Dictionary<string, byte[]> files = [];
    private readonly ReportFigures figures;

    /// <summary>Makes the files. With no stream there are only the JSON and the page, which list the errors.</summary>
    internal ReportFolder(FlowsheetResult result, UnitSystem units)
    {
        figures = new ReportFigures(result, units);
        if (result.Streams.Count > 0)
        {
            files["streams.csv"] = CsvTables.Streams(new StreamTable(result), units);
            files["units.csv"] = CsvTables.Units(result.Units, units);
            files["results.xlsx"] = Workbook.Of(result, units);
        }

        if (figures.Diagram(Page) is { } diagram)
            files["flowsheet.svg"] = diagram.ToSvg().ToUtf8();
        foreach (var unit in result.Units)
        {
            foreach (var table in unit.Tables)
                files[$"{tableNames.From($"{unit.Name}-{table.Name}")}.csv"] = CsvTables.Of(table, units);
            AddCharts($"{unit.Name}-", figures.ChartsOf(unit));
        }

        foreach (var section in result.Sections)
        {
            foreach (var table in section.Tables)
                files[$"{tableNames.From($"{section.Name}-{table.Name}")}.csv"] = CsvTables.Of(new SectionGrid(table, units));
            AddCharts($"{section.Name}-", figures.ChartsOf(section));
        }

        AddCharts("", figures.Recycles);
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

    private void AddCharts(string prefix, IEnumerable<(string Name, Figure Figure)> charts)
    {
        foreach (var (name, figure) in charts)
            files[$"{chartNames.From(prefix + name)}.svg"] = figure.ToSvg().ToUtf8();
    }
}
