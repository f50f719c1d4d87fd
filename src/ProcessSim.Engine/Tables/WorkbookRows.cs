using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace ProcessSim.Engine;

/// <summary>Reads the cells of the first visible sheet of a workbook that has any, as the sheet shows them.</summary>
internal static class WorkbookRows
{
    /// <summary>Formatting may reach further than the content, and the reader passes over each such cell.</summary>
    private const double MostFormattedCells = 2e8;

    public static List<GridRow> Read(byte[] bytes, string name)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));

            // An entry's stream ends at its declared length, so the declared lengths bound what is unpacked.
            if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.WorkbookBytes)
                throw Limits.Passed($"the unpacked size of {Wording.Quote(name)}", Limits.Mebibytes(Limits.WorkbookBytes));

            // The reader's configuration asks for code page 1252 even when the workbook has no use for it.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(bytes));
            return ReadVisibleSheet(reader, archive, name);
        }
        catch (Exception error) when (error is not (SimulationException or OutOfMemoryException))
        {
            // A damaged archive or sheet surfaces as almost any kind of exception.
            throw new SimulationException(ErrorCode.Syntax,
                $"{Wording.Quote(name)} is not a readable .xlsx workbook: {PluginFaults.FirstLine(error)}",
                "Save it again as .xlsx without a password, or as CSV.");
        }
    }

    private static List<GridRow> ReadVisibleSheet(IExcelDataReader reader, ZipArchive archive, string name)
    {
        var (hidden, sheets) = ((string?)null, 0);
        do
        {
            if (++sheets > Limits.Sheets)
                throw Limits.Passed($"the number of empty or hidden sheets in {Wording.Quote(name)}", $"{Limits.Sheets}");
            if (reader.VisibleState is "hidden" or "veryhidden" or "veryHidden")
                hidden ??= reader.Name;
            else if (reader.RowCount > 0 && ReadSheet(reader, SheetSurvey.Of(archive, reader.Name), name) is [_, ..] rows)
                return rows;
        }
        while (reader.NextResult());

        return hidden is null ? [] : throw new SimulationException(ErrorCode.MissingData,
            $"the visible sheets of {Wording.Quote(name)} are empty, and {Wording.Quote(hidden)} is hidden", "Unhide the sheet to read.");
    }

    private static List<GridRow> ReadSheet(IExcelDataReader reader, SheetSurvey survey, string name)
    {
        var (height, width) = survey.Extent;
        if (width > Limits.TableColumns || (double)height * Math.Max(width, reader.FieldCount) > MostFormattedCells)
            throw Limits.Passed($"the used range of {Wording.Quote(name)}", $"{Limits.TableColumns} columns or {Limits.TableCells} cells");
        return Grid.Bound(Rows(), name);

        IEnumerable<GridRow> Rows()
        {
            var cells = new string[width];
            for (var number = 1; number <= height; number++)
            {
                var isRead = reader.Read();
                for (var column = 0; column < width; column++)
                    cells[column] = survey.Gap(number, column + 1) ?? (isRead && column < reader.FieldCount ? Cell(reader, column) : "");
                if (Array.Exists(cells, cell => cell.Length > 0) && GridRow.From(number, cells) is { } row)
                    yield return row;
            }
        }
    }

    private static string Cell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        double number => Shown(number, reader.GetNumberFormatString(column) ?? ""),
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        TimeSpan time => time.ToString(@"h\:mm\:ss", CultureInfo.InvariantCulture),
        null => "",
        var other => TextDecoder.Normalize(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
    };

    /// <summary>
    /// A cell shown with a per cent sign keeps it, so that a header's "%" is not applied again. In a number format a bare
    /// sign multiplies by a hundred, and a quoted or escaped one is only printed.
    /// </summary>
    private static string Shown(double number, string format)
    {
        var isPrinted = false;
        for (var i = 0; i < format.Length && format[i] != ';'; i++)
        {
            if (format[i] == '%')
                return $"{(number * 100).ToString("G15", CultureInfo.InvariantCulture)}%";
            var end = format[i] switch
            {
                '"' => format.IndexOf('"', i + 1),
                '[' => format.IndexOf(']', i),
                '\\' or '_' or '*' => i + 1,
                _ => i,
            };
            end = end < 0 ? format.Length - 1 : Math.Min(end, format.Length - 1);
            isPrinted |= format[i] is '"' or '\\' && format.AsSpan(i..(end + 1)).Contains('%');
            i = end;
        }

        return number.ToString(CultureInfo.InvariantCulture) + (isPrinted ? "%" : "");
    }
}
