using System.Globalization;
using System.Text;

namespace ProcessSim.Engine;

/// <summary>The rest of a line of an embedded table, where no cell is quoted. It is split when first read.</summary>
internal sealed class NumberRow(string[] columns, byte[] table, int start)
{
    private string[]? cells;

    /// <summary>NaN for an empty cell.</summary>
    public double this[string column] => Known(column) ?? double.NaN;

    /// <summary>The line whose first cell is the key, if there is one. Searching the bytes starts faster than indexing them.</summary>
    public static NumberRow? Find(byte[] table, string key)
    {
        var at = table.AsSpan().IndexOf(Encoding.UTF8.GetBytes($"\n{key},"));
        return at < 0 ? null : new NumberRow(Line(table, 0), table, at + 1);
    }

    public string Text(string column) => (cells ??= Line(table, start))[Array.IndexOf(columns, column)];

    public double? Known(string column) => Text(column) is { Length: > 0 } cell ? double.Parse(cell, CultureInfo.InvariantCulture) : null;

    private static string[] Line(byte[] table, int start) =>
        Encoding.UTF8.GetString(table, start, Array.IndexOf(table, (byte)'\n', start) - start).TrimEnd().Split(',');
}
