using System.Text.Json;
using System.Text.RegularExpressions;

namespace ProcessSim.Tests.Release;

/// <summary>A field of the release's JSON that is gone, or has another value.</summary>
internal sealed record Change(string Path, string Was, string Now, bool IsLost = false)
{
    public bool IsUnder(string prefix) => $"{Path}.".StartsWith($"{prefix}.", StringComparison.Ordinal);

    public override string ToString() => $"{Path} was {Was}, and is {Now}";
}

/// <summary>Compares a result with the release's. Fields and warnings may be added; none may go or change.</summary>
internal static partial class ReleasedJson
{
    private const double RelativeTolerance = 1e-6, Noise = 1e-9;

    /// <summary>Of a longer list, tests/release/record keeps only each tenth item.</summary>
    private const int LongList = 100, Stride = 10;

    public static IEnumerable<Change> Changes(JsonElement was, JsonElement now) => Compare("", was, now, 0);

    public static bool Agree(double was, double now, double scale = 0) =>
        Math.Abs(now - was) <= (RelativeTolerance * Math.Max(Math.Abs(was), scale)) + Noise;

    private static IEnumerable<Change> Compare(string path, JsonElement was, JsonElement now, double scale)
    {
        if (was.ValueKind != now.ValueKind)
            return [new Change(path, Brief(was), Brief(now), IsLost: was.ValueKind == JsonValueKind.Object)];
        if (MayDiffer().IsMatch(path))
            return [];
        return was.ValueKind switch
        {
            JsonValueKind.Object => was.EnumerateObject().SelectMany(field => CompareField(path, field, now)),
            JsonValueKind.Array when path == "warnings" => LostWarnings(was, now),
            JsonValueKind.Array => CompareLists(path, was, now),
            JsonValueKind.Number when Agree(was.GetDouble(), now.GetDouble(), scale) => [],
            _ => was.ToString() == now.ToString() ? [] : [new Change(path, Brief(was), Brief(now))],
        };
    }

    private static IEnumerable<Change> CompareField(string parent, JsonProperty field, JsonElement now)
    {
        var path = parent.Length == 0 ? field.Name : $"{parent}.{field.Name}";
        return now.TryGetProperty(field.Name, out var value)
            ? Compare(path, field.Value, value, 0)
            : [new Change(path, Brief(field.Value), "gone", IsLost: true)];
    }

    /// <summary>The numbers of a list are judged against its largest, since a profile may pass through zero.</summary>
    private static IEnumerable<Change> CompareLists(string path, JsonElement was, JsonElement now)
    {
        var stride = now.GetArrayLength() > LongList ? Stride : 1;
        var items = now.EnumerateArray().Where((_, i) => i % stride == 0).ToList();
        if (items.Count != was.GetArrayLength())
            return [new Change(path, $"{was.GetArrayLength()} items", $"{items.Count} items")];
        var numbers = was.EnumerateArray().Where(item => item.ValueKind == JsonValueKind.Number);
        var largest = numbers.Select(item => Math.Abs(item.GetDouble())).DefaultIfEmpty().Max();
        return was.EnumerateArray().SelectMany((item, i) => Compare($"{path}.{i * stride}", item, items[i], largest));
    }

    private static IEnumerable<Change> LostWarnings(JsonElement was, JsonElement now) =>
        from warning in was.EnumerateArray()
        where !now.EnumerateArray().Any(other => !Compare("warning", warning, other, 0).Any())
        select new Change($"warnings.{warning.GetProperty("code")}", $"given for {warning.GetProperty("where")}", "not");

    private static string Brief(JsonElement value) => value.GetRawText() is { Length: > 40 } text ? $"{text[..40]}..." : value.GetRawText();

    /// <summary>Wording, the file's path, and the record of how a solver got there. Only their presence and kind are promised.</summary>
    [GeneratedRegex(@"^(warning|errors\.\d+)\.(message|hint|file)$|^balance\.|^recycles\.\d+\.passes$|\.(iterations|residual|time_steps)$")]
    private static partial Regex MayDiffer();
}
