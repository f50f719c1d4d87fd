using ClosedXML.Excel;

namespace ProcessSim.Reporting;

/// <summary>A result as an Excel workbook: a summary, the streams, the units, and a sheet for each table.</summary>
internal static class Workbook
{
    private const int LongestSheetName = 31, LongestText = 32_000;

    // The library holds every cell in memory, and slows with the square of the number of sheets.
    private const int MostSheets = 200, MostCells = 1_000_000;

    public static byte[] Of(FlowsheetResult result, ShownUnits units)
    {
        List<Sheet> kept = [], omitted = [];
        long cells = 0;
        foreach (var sheet in Sheets(result, units))
        {
            var fits = kept.Count < MostSheets && cells + sheet.Cells <= MostCells;
            (fits ? kept : omitted).Add(sheet);
            cells += fits ? sheet.Cells : 0;
        }

        using var book = new XLWorkbook();
        book.Properties.Author = "ProcessSim";
        var notes = omitted.Select(sheet => new object?[] { "Left out", $"{sheet.Name}: no room. See its CSV file." });
        var names = new UniqueNames(LongestSheetName);
        foreach (var sheet in kept.Prepend(new Sheet("Summary", SummaryRows(result, units).Concat(notes), 0)))
            Add(book, sheet with { Name = names.From(sheet.Name) });
        using var file = new MemoryStream();
        book.SaveAs(file);
        return file.ToArray();
    }

    private static IEnumerable<Sheet> Sheets(FlowsheetResult result, ShownUnits units)
    {
        IEnumerable<Sheet> StreamSheets(string name, StreamTable table) =>
            from streams in table.Entries.Chunk(XLHelper.MaxColumnNumber - 2)
            let cells = streams.Length * (17L + (4 * result.Components.Count))
            select new Sheet(name, StreamRows(new StreamTable(streams, result), units), cells, FrozenColumns: 2);

        var chosen = StreamTable.Of(result);
        foreach (var sheet in StreamSheets("Streams", chosen))
            yield return sheet;

        yield return new("Units", UnitRows(result, units), result.Units.Sum(unit => 6L * unit.Values.Count));
        foreach (var (section, table) in result.Sections.SelectMany(section => section.Tables, (section, table) => (section, table)))
            yield return new($"{section.Name}-{table.Name}", new SectionGrid(table, units).Sheet, table.Rows.Count * table.Headings.Count);
        var overview = new Overview(result, units);
        if (result.Status == SolveStatus.Solved && overview.Products() is { RowCount: > 0 } products)
            yield return new("Products", products.Sheet, 7L * products.RowCount);
        if (overview.Utilities() is { RowCount: > 0 } utilities)
            yield return new("Utilities", utilities.Sheet, 3L * utilities.RowCount);
        if (result.Equipment.Count > 0)
            yield return new("Equipment", overview.EquipmentSheet(), 28L * result.Equipment.Count);
        foreach (var sheet in StreamSheets("Phases", chosen.PhasesApart(result)))
            yield return sheet;

        foreach (var (unit, table) in result.Units.SelectMany(unit => unit.Tables, (unit, table) => (unit, table)))
        {
            var cells = table.Columns.Count > XLHelper.MaxColumnNumber ? int.MaxValue
                : table.Columns.Sum(column => column.Values.Count + 2L);
            yield return new($"{unit.Name}-{table.Name}", TableRows(table, units), cells, Headings: 2, FrozenColumns: 1);
        }
    }

