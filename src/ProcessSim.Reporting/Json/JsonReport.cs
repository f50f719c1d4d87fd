using System.Text.Json;

namespace ProcessSim.Reporting;

/// <summary>A result as one JSON document, in SI.</summary>
public static class JsonReport
{
    /// <summary>The version of the document's layout. Adding a key does not change it.</summary>
    internal const int Format = 1;

    /// <summary>Writes the document in UTF-8, whatever the status.</summary>
    public static void Write(FlowsheetResult result, Stream output) => JsonOutput.WriteObject(output, json =>
    {
        json.WriteNumber("format", Format);
        json.WriteString("status", result.Status switch
        {
            SolveStatus.Solved => "solved",
            SolveStatus.Failed => "failed",
            _ => "invalid",
        });
        json.WriteString("name", result.Title);
        JsonStreams.Write(json, result);
        WriteUnits(json, result.Units);
        WriteRecycles(json, result.Recycles);
        WriteAdjustments(json, result.Adjustments);
        foreach (var section in result.Sections)
            WriteSection(json, section);

        json.WriteStartObject("balance");
        json.WriteKnown("material", result.MaterialImbalance);
        json.WriteKnown("energy", result.EnergyImbalance);
        if (result.ElementImbalance is { } elements)
            json.WriteNumber("elements", elements);
        json.WriteEndObject();
        json.WriteDiagnostics("warnings", result.Warnings);
        json.WriteDiagnostics("errors", result.Errors);
        Measures.Write(json, result);
        WriteProvenance(json, result.Provenance);
    });

    /// <summary>Writes errors or warnings under a key, as the document does.</summary>
    public static void WriteDiagnostics(Utf8JsonWriter json, string key, IReadOnlyList<Diagnostic> diagnostics) =>
        json.WriteDiagnostics(key, diagnostics);

    private static void WriteUnits(Utf8JsonWriter json, IReadOnlyList<UnitResult> units)
    {
        json.WriteStartObject("units");
        foreach (var unit in units)
        {
            if (!unit.IsSolved)
                continue;
            json.WriteStartObject(unit.Name);
            json.WriteString("type", unit.Type);
            json.WriteString("properties", unit.PropertyPackage);
            json.WritePropertyName("results");
            WriteGroup(json, unit.Values, depth: 0);
            json.WriteStartObject("tables");
            foreach (var table in unit.Tables)
                json.WriteTable(table);
            json.WriteEndObject();
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    internal static void WriteSection(Utf8JsonWriter json, ResultSection section)
    {
        json.WritePropertyName(section.Name);
        WriteGroup(json, section.Values, depth: 0);
    }

    /// <summary>Writes values whose paths agree up to <paramref name="depth"/> as one object.</summary>
    private static void WriteGroup(Utf8JsonWriter json, IEnumerable<ResultValue> values, int depth)
    {
        json.WriteStartObject();
        foreach (var members in values.GroupBy(value => value.Path[depth]))
        {
            json.WritePropertyName(members.Key);
            if (members.FirstOrDefault(value => value.Path.Count == depth + 1) is { } leaf)
                WriteValue(json, leaf.Value);
            else
                WriteGroup(json, members, depth + 1);
        }

        json.WriteEndObject();
    }

    /// <summary>Writes a value in one of the forms of <see cref="ResultValue.Value"/>, as the document does.</summary>
    public static void WriteValue(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case double number:
                json.WriteKnownValue(number);
                break;
            case int count:
                json.WriteNumberValue(count);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case string text:
                json.WriteStringValue(text);
                break;
            case IEnumerable<ResultValue> record:
                WriteGroup(json, record, depth: 0);
                break;
            case System.Collections.IEnumerable list:
                json.WriteStartArray();
                foreach (var item in list)
                    WriteValue(json, item);
                json.WriteEndArray();
                break;
            default:
                json.WriteNullValue();
                break;
        }
    }

    private static void WriteProvenance(Utf8JsonWriter json, Provenance provenance)
    {
        json.WriteStartObject("provenance");
        json.WriteString("version", provenance.Version);
        WriteMap("plugins", provenance.Plugins);
        WriteMap("files", provenance.Files);
        json.WriteEndObject();

        void WriteMap(string key, IReadOnlyDictionary<string, string> entries)
        {
            json.WriteStartObject(key);
            foreach (var (name, text) in entries)
                json.WriteString(name, text);
            json.WriteEndObject();
        }
    }

    private static void WriteRecycles(Utf8JsonWriter json, IReadOnlyList<RecycleResult> recycles)
    {
        json.WriteStartArray("recycles");
        foreach (var recycle in recycles)
        {
            json.WriteStartObject();
            json.WriteStrings("units", recycle.Units);
            json.WriteStrings("tears", recycle.Tears);
            json.WriteNumber("passes", recycle.Passes);
            json.WriteBoolean("converged", recycle.IsConverged);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteAdjustments(Utf8JsonWriter json, IReadOnlyList<AdjustmentResult> adjustments)
    {
        json.WriteStartArray("adjustments");
        foreach (var adjustment in adjustments)
        {
            json.WriteStartObject();
            json.WriteString("vary", adjustment.Vary);
            json.WriteKnown("value", adjustment.Value);
            json.WriteString("until", adjustment.Until);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
