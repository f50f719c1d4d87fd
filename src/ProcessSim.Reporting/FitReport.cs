namespace ProcessSim.Reporting;

/// <summary>Fitted pairs as text, as JSON and as a folder of files.</summary>
public sealed class FitReport(FitResult fit, UnitSystem units)
{
    /// <summary>The pairs ready to paste, and how they meet the data.</summary>
    public void WriteText(TextWriter output)
    {
        output.WriteLine("Write these under properties, in place of the pairs that say fit:");
        output.WriteLine();
        foreach (var line in fit.Yaml.Split('\n', StringSplitOptions.RemoveEmptyEntries))
            output.WriteLine(Terminal.Safe(line));
        TextReport.WriteSection(output, fit.Section, units);
    }

    /// <summary>The same in SI.</summary>
    public void WriteJson(Stream output) => JsonOutput.WriteObject(output, json =>
    {
        json.WriteNumber("format", JsonReport.Format);
        json.WriteString("status", "solved");
        json.WriteString("yaml", fit.Yaml);
        JsonReport.WriteSection(json, fit.Section);
        json.WriteDiagnostics("warnings", fit.Warnings);
        json.WriteDiagnostics("errors", []);
    });

    /// <summary>The pairs as YAML, the deviations as JSON and CSV, and the charts as SVG, in place of those of an earlier run.</summary>
    public void WriteFolder(string directory)
    {
        var names = new UniqueNames(longest: 100);
        var files = fit.Section.Charts
            .ToDictionary(chart => $"{names.From($"fit-{chart.Name}")}.svg", chart => ChartFigure.Draw(chart, units).ToSvg().ToUtf8());
        using var json = new MemoryStream();
        WriteJson(json);
        files["fit.json"] = json.ToArray();
        files["fit.yaml"] = System.Text.Encoding.UTF8.GetBytes(fit.Yaml);
        files["fit.csv"] = CsvTables.Of(new SectionGrid(fit.Section.Tables[0], units));
        OutputFolder.Replace(directory, "fit", files);
    }
}