    private static IEnumerable<object?[]> SummaryRows(FlowsheetResult result, ShownUnits units) =>
    [
        ["Flowsheet", result.Title],
        ["Status", Summary.Of(result)],
        .. result.Overrides.Select(value => new object?[] { "Set", value }),
        .. result.Errors.Select(error => new object?[] { "Error", $"{error.Code}: {DiagnosticWriter.Cause(error)}" }),
        .. Summary.Ranked(result.Warnings).Select(warning =>
            new object?[] { warning.Severity == Severity.Note ? "Note" : "Warning", $"{warning.Code}: {DiagnosticWriter.Cause(warning)}" }),
        .. result.Recycles.Select(recycle => new object?[] { "Recycle", Summary.Of(recycle) }),
        .. result.Adjustments.Select(adjustment => new object?[] { "Adjustment", Summary.Of(adjustment, units) }),
        .. result.Sections.SelectMany(section => section.Notes, (section, note) => new object?[] { section.Title, note }),
        .. result.Sources.Select(source => new object?[] { "Source", source }),
        .. Summary.Of(result.Provenance).Select(line => new object?[] { "Made with", line }),
    ];

    private static IEnumerable<object?[]> StreamRows(StreamTable streams, ShownUnits units)
    {
        yield return ["Stream", "Unit", .. streams.Names];
        yield return ["From", null, .. streams.Entries.Select(stream => stream.From)];
        yield return ["To", null, .. streams.Entries.Select(stream => stream.To)];
        foreach (var group in streams.Complete(units))
        {
            foreach (var (label, series) in group.Rows)
            {
                var name = group.Title.Length == 0 ? label : $"{group.Title}: {label}";
                var values = series.Values.Select((_, i) => Shown(series, i, units));
                yield return [name, series.Dimension.UnitIn(units).Symbol, .. values];
            }
        }
    }

    private static IEnumerable<object?[]> UnitRows(FlowsheetResult result, ShownUnits units) =>
    [
        ["Unit", "Type", "Result", "Value", "Unit of measure", "Meaning"],
        .. from unit in result.Units
           from row in UnitRow.Of(unit, units)
           select new object?[] { unit.Name, unit.Type, row.Key, row.Text ?? (object?)row.Number, row.Symbol, row.Description },
    ];

    private static IEnumerable<object?[]> TableRows(Table table, ShownUnits units)
    {
        yield return [.. table.Columns.Select(column => column.Name)];
        yield return [.. table.Columns.Select(column => column.Dimension.UnitIn(units).Symbol)];
        for (var row = 0; table.Columns.Count > 0 && row < table.Columns[0].Values.Count; row++)
            yield return [.. table.Columns.Select(column => Shown(column, row, units))];
    }

    private static double? Shown(TableColumn column, int row, ShownUnits units) =>
        column.Values[row] is { } value ? column.Dimension.UnitIn(units).FromSI(value) : null;

    private static void Add(XLWorkbook book, Sheet content)
    {
        var (name, rows, _, headings, frozenColumns) = content;
        var sheet = book.AddWorksheet(name);
        var widths = new Dictionary<int, int>();
        foreach (var (row, values) in rows.Index())
        {
            foreach (var (column, value) in values.Index())
            {
                Fill(sheet.Cell(row + 1, column + 1), value);
                widths[column] = Math.Max(widths.GetValueOrDefault(column, 11), value is string text ? text.Length : 0);
            }
        }

        foreach (var (column, width) in widths)
            sheet.Column(column + 1).Width = Math.Min(width + 2, 110);
        var heading = sheet.Range(1, 1, headings, Math.Max(1, widths.Count)).Style;
        heading.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromArgb(0xe3, 0xf0, 0xf9));
        sheet.SheetView.Freeze(headings, frozenColumns);
    }

    private static void Fill(IXLCell cell, object? value)
    {
        if (value is double number && double.IsFinite(number))
        {
            cell.Value = number;
        }
        else if (value is string { Length: > 0 } text)
        {
            // A leading apostrophe is Excel's mark of plain text. It is not shown, and editing the cell cannot make a formula.
            var safe = Wording.Cut(Terminal.Safe(text), LongestText);
            cell.Value = safe[0] is '=' or '+' or '-' or '@' or '\'' ? $"'{safe}" : safe;
        }
    }

    private sealed record Sheet(string Name, IEnumerable<object?[]> Rows, long Cells, int Headings = 1, int FrozenColumns = 0);
}
