using System.Text;

namespace ProcessSim.Reporting;

/// <summary>Fields and rows of a CSV file (RFC 4180) that a spreadsheet opens as data, never as formulas.</summary>
internal static class Csv
{
    /// <summary>Text on one line, quoted if need be, behind an apostrophe if a spreadsheet would evaluate it.</summary>
    public static string Field(string text)
    {
        var field = Terminal.Safe(text);
        if (field.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..])
            field = $"'{field}";

        // A semicolon separates fields where the comma is the decimal mark, and could start a formula there.
        return field.AsSpan().ContainsAny(",;\"") ? $"\"{field.Replace("\"", "\"\"")}\"" : field;
    }

    /// <summary>A number to twelve digits, which hides the noise of converting units; nothing if it is unknown.</summary>
    public static string Field(double? value)
    {
        Span<byte> text = stackalloc byte[CsvNumber.MostBytes];
        return Encoding.ASCII.GetString(text[..CsvNumber.Write(value ?? double.NaN, text)]);
    }

    /// <summary>A column's name with its unit in brackets, as the flowsheet's own tables have it.</summary>
    public static string Heading(string name, string unit) => unit.Length == 0 ? name : $"{name} [{unit}]";

    /// <summary>UTF-8, if asked after a byte-order mark where Excel would otherwise garble it.</summary>
    public static byte[] Encode(string text, bool marksEncoding) =>
        Encoding.UTF8.GetBytes(marksEncoding && !Ascii.IsValid(text) ? $"\uFEFF{text}" : text);

    /// <summary>Writes fields that came from <see cref="Field(string)"/> or <see cref="Field(double?)"/> as one line.</summary>
    public static void WriteRow(TextWriter output, IEnumerable<string> fields)
    {
        output.Write(string.Join(',', fields));
        output.Write('\n');
    }
}
