namespace ProcessSim.Reporting;

/// <summary>
/// One value of a unit for a spreadsheet, unrounded: a number in the report's units, a text, or neither if unknown.
/// </summary>
internal sealed record UnitRow(string Key, double? Number, string? Text, string Symbol, string Description)
{
    /// <summary>The unit's values. A list takes a row for each item, numbered from 1.</summary>
    public static IEnumerable<UnitRow> Of(UnitResult unit, ShownUnits units)
    {
        if (!unit.IsSolved)
            return [new UnitRow("status", null, "not solved", "", "")];
        return unit.Values.SelectMany(result => result.Value is System.Collections.IEnumerable list and not string
            ? list.Cast<object?>().Select((item, i) => Of($"{result.Key}.{i + 1}", item, result, units))
            : [Of(result.Key, result.Value, result, units)]);
    }

    private static UnitRow Of(string key, object? value, ResultValue result, ShownUnits units)
    {
        var unit = result.Dimension.UnitIn(units);
        double? number = value switch { double real => unit.FromSI(real), int count => count, _ => null };
        var text = value is bool flag ? (flag ? "true" : "false") : value as string;
        return new UnitRow(key, number, text, unit.Symbol, result.Description);
    }
}
