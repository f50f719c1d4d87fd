namespace ProcessSim.Engine;

/// <summary>A row of a user's table that is not blank.</summary>
/// <param name="Number">Its line in the text or its row in the sheet, from 1.</param>
/// <param name="Cells">Its cells, trimmed, without empty ones at the end.</param>
internal sealed record GridRow(int Number, string[] Cells)
{
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>The row, or null if it is blank or a comment.</summary>
    public static GridRow? From(int number, IEnumerable<string> cells)
    {
        var kept = cells.Select(cell => cell.Trim()).ToArray();
        var length = Array.FindLastIndex(kept, cell => cell.Length > 0) + 1;
        return length == 0 || kept[0] is ['#', ' ', ..] ? null : new GridRow(number, kept[..length]);
    }
}

/// <summary>The cells of a user's table, from text or a workbook, with no meaning given to them yet.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Rows">Its rows.</param>
/// <param name="Locate">The place of a row, by its number.</param>
/// <param name="IsCommaSeparated">Whether a stray decimal comma would have split a cell.</param>
internal sealed record Grid(string Name, IReadOnlyList<GridRow> Rows, Func<int, SourceLocation> Locate, bool IsCommaSeparated)
{
    /// <summary>The rows of a title, a header and units, which do not count against the limits.</summary>
    private const int HeadRows = 100;

    /// <summary>Whether each row was a column of the user's.</summary>
    public bool IsTransposed { get; init; }

    /// <summary>A CSV file or a workbook, told apart by content.</summary>
    public static Grid FromFile(string name, InputFiles files)
    {
        var bytes = files.Read(name);
        if (IsWorkbook(bytes))
            return new Grid(name, WorkbookRows.Read(bytes, name), _ => new SourceLocation(name, 0, 0, 0, ""), false);
        var source = files.ReadText(name);
        return FromText(name, source.Text, source.LocateLine);
    }

    public static bool IsWorkbook(byte[] start) => start is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static Grid FromNode(ScalarNode node) =>
        FromText("the table", node.Text, row => node.IsBlock ? node.Source.LocateLine(node.Location.Line + row) : node.Location);

    public static Grid FromText(string name, string text, Func<int, SourceLocation> locate)
    {
        var separator = DelimitedRows.FindSeparator(text);
        return new Grid(name, Bound(DelimitedRows.Read(text, separator), name), locate, separator == ',');
    }

    /// <summary>The decimal sign of the numbers that can be read in only one way, if they agree.</summary>
    public DecimalSign FindDecimalSign(int firstRow)
    {
        var shown = Rows.Skip(firstRow).SelectMany(row => row.Cells)
            .Select(cell => NumberText.SignShownBy(cell[..NumberText.Measure(cell)]))
            .Where(sign => sign != DecimalSign.Unknown).Distinct().ToList();
        return shown is [var only] ? only : DecimalSign.Unknown;
    }

    public string Describe(GridRow row) => $"{(IsTransposed ? "column" : "row")} {row.Number} of {Name}";

    /// <summary>An error about one cell.</summary>
    public SimulationException Refuse(GridRow row, string column, SimulationException cause)
    {
        var cell = $"{Describe(row)}, {(IsTransposed ? "row" : "column")} {Wording.Quote(column)}";
        return new SimulationException(cause.Code, $"{cell}: {cause.Message}", cause.Hint).At(Locate(row.Number));
    }

    /// <exception cref="SimulationException">The rows pass a limit.</exception>
    public static List<GridRow> Bound(IEnumerable<GridRow> rows, string name)
    {
        List<GridRow> kept = [];
        var cells = 0;
        foreach (var row in rows)
        {
            kept.Add(row);
            cells += kept.Count > HeadRows ? row.Cells.Length : 0;
            if (kept.Count > Limits.TableRows + HeadRows || cells > Limits.TableCells)
                throw Limits.Passed($"the size of {name}", $"{Limits.TableRows} rows or {Limits.TableCells} cells");
        }

        return kept;
    }
}
