using System.Text.Json;
using ProcessSim.Methods;

namespace ProcessSim.Reporting;

/// <summary>A study of a mixture as text, as JSON and as a folder of files.</summary>
public abstract class EquilibriumReport
{
    private readonly EquilibriumStudy study;
    private readonly string command;

    private protected EquilibriumReport(EquilibriumStudy study, string command, UnitSystem units) =>
        (this.study, this.command, Units) = (study, command, units);

    private protected UnitSystem Units { get; }

    private protected abstract IEnumerable<Chart> Charts { get; }

    /// <summary>What goes into the CSV file.</summary>
    private protected abstract Table Table { get; }

    /// <summary>For people.</summary>
    public abstract void WriteText(TextWriter output);

    /// <summary>For programs, in SI.</summary>
    public void WriteJson(Stream output) => JsonOutput.WriteObject(output, json =>
    {
        json.WriteNumber("format", JsonReport.Format);
        json.WriteString("status", "solved");
        json.WriteStrings("components", study.Model.Components.Select(component => component.Name));
        json.WriteString("model", study.ModelName);
        WriteValues(json);
        json.WriteDiagnostics("warnings", study.Warnings);
        json.WriteDiagnostics("errors", []);
    });

    /// <summary>The JSON, the table as CSV and the charts as SVG, in place of those of an earlier run.</summary>
    public void WriteFolder(string directory)
    {
        var files = Charts.ToDictionary(chart => $"{command}-{chart.Name}.svg", chart => ChartFigure.Draw(chart, Units).ToSvg().ToUtf8());
        using var json = new MemoryStream();
        WriteJson(json);
        files[$"{command}.json"] = json.ToArray();
        files[$"{command}.csv"] = CsvTables.Of(Table, Units);
        OutputFolder.Replace(directory, command, files);
    }

    private protected abstract void WriteValues(Utf8JsonWriter json);

    private protected string Title(string subject, double pressure) =>
        $"{subject} at {Digits.Brief(pressure, Dimension.Pressure, Units)}, by {study.ModelName}";

    private protected double? Temperature(EquilibriumState state) => study.Model.HasTemperature ? state.Temperature : null;

    /// <summary>What to say where no azeotrope was found.</summary>
    private protected string NoAzeotrope() => study.Model.Kind == ModelKind.Ideal
        ? "No azeotrope, but an ideal model cannot show one. For unlike liquids, try "
            + (command == "vle" ? "--model Auto." : "--set properties=Auto.")
        : "No azeotrope.";

    /// <summary>The azeotropes among the pure components, the coldest first, and whether they obey the topological rule.</summary>
    private protected void WritePoints(TextWriter output, AzeotropeMap map)
    {
        PointList.WriteText(output, map, Units);
        output.WriteLine();
        if (map.Azeotropes.Count == 0)
            output.WriteLine(NoAzeotrope());
        else if (map.Pure.Count > 2)
            output.WriteLine(map.Inconsistent.Count == 0 ? "The topological rule holds for every ternary." : "The topological rule FAILS.");
    }
}
