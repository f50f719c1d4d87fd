namespace ProcessSim.Engine;

/// <summary>
/// Reads a table of cases as a spreadsheet saves it: addresses as headers, perhaps with a title above and notes beside.
/// </summary>
internal sealed class CaseReader(InputReader inputs, Binder binder)
{
    private const int MostErrors = 20;

    /// <summary>Null after an error.</summary>
    /// <exception cref="SimulationException">The file cannot be read, or has no header or no cases.</exception>
    public CaseTable? Read(string name)
    {
        var (path, errors) = (binder.Files.Resolve(name), binder.Diagnostics.ErrorCount);
        var (grid, later) = Open(name, path);
        var top = FindHeader(grid.Rows);
        var units = top >= 0 && grid.Rows.ElementAtOrDefault(top + 1) is { } next && HoldsUnits(next, grid.Rows[top]) ? next : null;
        var first = top + (units is null ? 1 : 2);
        if (top < 0 || first == grid.Rows.Count)
        {
            throw new SimulationException(ErrorCode.MissingData,
                $"{Wording.Quote(name)} has {(top < 0 ? "no row of addresses" : "no cases")}",
                "Head each column with a setting of this flowsheet, such as drum.temperature [K], and write a case in each row.");
        }

        var (header, sign) = (grid.Rows[top], grid.FindDecimalSign(first));
        var columns = ReadColumns(grid, header, units, grid.Rows[first]);
        if (binder.Diagnostics.ErrorCount > errors)
            return null;
        var table = new CaseTable(path, [.. columns.Select(column => column.Input)]);
        var rows = grid.Rows.Skip(first).Concat(later);
        var last = header;
        foreach (var row in rows.TakeWhile(_ => binder.Diagnostics.ErrorCount < errors + MostErrors))
        {
            last = row;
            if (columns.Find(column => column.Input.Number is not null && !InputReader.IsNumber(row[column.Index])) is not null
                && TotalLabel(row, columns) is { } label)
            {
                Report(Cells.TotalRow(grid, row, label));
                return null;
            }

            if (grid.IsCommaSeparated && row.Cells.Length > header.Cells.Length)
            {
                Report(Quantity.Bad($"{grid.Describe(row)} has more cells than the header",
                    "With commas between cells, write decimals with a point. Give every column a header.")
                    .At(grid.Locate(row.Number)));
            }

            foreach (var column in columns)
                table.Add(ReadCell(grid, row, column, sign));
        }

        if (TotalLabel(last, columns) is { } total)
            Report(Cells.TotalRow(grid, last, total));
        return binder.Diagnostics.ErrorCount > errors ? null : table;
    }

    /// <summary>Under a setting that takes words, "total" is one of them.</summary>
    private static string? TotalLabel(GridRow row, List<Column> columns) =>
        Cells.TotalLabel(row.Cells.Where((_, i) => !columns.Exists(column => column.Index == i && column.Input.Number is null)));

    /// <summary>Whether every cell under an address is a unit of measure or stands for none.</summary>
    private bool HoldsUnits(GridRow row, GridRow header)
    {
        var cells = header.Cells.Index().Where(heading => inputs.IsAddress(heading.Item)).Select(heading => row[heading.Index]).ToList();
        static bool IsUnit(string cell) => cell is "-" or "–" or ['%'] or [.., ' ' or 'l' or 't', '%'] or "ppm"
            || cell.StartsWith("mol", StringComparison.OrdinalIgnoreCase) && cell.Contains("fr", StringComparison.OrdinalIgnoreCase)
            || UnitOfMeasure.TryParse(cell, out _, out _);
        return cells.Exists(cell => cell.Length > 0) && cells.TrueForAll(cell =>
            !InputReader.IsNumber(cell) && (cell.Length == 0 || IsUnit(Cells.Unbracket(cell))));
    }

    /// <summary>The first rows, which show the table's form, and those after them.</summary>
    private (Grid Head, IEnumerable<GridRow> Later) Open(string name, string path)
    {
        var isLong = File.Exists(path)
            && new FileInfo(File.ResolveLinkTarget(path, true)?.FullName ?? path).Length > CaseText.ShortBytes;
        if (Grid.IsWorkbook(isLong ? CaseText.Head(path) : binder.Files.Read(name)))
            return (Grid.FromFile(name, binder.Files), []);
        var source = isLong ? new SourceText(name, CaseText.Pieces(path).First()) : binder.Files.ReadText(name);
        var separator = FindSeparator(source.Text);
        var grid = new Grid(name, [.. DelimitedRows.Read(source.Text, separator)],
            row => isLong ? source.Whole : source.LocateLine(row), separator == ',');
        return (grid, isLong ? LaterRows(path, separator) : []);
    }

