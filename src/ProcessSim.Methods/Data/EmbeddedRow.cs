using System.Globalization;
using System.Text;

namespace ProcessSim.Methods;

/// <summary>A line of an <see cref="EmbeddedTable"/>. A cell with a comma is in quotation marks, and none holds one.</summary>
public sealed class EmbeddedRow
{
    private readonly EmbeddedTable table;
    private readonly int start;
    private List<string>? cells;

    internal EmbeddedRow(EmbeddedTable table, int start) => (this.table, this.start) = (table, start);

    /// <summary>The number in a column; NaN for an empty cell.</summary>
    public double this[string column] => Number(Text(column));

    /// <summary>The text in a column.</summary>
    public string Text(string column) => (cells ??= Cells(int.MaxValue))[table.IndexOf(column)];

    /// <summary>The number in a column; null for an empty cell.</summary>
    public double? Known(string column) => Text(column) is { Length: > 0 } cell ? Number(cell) : null;

    /// <summary>The numbers after so many cells of names.</summary>
    public double[] NumbersAfter(int names) => Array.ConvertAll(Cells(int.MaxValue)[names..].ToArray(), Number);

    /// <summary>The first cells, without the work of reading the rest.</summary>
    public IReadOnlyList<string> First(int count) => Cells(count);

    internal List<string> Cells(int most)
    {
        List<string> found = [];
        var line = table.Line(start);
        for (var at = 0; at <= line.Length && found.Count < most;)
        {
            var isQuoted = line[at..] is [(byte)'"', ..];
            var rest = line[(isQuoted ? at + 1 : at)..];
            var length = rest.IndexOf((byte)(isQuoted ? '"' : ',')) is >= 0 and var end ? end : rest.Length;
            found.Add(Encoding.UTF8.GetString(rest[..length]));
            at += length + (isQuoted ? 3 : 1);
        }

        return found;
    }

    private static double Number(string cell) => cell.Length == 0 ? double.NaN : double.Parse(cell, CultureInfo.InvariantCulture);
}
