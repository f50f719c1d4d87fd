using System.Text.Json.Nodes;

namespace ProcessSim.Engine;

/// <summary>The pieces of JSON Schema (draft 7, which every YAML editor reads) that the flowsheet's is made of.</summary>
internal static class Schemas
{
    public static JsonObject Type(params string[] types) => new() { ["type"] = types is [var only] ? only : Texts(types) };

    public static JsonObject AnyOf(params JsonNode[] forms) => new() { ["anyOf"] = new JsonArray(forms) };

    public static JsonObject Reference(string definition) =>
        new() { ["$ref"] = $"#/definitions/{Uri.EscapeDataString(definition)}" };

    public static JsonObject OneOrList(JsonObject item) => AnyOf(Type("array").With("items", item.DeepClone()), item);

    public static JsonObject Map(JsonObject value) => Type("object").With("additionalProperties", value);

    public static JsonObject OrEmpty(JsonObject schema) => AnyOf(schema, Type("null"));

    public static JsonArray Texts(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    /// <summary>
    /// One of these words. Editors offer them as they are given; other spellings that the engine reads pass too.
    /// </summary>
    public static JsonObject Words(IReadOnlyCollection<string> words, string ignored = "") =>
        AnyOf(new JsonObject { ["enum"] = Texts(words) }, Type("string").With("pattern", AnyCase(words, ignored)));

    /// <summary>A mapping with these keys and no others. A key in another letter case passes, with its value unchecked.</summary>
    public static JsonObject Keys(JsonObject properties, IEnumerable<string> required)
    {
        var schema = Type("object").With("properties", properties).With("additionalProperties", false)
            .With("patternProperties", new JsonObject { [AnyCase(properties.Select(property => property.Key))] = true });
        return required.Select(Has).ToArray() is { Length: > 0 } demands ? schema.With("allOf", new JsonArray(demands)) : schema;
    }

    /// <summary>Demands a key, in any letter case.</summary>
    public static JsonNode Has(string key) => AnyOf(
        new JsonObject { ["required"] = Texts([key]) },
        Not(new JsonObject { ["propertyNames"] = Not(new JsonObject { ["pattern"] = AnyCase([key]) }) }));

    /// <summary>Draft 7 ignores whatever stands beside a reference, so a description wraps it.</summary>
    public static JsonObject Described(this JsonObject schema, string description) =>
        (schema.ContainsKey("$ref") ? new JsonObject { ["allOf"] = new JsonArray(schema) } : schema)
            .With("description", description);

    public static JsonObject With(this JsonObject schema, string keyword, JsonNode value)
    {
        schema[keyword] = value;
        return schema;
    }

    /// <summary>A pattern for these words in any letter case, for which JSON Schema has no flag.</summary>
    /// <param name="words">The words.</param>
    /// <param name="ignored">Characters that may be left out or put in anywhere.</param>
    public static string AnyCase(IEnumerable<string> words, string ignored = "")
    {
        static string Letter(char c) => char.ToUpperInvariant(c) != char.ToLowerInvariant(c)
            ? $"[{char.ToUpperInvariant(c)}{char.ToLowerInvariant(c)}]"
            : @"^$\.*+?()[]{}|".Contains(c) ? $"\\{c}" : $"{c}";

        var gap = ignored.Length == 0 ? "" : $"[{ignored}]*";
        var patterns = words.Select(word => string.Join(gap, word.Where(c => !ignored.Contains(c)).Select(Letter)));
        return $"^({string.Join('|', patterns)})$";
    }

    private static JsonObject Not(JsonNode schema) => new() { ["not"] = schema };
}