    private static IEnumerable<GridRow> LaterRows(string path, char separator)
    {
        var lines = 0;
        foreach (var piece in CaseText.Pieces(path))
        {
            // Sep counts the only line of a text as its second, so a blank one goes before each piece.
            foreach (var row in lines == 0 ? [] : DelimitedRows.Read($"\n{piece}", separator))
                yield return row with { Number = row.Number - 1 + lines };
            lines += piece.AsSpan().Count('\n');
        }
    }

    /// <summary>A lone column has no separator: its spaces stand before units, and its commas are decimal signs.</summary>
    private char FindSeparator(string text)
    {
        var separator = DelimitedRows.FindSeparator(text);
        List<GridRow> rows = [.. DelimitedRows.Read(text, separator).Take(1000)];
        var header = FindHeader(rows) is >= 0 and var top ? rows[top].Cells : [];
        var isLone = separator == ' ' ? header.Count(inputs.IsAddress) == 1 && inputs.IsAddress(header[0])
            : separator == ',' && header.Length == 1 && rows.Exists(row => row.Cells.Length > 1);
        return isLone ? '\t' : separator;
    }

    private int FindHeader(IReadOnlyList<GridRow> rows) =>
        rows.Index().Where(row => row.Item.Cells.Any(inputs.IsAddress)).Select(row => row.Index).FirstOrDefault(-1);

    private List<Column> ReadColumns(Grid grid, GridRow header, GridRow? units, GridRow first)
    {
        List<Column> columns = [];
        List<string> notes = [];
        foreach (var (index, written) in header.Cells.Select(ColumnHeader.Parse).Index())
        {
            var below = Cells.Unbracket(units?[index] ?? "").Trim('-', '–');
            var heading = written.Unit.Length == 0 ? written with { Unit = below } : written;
            var example = heading.Unit.Length > 0 ? $"1 {heading.Unit}" : first[index];
            try
            {
                if (below.Length > 0 && below != heading.Unit && UnitText.Ratio(below, heading.Unit) != 1)
                    throw Quantity.Bad($"the row below gives another unit, {Wording.Quote(below)}", "Keep one of them.");
                if (heading.Name.TrimEnd('.').Contains('.'))
                    columns.Add(new Column(index, heading, inputs.NumbersOrWords(heading.Name, [example])));
                else if (heading.Text.Length > 0)
                    notes.Add(Wording.Quote(heading.Text));
            }
            catch (SimulationException error)
            {
                var isCell = heading.Unit.Length == 0 && Cells.Explain(example, error) != error;
                Report(isCell ? grid.Refuse(first, heading.Text, Cells.Explain(example, error)) : grid.Refuse(header, heading.Text, error));
            }
        }

        if (notes.Count > 0)
        {
            var message = $"columns of {grid.Name} that have no address are not read: {Wording.List(notes)}";
            binder.Diagnostics.Warn(new Diagnostic(WarningCode.SuspectData.Text(), binder.Where, message)
            {
                Hint = "If one is meant to change a setting, head it NAME.key.",
                Location = grid.Locate(header.Number),
            });
        }

        return columns;
    }

    private double ReadCell(Grid grid, GridRow row, Column column, DecimalSign sign)
    {
        var (text, input) = (row[column.Index], column.Input);
        try
        {
            Cells.RefuseGap(text);
            if (input.Number is not { } number)
                return inputs.IndexOf(input, text);
            var (value, unit) = Quantity.Split(text, number.Dimension, sign);
            return unit == input.Unit.Symbol || (unit.Length == 0 && column.Heading.Unit.Length > 0)
                ? input.Convert(new Quantity(value, input.Unit))
                : input.Parse(FormattableString.Invariant($"{value} {unit}").TrimEnd());
        }
        catch (SimulationException error)
        {
            Report(grid.Refuse(row, column.Heading.Text, Cells.Explain(text, error)));
            return 0;
        }
    }

    private void Report(SimulationException error) => binder.Diagnostics.Add(error, binder.Where, null);

    private sealed record Column(int Index, ColumnHeader Heading, SweepInput Input);
}
