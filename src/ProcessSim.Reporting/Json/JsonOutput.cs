using System.Text.Encodings.Web;
using System.Text.Json;

namespace ProcessSim.Reporting;

/// <summary>The pieces that every JSON document of the program writes alike.</summary>
internal static class JsonOutput
{
    /// <summary>Writes one indented object, whose members come from <paramref name="members"/>, and a line break.</summary>
    public static void WriteObject(Stream output, Action<Utf8JsonWriter> members)
    {
        // The relaxed encoder leaves quotes and ° readable. It is unsafe only inside HTML, where this never goes.
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var json = new Utf8JsonWriter(output, options))
        {
            json.WriteStartObject();
            members(json);
            json.WriteEndObject();
        }

        output.WriteByte((byte)'\n');
        output.Flush();
    }

    /// <summary>A number, or null if it is unknown or not finite.</summary>
    public static void WriteKnown(this Utf8JsonWriter json, string key, double? value)
    {
        json.WritePropertyName(key);
        json.WriteKnownValue(value);
    }

    public static void WriteKnownValue(this Utf8JsonWriter json, double? value)
    {
        // Adding zero turns -0 into 0.
        if (value is { } number && double.IsFinite(number))
            json.WriteNumberValue(number + 0.0);
        else
            json.WriteNullValue();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string key, IEnumerable<string> texts)
    {
        json.WriteStartArray(key);
        foreach (var text in texts)
            json.WriteStringValue(text);
        json.WriteEndArray();
    }

    /// <summary>A table under its name, as an array for each column.</summary>
    public static void WriteTable(this Utf8JsonWriter json, Table table)
    {
        json.WriteStartObject(table.Name);
        foreach (var column in table.Columns)
        {
            json.WriteStartArray(column.Name);
            for (var row = 0; row < column.Values.Count; row++)
                json.WriteKnownValue(column.Values[row]);
            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    public static void WriteDiagnostics(this Utf8JsonWriter json, string key, IReadOnlyList<Diagnostic> diagnostics)
    {
        json.WriteStartArray(key);
        foreach (var diagnostic in diagnostics)
        {
            json.WriteStartObject();
            json.WriteString("code", diagnostic.Code);
            json.WriteString("where", diagnostic.Where);
            json.WriteString("message", diagnostic.Message);
            if (key == "warnings")
                json.WriteString("severity", Summary.KindOf(diagnostic));
            if (diagnostic.Hint is { } hint)
                json.WriteString("hint", hint);
            if (diagnostic.Location is { } at)
                WriteLocation(json, at);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteLocation(Utf8JsonWriter json, SourceLocation at)
    {
        json.WriteString("file", at.File);
        if (at.Line == 0)
            return;
        json.WriteNumber("line", at.Line);
        json.WriteNumber("column", at.Column);
    }
}
