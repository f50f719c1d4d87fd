namespace ProcessSim.Reporting;

/// <summary>Everything that <c>run --out</c> writes. All of it is made before the folder is touched.</summary>
internal static class ReportFolder
{
    public const string Page = "report.html";

    public static void Write(FlowsheetResult result, string directory, UnitSystem units) =>
        OutputFolder.Replace(directory, "run", Files(result, units));

    /// <summary>Each file by its name. Invalid input gives only the JSON and the page, which list its errors.</summary>
    public static Dictionary<string, byte[]> Files(FlowsheetResult result, UnitSystem units)
    {
        var files = new Dictionary<string, byte[]>();
        var figures = new ReportFigures(result, units);
        if (result.Status != SolveStatus.Invalid)
        {
            files["streams.csv"] = CsvTables.Streams(new StreamTable(result), units);
            files["units.csv"] = CsvTables.Units(result.Units, units);
            files["results.xlsx"] = Workbook.Of(result, units);
            files["flowsheet.svg"] = figures.Diagram(Page).ToSvg().ToUtf8();
            AddTablesAndCharts(files, result, figures, units);
        }

        using var json = new MemoryStream();
        JsonReport.Write(result, json);
        files["result.json"] = json.ToArray();
        files[Page] = HtmlReport.Of(result, figures, units).ToUtf8();
        return files;
    }

    private static void AddTablesAndCharts(Dictionary<string, byte[]> files, FlowsheetResult result, ReportFigures figures, UnitSystem units)
    {
        // A name of 70 characters fits any file system's 255 bytes.
        UniqueNames tables = new(70, "streams", "units"), charts = new(70, "flowsheet");
        foreach (var unit in result.Units)
        {
            foreach (var table in unit.Tables)
                files[$"{tables.From($"{unit.Name}-{table.Name}")}.csv"] = CsvTables.Of(table, units);
            foreach (var (chart, figure) in unit.Charts.Zip(figures.ChartsOf(unit)))
                files[$"{charts.From($"{unit.Name}-{chart.Name}")}.svg"] = figure.ToSvg().ToUtf8();
        }

        foreach (var (i, figure) in figures.Recycles.Index())
            files[$"{charts.From($"recycle-{i + 1}")}.svg"] = figure.ToSvg().ToUtf8();
    }
}
