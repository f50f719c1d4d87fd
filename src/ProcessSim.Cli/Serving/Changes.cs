using System.Text.Json;
using System.Text.Json.Nodes;

namespace ProcessSim.Cli;

/// <summary>Applies settings that come as JSON, where a plain number is SI.</summary>
internal static class Changes
{
    /// <exception cref="InvalidFlowsheetException">An address or a value is wrong.</exception>
    public static Flowsheet Apply(Flowsheet flowsheet, JsonElement changes)
    {
        Dictionary<string, double> numbers = [];
        foreach (var change in changes.EnumerateObject())
        {
            if (change.Value.ValueKind != JsonValueKind.Number || flowsheet.UnitOf(change.Name) is null)
                return flowsheet.With([.. changes.EnumerateObject().Select(each => Assignment(flowsheet, each))]);
            numbers[change.Name] = change.Value.GetDouble();
        }

        return numbers.Count == 0 ? flowsheet : flowsheet.With(numbers);
    }

    /// <summary>The flowsheet with other axes or other reported values in its <c>sweep</c> section.</summary>
    public static Flowsheet WithSweep(Flowsheet flowsheet, JsonElement vary, JsonElement report)
    {
        List<string> assignments = [];
        if (vary.ValueKind == JsonValueKind.Object)
        {
            var axes = new JsonObject();
            foreach (var axis in vary.EnumerateObject())
                axes[axis.Name] = WithUnits(axis.Value, flowsheet.UnitOf(axis.Name));

            // Only a key that is there can be removed.
            assignments.AddRange(
                ["sweep.cases=-", "sweep.cases=", "sweep.samples=-", "sweep.samples=", $"sweep.vary={axes.ToJsonString()}"]);
        }

        if (report.ValueKind == JsonValueKind.Array)
            assignments.Add($"sweep.report={report.GetRawText()}");
        return flowsheet.With(assignments);
    }

    private static string Assignment(Flowsheet flowsheet, JsonProperty change) =>
        $"{change.Name}=" + WithUnits(change.Value, flowsheet.UnitOf(change.Name)) switch
        {
            null => "",
            JsonValue text when text.GetValueKind() == JsonValueKind.String => text.GetValue<string>(),
            var other => other.ToJsonString(),
        };

    /// <summary>A number, or those in a list or at the ends of a range, as text with a unit.</summary>
    private static JsonNode? WithUnits(JsonElement value, UnitOfMeasure? unit) => value.ValueKind switch
    {
        JsonValueKind.Number when unit is { Symbol.Length: > 0 } known =>
            FormattableString.Invariant($"{known.FromSI(value.GetDouble()):R} {known.Symbol}"),
        JsonValueKind.Array => new JsonArray([.. value.EnumerateArray().Select(item => WithUnits(item, unit))]),
        JsonValueKind.Object => new JsonObject(value.EnumerateObject().Select(member =>
            KeyValuePair.Create(member.Name, WithUnits(member.Value, member.Name is "from" or "to" or "step" ? unit : null)))),
        _ => JsonNode.Parse(value.GetRawText()),
    };
}
