using System.Buffers;
using System.Text.Json;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary>A whole sweep as JSON, in SI: <c>columns</c>, the <c>units</c> of those that hold numbers, and <c>rows</c>.</summary>
internal sealed class SweepRows(Flowsheet flowsheet)
{
    private const int MostCases = 2_000_000;

    private readonly Sweep sweep = flowsheet.ReadSweep(UnitSystem.SI);

    public void Write(Utf8JsonWriter json, CancellationToken cancellation)
    {
        if (sweep.Count > MostCases)
        {
            throw new SimulationException(ErrorCode.Limit, $"a frame holds at most {MostCases} cases, and this sweep has {sweep.Count}",
                "Write it to a file with 'processsim sweep'.");
        }

        var rows = new ArrayBufferWriter<byte>();
        rows.Write("["u8);
        new SweepRunner(sweep, WriteRow, Environment.ProcessorCount).Run(0, sweep.Count, bytes => rows.Write(bytes), cancellation);
        rows.Write("]"u8);
        WriteColumns(json);
        json.WritePropertyName("rows");
        json.WriteRawValue(rows.WrittenSpan, skipInputValidation: true);
    }

    private void WriteColumns(Utf8JsonWriter json)
    {
        List<(string Name, UnitOfMeasure? Unit)> columns = [("case", null), ("status", null)];
        columns.AddRange(sweep.Inputs.Select(input => (input.Address, input.Words.Count > 0 ? null : flowsheet.UnitOf(input.Address))));
        foreach (var output in sweep.Outputs)
        {
            var isVaried = sweep.Inputs.Any(input => input.Address == output.Address);
            var isSI = output is { IsNumeric: true, Unit: { Scale: 1, Offset: 0 } };
            columns.Add((isVaried ? $"{output.Address} (result)" : output.Address, isSI ? output.Unit : null));
        }

        json.WritePropertyName("columns");
        JsonReport.WriteValue(json, columns.Select(column => column.Name).Append("message"));
        json.WriteStartObject("units");
        foreach (var (name, unit) in columns.Where(column => column.Unit is not null))
            json.WriteString(name, unit!.Value.Symbol);
        json.WriteEndObject();
    }

    private void WriteRow(SweepCase row, IBufferWriter<byte> output)
    {
        List<object?> cells = [(int)row.Index + 1, row.Status.ToString().ToLowerInvariant()];
        for (var i = 0; i < row.Inputs.Length; i++)
            cells.Add(sweep.Inputs[i] is { Words: [_, ..] words } ? words[(int)row.Inputs[i]] : sweep.Inputs[i].Unit.ToSI(row.Inputs[i]));
        for (var i = 0; i < sweep.Outputs.Count; i++)
            cells.Add(row.Outputs.IsEmpty ? null : row.Outputs[i]);
        cells.Add(string.Join("; ", row.Messages.Select(message => $"{message.Code}: {message.Message}")));

        output.Write(row.Index == 0 ? ""u8 : ","u8);
        using var json = new Utf8JsonWriter(output);
        JsonReport.WriteValue(json, cells);
    }
}
