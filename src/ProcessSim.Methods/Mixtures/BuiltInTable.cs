using System.Globalization;
using System.Text;

namespace ProcessSim.Methods;

/// <summary>
/// One of the product's own CSV tables, whose rows are names and then numbers. Searching its bytes for the few rows that are wanted
/// starts faster than parsing them all.
/// </summary>
internal sealed class BuiltInTable
{
    private readonly byte[] bytes;

    public BuiltInTable(Stream csv)
    {
        bytes = new byte[csv.Length];
        csv.ReadExactly(bytes);
    }

    public static BuiltInTable Embedded(string name)
    {
        using var csv = typeof(BuiltInTable).Assembly.GetManifestResourceStream(name)!;
        return new BuiltInTable(csv);
    }

    /// <summary>Whether a name occurs anywhere, which is quicker to learn than each of its pairs.</summary>
    public bool Mentions(string name) => bytes.AsSpan().IndexOf(Encoding.UTF8.GetBytes(Cell(name))) >= 0;

    /// <summary>The numbers of the row that starts with one or two names, or null.</summary>
    public double[]? Find(string first, string? second = null)
    {
        var key = Encoding.UTF8.GetBytes("\n" + Cell(first) + (second is null ? "" : Cell(second)));
        var at = bytes.AsSpan().IndexOf(key);
        if (at < 0)
            return null;
        var rest = bytes.AsSpan(at + key.Length);
        var cells = Encoding.UTF8.GetString(rest.IndexOf((byte)'\n') is >= 0 and var end ? rest[..end] : rest).Split(',');
        var values = new double[cells.Length];
        for (var i = 0; i < cells.Length; i++)
            values[i] = double.Parse(cells[i], CultureInfo.InvariantCulture);
        return values;
    }

    private static string Cell(string name) => name.Contains(',') ? $"\"{name}\"," : name + ",";
}
