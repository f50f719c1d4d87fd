using System.Text;

namespace ProcessSim.Methods;

/// <summary>
/// A CSV table that comes with a program or a plugin: UTF-8, a header, and one line to a row. Nothing is parsed until it is asked
/// for, because searching the bytes for a few rows starts faster than indexing them all. Thread-safe.
/// </summary>
public sealed class EmbeddedTable
{
    private readonly byte[] bytes;
    private readonly string[] columns;

    /// <summary>Reads a stream to its end.</summary>
    public EmbeddedTable(Stream csv)
    {
        bytes = GC.AllocateUninitializedArray<byte>((int)csv.Length);
        csv.ReadExactly(bytes);
        columns = [.. new EmbeddedRow(this, 0).Cells(int.MaxValue)];
    }

    /// <summary>The rows below the header.</summary>
    public IEnumerable<EmbeddedRow> Rows
    {
        get
        {
            for (var at = NextLine(0); at < bytes.Length; at = NextLine(at))
                yield return new EmbeddedRow(this, at);
        }
    }

    /// <summary>An embedded resource of the assembly that holds a type.</summary>
    public static EmbeddedTable Of(Type neighbour, string resource)
    {
        using var csv = neighbour.Assembly.GetManifestResourceStream(resource)
            ?? throw new ArgumentException($"There is no embedded resource '{resource}'.", nameof(resource));
        return new EmbeddedTable(csv);
    }

    /// <summary>False if no cell but a last one ends with this text, which is quicker to learn than each row that might.</summary>
    public bool Mentions(string cell) => bytes.AsSpan().IndexOf(Encoding.UTF8.GetBytes(Written(cell))) >= 0;

    /// <summary>The first row that starts with these cells, or null.</summary>
    public EmbeddedRow? Find(params ReadOnlySpan<string> keys)
    {
        var start = "\n";
        foreach (var key in keys)
            start += Written(key);
        var at = bytes.AsSpan().IndexOf(Encoding.UTF8.GetBytes(start));
        return at < 0 ? null : new EmbeddedRow(this, at + 1);
    }

    internal int IndexOf(string column) => Array.IndexOf(columns, column) is >= 0 and var index
        ? index
        : throw new ArgumentException($"The table has no column '{column}'.", nameof(column));

    internal ReadOnlySpan<byte> Line(int start) => bytes.AsSpan(start..NextLine(start)).TrimEnd("\r\n"u8);

    private static string Written(string cell) => cell.Contains(',') ? $"\"{cell}\"," : cell + ",";

    private int NextLine(int at) => Array.IndexOf(bytes, (byte)'\n', at) is >= 0 and var end ? end + 1 : bytes.Length;
}
