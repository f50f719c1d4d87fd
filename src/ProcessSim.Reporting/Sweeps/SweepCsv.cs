using System.Buffers;
using System.Globalization;
using System.Text;

namespace ProcessSim.Reporting;

/// <summary>The columns of a sweep's CSV: case, status, inputs, reported values, message. A row is always one line.</summary>
internal sealed class SweepCsv(Sweep sweep)
{
    private readonly byte[][][] words = [.. sweep.Inputs.Select(input => input.Words.Select(Field).ToArray())];
    private readonly UnitOfMeasure[] units = [.. sweep.Outputs.Select(output => output.Unit)];

    /// <summary>What follows the number in the row of a solved case.</summary>
    public static ReadOnlySpan<byte> Solved => ",solved,"u8;

    public byte[] Header(bool marksEncoding)
    {
        string[] inputs = [.. sweep.Inputs.Select(input => Csv.Heading(input.Address, input.Unit.Symbol))];

        // Readers look columns up by name, so a setting that is both varied and reported needs two.
        var outputs = sweep.Outputs.Select(output =>
            Csv.Heading(output.Address, output.Unit.Symbol) is var heading && !inputs.Contains(heading)
                ? heading
                : Csv.Heading($"{output.Address} (result)", output.Unit.Symbol));
        return Csv.Encode($"case,status,{string.Join(',', inputs.Concat(outputs).Select(Csv.Field))},message\n", marksEncoding);
    }

    /// <summary>Thread-safe.</summary>
    public void WriteRow(SweepCase row, IBufferWriter<byte> output)
    {
        var start = output.GetSpan(CsvNumber.MostBytes);
        (row.Index + 1).TryFormat(start, out var length, default, CultureInfo.InvariantCulture);
        output.Advance(length);
        var isSolved = row.Status == SolveStatus.Solved;
        output.Write(isSolved ? Solved : row.Status == SolveStatus.Failed ? ",failed,"u8 : ",invalid,"u8);
        for (var i = 0; i < row.Inputs.Length; i++)
        {
            if (words[i].Length > 0)
                Write(words[i][(int)row.Inputs[i]], output);
            else
                Write(row.Inputs[i], output);
        }

        for (var i = 0; i < units.Length; i++)
        {
            var (value, unit) = (isSolved ? row.Outputs[i] : null, units[i]);
            if (Number(value) is { } number)
                Write(unit.FromSI(number), output);
            else
                Write(value is null ? [] : Field(Text(value, unit)), output);
        }

        if (row.Messages.Count > 0)
            output.Write(Field(string.Join(" | ", row.Messages.Select(message => Describe(message, isSolved)))));
        output.Write("\n"u8);
    }

    private static double? Number(object? value) => value is double number ? number : value is int count ? count : null;

    /// <summary>The items of a list are parted by spaces.</summary>
    private static string Text(object? value, UnitOfMeasure unit) => value switch
    {
        null => "null",
        bool truth => truth ? "true" : "false",
        object?[] list => string.Join(' ', list.Select(item => Text(item, unit))),
        _ => Number(value) is { } number
            ? Csv.Field(unit.FromSI(number))
            : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>Without its place in the file, whose path differs from machine to machine.</summary>
    private static string Describe(Diagnostic message, bool isWarning) =>
        $"{(isWarning ? "warning " : "")}{message.Code}: {DiagnosticWriter.Cause(message with { Location = null })}";

    private static byte[] Field(string text) => Encoding.UTF8.GetBytes(Csv.Field(text));

    private static void Write(double number, IBufferWriter<byte> output)
    {
        var text = output.GetSpan(CsvNumber.MostBytes + 1);
        var length = CsvNumber.Write(number, text);
        text[length] = (byte)',';
        output.Advance(length + 1);
    }

    private static void Write(byte[] field, IBufferWriter<byte> output)
    {
        output.Write(field);
        output.Write(","u8);
    }
}
