using System.Text.Json;

namespace ProcessSim.Reporting;

/// <summary>
/// The JSON's <c>measures</c>: what the numbers measure that neither a stream's keys nor a unit's type explain. Each is the name of
/// a <see cref="Dimension"/>, or else an SI unit.
/// </summary>
internal static class Measures
{
    public static void Write(Utf8JsonWriter json, FlowsheetResult result)
    {
        var written = new HashSet<string>();
        void Add(string address, Dimension dimension)
        {
            if (dimension != Dimension.None && written.Add(address))
                json.WriteString(address, Text(dimension));
        }

        void AddAll(string prefix, IEnumerable<ResultValue> values)
        {
            foreach (var value in values)
            {
                Add($"{prefix}.{value.Key}", value.Dimension);
                foreach (var (i, record) in (value.Value as IEnumerable<IEnumerable<ResultValue>> ?? []).Index())
                    AddAll($"{prefix}.{value.Key}.{i + 1}", record);
            }
        }

        json.WriteStartObject("measures");
        foreach (var unit in result.Units)
        {
            foreach (var table in unit.Tables)
            {
                foreach (var column in table.Columns)
                    Add($"{unit.Name}.{table.Name}.{column.Name}", column.Dimension);
            }
        }

        for (var i = 0; i < result.Adjustments.Count; i++)
            Add($"adjustments.{i + 1}.value", result.Adjustments[i].Dimension);
        foreach (var section in result.Sections)
            AddAll(section.Name, section.Values);
        json.WriteEndObject();
    }

    public static string Text(Dimension dimension) =>
        Enum.IsDefined(dimension) ? JsonNamingPolicy.SnakeCaseLower.ConvertName(dimension.ToString())
            : dimension.UnitIn(UnitSystem.SI).Symbol;

    /// <summary>Null for one that a later version has added.</summary>
    public static Dimension? Read(string text) =>
        UnitOfMeasure.TryParse(text, out _, out var exponents) ? Dimensions.Of(exponents)
        : Enum.TryParse<Dimension>(text.Replace("_", ""), ignoreCase: true, out var named) && Enum.IsDefined(named) ? named
        : null;
}
