using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace ProcessSim.Engine;

/// <summary>Reads the cells of the first sheet of a workbook that has any.</summary>
internal static class WorkbookRows
{
    public static List<GridRow> Read(byte[] bytes, string name)
    {
        try
        {
            RefuseExpansion(bytes, name);

            // The reader's configuration asks for code page 1252 even when the workbook has no use for it.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(bytes));
            var rows = ReadSheet(reader, name);
            while (rows.Count == 0 && reader.NextResult())
                rows = ReadSheet(reader, name);
            return rows;
        }
        catch (Exception error) when (error is not (SimulationException or OutOfMemoryException))
        {
            // A damaged archive or sheet surfaces as almost any kind of exception.
            throw new SimulationException(ErrorCode.Syntax,
                $"{Wording.Quote(name)} is not a readable .xlsx workbook: {PluginFaults.FirstLine(error)}",
                "Save it again as .xlsx without a password, or as CSV.");
        }
    }

    private static void RefuseExpansion(byte[] bytes, string name)
    {
        // An entry's stream ends at its declared length, so the declared lengths bound what is unpacked.
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.WorkbookBytes)
            throw Limits.Passed($"the unpacked size of {Wording.Quote(name)}", Limits.Mebibytes(Limits.WorkbookBytes));
    }

    private static List<GridRow> ReadSheet(IExcelDataReader reader, string name)
    {
        if (reader.FieldCount > Limits.TableColumns || (double)reader.RowCount * Math.Max(reader.FieldCount, 1) > Limits.TableCells)
            throw Limits.Passed($"the used range of {Wording.Quote(name)}", $"{Limits.TableColumns} columns or {Limits.TableCells} cells");
        List<GridRow> rows = [];
        for (var number = 1; reader.Read() && rows.Count <= Limits.TableRows; number++)
        {
            if (GridRow.From(number, Enumerable.Range(0, reader.FieldCount).Select(column => Cell(reader, column))) is { } row)
                rows.Add(row);
        }

        return rows;
    }

    /// <summary>A cell shown as a percentage keeps its sign, so that a header's "%" is not applied to it again.</summary>
    private static string Cell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        double number when reader.GetNumberFormatString(column)?.EndsWith('%') == true =>
            $"{(number * 100).ToString("G15", CultureInfo.InvariantCulture)}%",
        null => "",
        var other => TextDecoder.Normalize(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
    };
}
