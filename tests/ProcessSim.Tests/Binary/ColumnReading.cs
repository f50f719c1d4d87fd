namespace ProcessSim.Tests.Binary;

/// <summary>Reads the one column of a <see cref="ColumnSheet"/>.</summary>
internal static class ColumnReading
{
    public static double Of(this FlowsheetResult result, string key) => result.Number($"column.{key}");

    public static object? Raw(this FlowsheetResult result, string key) =>
        result.Units[0].Values.SingleOrDefault(v => v.Key == key)?.Value;

    public static double[] Each(this FlowsheetResult result, string key) => result.Raw(key) is System.Collections.IEnumerable list
        ? [.. list.Cast<object>().Select(value => Convert.ToDouble(value, null))]
        : [result.Of(key)];

    public static MaterialStream Outlet(this FlowsheetResult result, string name) => result.Stream($"column.{name}");

    public static double[] Profile(this FlowsheetResult result, string name)
    {
        var column = result.Units[0].Tables.Single().Columns.Single(each => each.Name == name);
        return [.. column.Values.Select(value => value ?? double.NaN)];
    }

    public static void IsNear(this double actual, double expected, double relative = 1e-8) =>
        Assert.True(Math.Abs(actual - expected) <= relative * Math.Abs(expected), $"Expected {expected}, got {actual}.");
}
