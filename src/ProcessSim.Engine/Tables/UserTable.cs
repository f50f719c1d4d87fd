namespace ProcessSim.Engine;

/// <summary>A grid read as columns of numbers under a header. Rows above the header are a title; every row below is data.</summary>
internal sealed class UserTable : InputTable
{
    private readonly Grid grid;
    private readonly string firstComponent;
    private readonly GridRow headerRow;
    private readonly ColumnHeader[] headers;
    private readonly GridRow[] rows;
    private readonly DecimalSign sign;

    /// <exception cref="SimulationException">It has no header or no data.</exception>
    public UserTable(Grid grid, string firstComponent)
    {
        (this.grid, this.firstComponent) = (grid, firstComponent);
        var first = FindFirstDataRow(2) ?? FindFirstDataRow(1) ?? throw Quantity.Bad(
            $"{grid.Name} has no header with numbers below it", "Start it with a row of names such as: x, y, T [degC].");
        var units = first > 1 && grid.Rows[first - 1].Cells.All(IsUnit) ? grid.Rows[first - 1] : null;
        headerRow = grid.Rows[first - (units is null ? 1 : 2)];
        headers = [.. headerRow.Cells.Select(ColumnHeader.Parse).Select((header, i) =>
            header.Unit.Length == 0 && units is not null ? header with { Unit = Unbracket(units[i]) } : header)];

        // Pages pasted together repeat their header.
        rows = [.. grid.Rows.Skip(first).Where(row => !row.Cells.SequenceEqual(headerRow.Cells))];
        sign = grid.FindDecimalSign(first);
        if (grid.IsCommaSeparated && Array.Find(rows, row => IsNumber(row[headers.Length])) is { } wide)
        {
            throw Quantity.Bad($"{grid.Describe(wide)} has more numbers than the header has names",
                "With decimal commas, separate the cells with semicolons. Otherwise name every column.").At(grid.Locate(wide.Number));
        }
    }

    public override int RowCount => rows.Length;

    public override string Locate(int row) => grid.Describe(rows[row]);

    public override double[]? Column(string name, Dimension dimension)
    {
        var matches = Enumerable.Range(0, headers.Length).Where(i => headers[i].Means(name, firstComponent)).ToList();
        if (matches.Count > 1)
        {
            throw grid.Refuse(headerRow, headers[matches[1]].Text,
                Quantity.Bad($"it and {Wording.Quote(headers[matches[0]].Text)} both stand for {name}", "Rename or remove one."));
        }

        if (matches.Count == 0)
            RefuseWordsAsFirstRow(name);
        return matches is [var column] ? Read(column, dimension) : null;
    }

    /// <summary>A first data row with no number in it passes for the header, and the real header for a title.</summary>
    private void RefuseWordsAsFirstRow(string name)
    {
        var above = grid.Rows.TakeWhile(row => row != headerRow).LastOrDefault();
        var names = above?.Cells.Length == headers.Length ? above.Cells : [];
        if (Array.Find(names, cell => ColumnHeader.Parse(cell).Means(name, firstComponent)) is { } cell)
            throw grid.Refuse(headerRow, cell, Quantity.Bad("the row holds no number", "Fill it in, or remove it."));
    }

    private double[] Read(int column, Dimension dimension)
    {
        var row = headerRow;
        try
        {
            var unit = HeaderUnit(headers[column], dimension);
            var values = new double[rows.Length];
            for (var i = 0; i < rows.Length; i++)
                values[i] = ReadCell((row = rows[i])[column], headers[column], unit, dimension);
            return values;
        }
        catch (SimulationException error)
        {
            throw grid.Refuse(row, headers[column].Text, error);
        }
    }

    private UnitOfMeasure? HeaderUnit(ColumnHeader header, Dimension dimension) =>
        dimension is not (Dimension.None or Dimension.Fraction) ? header.Unit.Length == 0 ? null : UnitText.Parse(header.Unit, dimension)
        : UnitText.Parse(header.Unit.Equals(firstComponent, StringComparison.OrdinalIgnoreCase) ? "" : header.Unit, dimension);

    private double ReadCell(string cell, ColumnHeader header, UnitOfMeasure? headerUnit, Dimension dimension)
    {
        if (cell.Length == 0)
            throw Quantity.Bad("the cell is blank", "Fill it in, or remove the row.");
        var (number, own) = Quantity.Split(cell, Dimension.None, sign);
        var unit = own.Length > 0 ? UnitText.Parse(own, dimension) : headerUnit ?? throw Quantity.Bad(
            "the column has no unit", $"Put it in the header, as in {header.Name} [{UnitText.Examples(dimension).First()}].");
        return unit.ToSI(number) is var value && Math.Abs(value) <= Limits.Magnitude ? value : throw Quantity.TooLarge(cell);
    }

    /// <summary>The first row with so many numbers that follows a row of names.</summary>
    private int? FindFirstDataRow(int numbers)
    {
        for (var i = 1; i < grid.Rows.Count; i++)
        {
            var above = grid.Rows[i - 1].Cells;
            if (above.Length > 1 && !above.Any(IsNumber) && grid.Rows[i].Cells.Count(IsNumber) >= numbers)
                return i;
        }

        return null;
    }

    private static bool IsNumber(string cell) => NumberText.Measure(cell) is > 0 and var length && cell.AsSpan(length).Trim() is "" or "%";

    private static bool IsUnit(string cell) =>
        cell.ToUpperInvariant() is "" or "-" or "%" or ['M', 'O', 'L', ..] or ['[' or '(', .., ']' or ')']
        || UnitText.Measures(cell, Dimension.Temperature) || UnitText.Measures(cell, Dimension.MolarEnergy);

    private static string Unbracket(string cell) => cell is ['[' or '(', .. var inside, ']' or ')'] ? inside : cell;
}
