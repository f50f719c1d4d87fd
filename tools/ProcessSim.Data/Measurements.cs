using System.Globalization;
using nietras.SeparatedValues;

namespace ProcessSim.Data;

/// <summary>A row of a table of measurements.</summary>
internal sealed class Row(Dictionary<string, int> columns, string[] cells)
{
    public double this[string column] => Known(column) ?? double.NaN;

    public bool Has(string column) => columns.ContainsKey(column);

    public string Text(string column) => cells[columns[column]];

    public double? Known(string column) => Text(column) is { Length: > 0 } cell ? double.Parse(cell, CultureInfo.InvariantCulture) : null;
}

/// <summary>The folder of measurements that docs/validation.md credits.</summary>
internal sealed class Measurements(string folder)
{
    private readonly Dictionary<string, List<Row>> tables = [];

    public List<Row> this[string name] =>
        tables.TryGetValue(name, out var rows) ? rows : tables[name] = ReadFile(Path.Combine(folder, $"{name}.csv"));

    /// <summary>Each set of binary vapor-liquid equilibria that is meant for one use, fit or test, with its points.</summary>
    public IEnumerable<(Row Set, List<Row> Points)> VaporLiquidSets(string use)
    {
        var points = this["vle"].Where(row => row["x1"] is > 0 and < 1).ToLookup(row => row.Text("set"));
        return this["vle_sets"].Where(set => set.Text("use") == use).Select(set => (set, points[set.Text("set")].ToList()));
    }

    public static List<Row> ReadFile(string path)
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromFile(path);
        var columns = reader.Header.ColNames.Index().ToDictionary(column => column.Item, column => column.Index);
        List<Row> rows = [];
        foreach (var row in reader)
            rows.Add(new Row(columns, row[..].ToStringsArray()));
        return rows;
    }
}
