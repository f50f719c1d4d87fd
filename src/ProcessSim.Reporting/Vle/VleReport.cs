namespace ProcessSim.Reporting;

/// <summary>A binary mixture's equilibrium as text, as JSON and as a folder of files.</summary>
public sealed class VleReport(VleDiagram diagram, UnitSystem units)
{
    /// <summary>The table and the azeotropes.</summary>
    public void WriteText(TextWriter output)
    {
        var pressure = Digits.Brief(diagram.Pressure, Dimension.Pressure, units);
        TextReport.WriteTitle(output, $"{diagram.Mixture} at {pressure}, by {diagram.ModelName}");
        output.WriteLine(Terminal.Safe($"x and y are the mole fractions of {diagram.Model.Components[0]} in liquid and vapor."));
        output.WriteLine();
        var known = Table().Columns.Where(column => column.Name != "temperature" || diagram.Model.HasTemperature);
        TextReport.WriteTable(output, new Table("", [.. known]), units);
        output.WriteLine();
        foreach (var azeotrope in diagram.Azeotropes)
            output.WriteLine(Describe(azeotrope));
        if (diagram.Azeotropes.Count > 0)
            return;
        output.WriteLine(diagram.Model.Kind == ModelKind.Ideal
            ? "No azeotrope, but an ideal model cannot show one. For unlike liquids, try --model Nrtl."
            : "No azeotrope.");
    }

    /// <summary>The same in SI.</summary>
    public void WriteJson(Stream output) => JsonOutput.WriteObject(output, json =>
    {
        json.WriteNumber("format", JsonReport.Format);
        json.WriteString("status", "solved");
        json.WriteStrings("components", diagram.Model.Components.Select(component => component.Name));
        json.WriteString("model", diagram.ModelName);
        json.WriteNumber("pressure", diagram.Pressure);
        json.WriteTable(Table());
        json.WriteStartArray("azeotropes");
        foreach (var (state, boilsLowest) in diagram.Azeotropes)
        {
            json.WriteStartObject();
            json.WriteKnown("x", state.X[0]);
            json.WriteKnown("temperature", Temperature(state));
            json.WriteString("boiling", boilsLowest ? "minimum" : "maximum");
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteDiagnostics("warnings", diagram.Warnings);
        json.WriteDiagnostics("errors", []);
    });

    /// <summary>The table as JSON and CSV, and the diagrams as SVG, in place of those of an earlier run.</summary>
    public void WriteFolder(string directory)
    {
        var files = new VleCharts(diagram, units).All
            .ToDictionary(chart => $"vle-{chart.Name}.svg", chart => ChartFigure.Draw(chart, units).ToSvg().ToUtf8());
        using var json = new MemoryStream();
        WriteJson(json);
        files["vle.json"] = json.ToArray();
        files["vle.csv"] = CsvTables.Of(Table(), units);
        OutputFolder.Replace(directory, "vle", files);
    }

    private double? Temperature(EquilibriumState state) => diagram.Model.HasTemperature ? state.Temperature : null;

    private Table Table() => new(
        "equilibrium",
        [
            new("x", Dimension.Fraction, [.. diagram.Rows.Select(state => state.X[0])]),
            new("y", Dimension.Fraction, [.. diagram.Rows.Select(state => state.Y[0])]),
            new("temperature", Dimension.Temperature, [.. diagram.Rows.Select(Temperature)]),
            new("alpha", Dimension.None, [.. diagram.Rows.Select(VleDiagram.RelativeVolatility)]),
        ]);

    private string Describe(VleAzeotrope azeotrope) =>
        $"{(azeotrope.BoilsLowest ? "Minimum" : "Maximum")}-boiling azeotrope at "
        + $"x = {Digits.Of(azeotrope.State.X[0], Dimension.Fraction, units)}"
        + (Temperature(azeotrope.State) is { } t ? $" and {Digits.WithUnit(t, Dimension.Temperature, units)}." : ".");
}
