namespace ProcessSim.Reporting;

/// <summary>A result's tables as CSV files.</summary>
internal static class CsvTables
{
    /// <summary>A row for each stream, and a column for each property under the end of its address.</summary>
    public static byte[] Streams(StreamTable streams, ShownUnits units)
    {
        List<TableColumn> columns = [.. streams.Complete(units).SelectMany(group => group.Rows).Select(row => row.Series)];
        return File(
            ["stream", "from", "to", .. Headings(columns, units), "name"],
            streams.Entries.Select(IEnumerable<string> (stream, i) =>
            [
                Csv.Field(stream.Name), Csv.Field(stream.From ?? ""), Csv.Field(stream.To ?? ""), .. Fields(columns, i, units),
                Csv.Field(stream.Label),
            ]));
    }

    /// <summary>A row for each value of each unit.</summary>
    public static byte[] Units(IEnumerable<UnitResult> results, ShownUnits units) => File(
        ["unit", "type", "result", "value", "unit of measure"],
        from unit in results
        from row in UnitRow.Of(unit, units)
        select new[]
        {
            Csv.Field(unit.Name), Csv.Field(unit.Type), Csv.Field(row.Key),
            row.Text is { } text ? Csv.Field(text) : Csv.Field(row.Number), Csv.Field(Ascii(row.Symbol)),
        });

    public static byte[] Of(Table table, ShownUnits units) => File(
        Headings(table.Columns, units),
        Enumerable.Range(0, table.Columns is [var first, ..] ? first.Values.Count : 0)
            .Select(row => Fields(table.Columns, row, units)));

    public static byte[] Of(SectionGrid grid)
    {
        static string Field(object? cell) => cell is string text ? Csv.Field(Ascii(text)) : Csv.Field((double?)cell);
        return File(grid.Sheet.First().Select(Field), grid.Sheet.Skip(1).Select(row => row.Select(Field)));
    }

    private static IEnumerable<string> Headings(IEnumerable<TableColumn> columns, ShownUnits units) =>
        columns.Select(column => Csv.Field(Csv.Heading(column.Name, Ascii(column.Dimension.UnitIn(units).Symbol))));

    private static IEnumerable<string> Fields(IEnumerable<TableColumn> columns, int row, ShownUnits units) =>
        columns.Select(column => Csv.Field(column.Dimension.UnitIn(units).FromSI(column.Values[row] ?? double.NaN)));

    // A spreadsheet that guesses the encoding garbles anything else.
    private static string Ascii(string symbol) => symbol.Replace("°", "deg").Replace("·", " ");

    private static byte[] File(IEnumerable<string> headings, IEnumerable<IEnumerable<string>> rows)
    {
        using var text = new StringWriter();
        foreach (var row in rows.Prepend(headings))
            Csv.WriteRow(text, row);
        return Csv.Encode(text.ToString(), OperatingSystem.IsWindows());
    }
}
