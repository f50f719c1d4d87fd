using System.Text.Json;

namespace ProcessSim.Reporting;

/// <summary>A result as its JSON holds it, with every value under its address.</summary>
internal sealed class StoredResult
{
    /// <summary>These say how the answer was reached, not what it is.</summary>
    private static readonly string[] Ignored =
        ["format", "name", "status", "streams", "units", "recycles", "balance", "warnings", "errors", "provenance", "measures",
            "last_pass"];

    private static readonly string[] Effort = ["iterations", "passes", "evaluations"];

    private readonly Dictionary<string, string> measures = [];
    private readonly Func<string, IReadOnlyList<KeyDescription>> describe;
    private readonly Version version;

    /// <param name="root">The document.</param>
    /// <param name="describe">The results that a type of unit declares.</param>
    /// <exception cref="InvalidOperationException">A part has the wrong form.</exception>
    public StoredResult(JsonElement root, Func<string, IReadOnlyList<KeyDescription>> describe)
    {
        this.describe = describe;
        Status = root.GetProperty("status").GetString()!;
        version = root.TryGetProperty("provenance", out var origin)
            && Version.TryParse(origin.GetProperty("version").GetString(), out var known)
            ? known
            : new Version(0, 0);
        foreach (var measure in Members(root, "measures"))
            measures[measure.Name] = measure.Value.GetString()!;

        // A stream that has a name of its own stands twice.
        foreach (var stream in Members(root, "streams").Where(stream => !stream.Value.TryGetProperty("outlet", out _)))
        {
            Parts[("stream", stream.Name)] = "";
            Add(stream.Value, stream.Name, new Owner("stream", stream.Name), "", JsonStreams.DimensionOf);
        }

        foreach (var unit in Members(root, "units"))
            AddUnit(unit.Name, unit.Value);
        foreach (var section in root.EnumerateObject().Where(section => !Ignored.Contains(section.Name)))
            Add(section.Value, section.Name, null, "", key => Measure($"{section.Name}.{key}"));

        Warnings = ReadDiagnostics(root, "warnings");
        Errors = ReadDiagnostics(root, "errors");
    }

    public string Status { get; }

    /// <summary>The streams and units, each with its type if it has one.</summary>
    public Dictionary<(string Kind, string Name), string> Parts { get; } = [];

    public Dictionary<string, StoredValue> Values { get; } = [];

    public IReadOnlyList<Diagnostic> Warnings { get; }

    public IReadOnlyList<Diagnostic> Errors { get; }

    public bool IsOlderThan(StoredResult other) => version < other.version;

    private static List<JsonProperty> Members(JsonElement parent, string key) =>
        parent.TryGetProperty(key, out var members) ? [.. members.EnumerateObject()] : [];

    private static List<Diagnostic> ReadDiagnostics(JsonElement root, string key)
    {
        static string Text(JsonElement entry, string key) => entry.GetProperty(key).GetString() ?? "";
        return root.TryGetProperty(key, out var list)
            ? [.. list.EnumerateArray().Select(entry => new Diagnostic(Text(entry, "code"), Text(entry, "where"), Text(entry, "message")))]
            : [];
    }

    private void AddUnit(string name, JsonElement unit)
    {
        var (owner, type) = (new Owner("unit", name), unit.GetProperty("type").GetString()!);
        Parts[(owner.Kind, name)] = type;
        Values[$"{name}.type"] = new StoredValue(type, Dimension.None, owner, null);
        Values[$"{name}.properties"] = new StoredValue(unit.GetProperty("properties").GetString(), Dimension.None, owner, null);
        foreach (var result in Members(unit, "results").Where(result => !Effort.Contains(result.Name)))
            Add(result.Value, $"{name}.{result.Name}", owner, $"{result.Name}.", key => Declared(type, key));
        foreach (var table in Members(unit, "tables"))
        {
            foreach (var column in table.Value.EnumerateObject())
            {
                var address = $"{name}.{table.Name}.{column.Name}";
                var dimension = Measure(address) ?? JsonStreams.DimensionOf(column.Name);
                foreach (var (row, cell) in column.Value.EnumerateArray().Index())
                    Values[$"{address}.{row + 1}"] = new StoredValue(Plain(cell), dimension, owner, $"{name}.{table.Name}");
            }
        }
    }

    private void Add(JsonElement value, string address, Owner? owner, string key, Func<string, Dimension?> dimensionOf)
    {
        if (value.ValueKind == JsonValueKind.Object)
        {
            foreach (var member in value.EnumerateObject().Where(member => !Effort.Contains(member.Name)))
                Add(member.Value, $"{address}.{member.Name}", owner, $"{key}{member.Name}.", dimensionOf);
        }
        else if (value.ValueKind == JsonValueKind.Array)
        {
            foreach (var (i, item) in value.EnumerateArray().Index())
                Add(item, $"{address}.{i + 1}", owner, $"{key}{i + 1}.", dimensionOf);
        }
        else
        {
            Values[address] = new StoredValue(Plain(value), dimensionOf(key.TrimEnd('.')), owner, null);
        }
    }

    private static object? Plain(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Number => value.GetDouble(),
        JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
        _ => value.GetString(),
    };

    /// <summary>A list's items measure what the list does.</summary>
    private Dimension? Measure(string address) =>
        (measures.GetValueOrDefault(address) ?? measures.GetValueOrDefault(address[..Math.Max(0, address.LastIndexOf('.'))])) is { } text
            ? Measures.Read(text)
            : null;

    private Dimension? Declared(string type, string key) => describe(type).FirstOrDefault(result =>
    {
        var stem = result.Key.Split([".COMPONENT", ".NAME"], StringSplitOptions.None);
        var isWithin = key.StartsWith($"{stem[0]}.", StringComparison.Ordinal);
        return key == result.Key || (isWithin && (stem.Length == 1 || key.EndsWith(stem[^1], StringComparison.Ordinal)));
    })?.Dimension;
}

/// <summary>A stream or a unit.</summary>
internal sealed record Owner(string Kind, string Name);

/// <param name="Value">A double in SI, a string, a bool, or null.</param>
/// <param name="Dimension">Null if it is not known.</param>
/// <param name="Owner">Null for a value of the whole flowsheet.</param>
/// <param name="Table">The table that it is a cell of.</param>
internal sealed record StoredValue(object? Value, Dimension? Dimension, Owner? Owner, string? Table);
