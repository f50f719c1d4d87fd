namespace ProcessSim.Engine;

/// <summary>A grid read as columns of numbers under a header. Rows above the header are a title; every row below is data.</summary>
internal sealed class UserTable : InputTable
{
    private readonly Grid grid;
    private readonly GridRow headerRow;
    private readonly ColumnHeader[] headers;
    private readonly GridRow[] rows;
    private readonly DecimalSign sign;
    private TableSubject subject;

    /// <exception cref="SimulationException">It has no header or no data.</exception>
    public UserTable(Grid cells, TableSubject subject)
    {
        (grid, this.subject) = (Transposition.Upright(cells), subject);
        var first = FindFirstDataRow(2) ?? FindFirstDataRow(1) ?? throw Quantity.Bad(
            $"{grid.Name} has no header with numbers below it", "Start it with a row of names such as: x, y, T [degC].");
        var units = first > 1 && grid.Rows[first - 1].Cells.All(IsUnit) ? grid.Rows[first - 1] : null;
        headerRow = grid.Rows[first - (units is null ? 1 : 2)];
        headers = [.. headerRow.Cells.Select(ColumnHeader.Parse).Select((header, i) =>
            header.Unit.Length == 0 && units is not null ? header with { Unit = Cells.Unbracket(units[i]) } : header)];

        // Pages pasted together repeat their header.
        rows = [.. grid.Rows.Skip(first).Where(row => !row.Cells.SequenceEqual(headerRow.Cells))];
        sign = grid.FindDecimalSign(first);
        RefuseOddRows();
    }

    public override int RowCount => rows.Length;

    public override string Locate(int row) => grid.Describe(rows[row]);

    public override InputTable About(Component first, Component second)
    {
        var copy = (UserTable)MemberwiseClone();
        copy.subject = subject with { First = first, Second = second };
        return copy;
    }

    public override double[]? Column(string name, Dimension dimension)
    {
        if (Find(name, subject.IsFirst) is { } column)
            return Read(column, dimension);
        if (dimension == Dimension.Fraction && Find(name, subject.IsSecond) is { } other)
            return Array.ConvertAll(Read(other, dimension), Complement);
        RefuseWordsAsFirstRow(name);
        return null;
    }

    public override double[]? Column(string name, Dimension dimension, double least, double most)
    {
        if (Find(name, subject.IsFirst) is not { } column || headers[column].Unit.Length > 0
            || !Array.TrueForAll(rows, row => Cells.IsNumber(row[column])))
            return Column(name, dimension);
        var numbers = Read(column, Dimension.None);
        var readings = UnitText.Examples(dimension).Select(symbol => Array.ConvertAll(numbers, UnitText.Parse(symbol, dimension).ToSI))
            .Where(values => Array.TrueForAll(values, value => value >= least && value <= most)).ToList();
        return readings is [var only] ? only : Column(name, dimension);
    }

    /// <summary>A value that is no fraction stays as it was written, for the caller to refuse.</summary>
    private static double Complement(double fraction) => fraction is >= 0 and <= 1 ? 1 - fraction : fraction;

    /// <summary>The column of that name for a component, which it may name after an underscore or in brackets.</summary>
    private int? Find(string name, Func<string, bool> isWanted)
    {
        var matches = Enumerable.Range(0, headers.Length).Where(i => Mark(headers[i], name) is { } mark && isWanted(mark)).ToList();
        if (matches.Count > 1)
        {
            throw grid.Refuse(headerRow, headers[matches[1]].Text,
                Quantity.Bad($"it and {Wording.Quote(headers[matches[0]].Text)} both stand for {name}", "Rename or remove one."));
        }

        return matches is [var column] ? column : null;
    }

    private string? Mark(ColumnHeader header, string name) =>
        header.Suffix(name) is var suffix && suffix is "" && NamesComponent(header.Unit, name) ? header.Unit : suffix;

    private bool NamesComponent(string unit, string column) => ColumnHeader.Letters(column) is "X" or "Y"
        && ColumnHeader.Letters(unit).Length > 0 && (subject.IsFirst(unit) || subject.IsSecond(unit));

    private void RefuseOddRows()
    {
        if (rows.Length > Limits.TableRows)
            throw Limits.Passed($"the size of {grid.Name}", $"{Limits.TableRows} rows");
        if (rows is [.., var last] && Cells.TotalLabel(last.Cells) is { } label)
            throw Cells.TotalRow(grid, last, label);
        if (grid.IsCommaSeparated && Array.Find(rows, row => Cells.IsNumber(row[headers.Length])) is { } wide)
        {
            throw Quantity.Bad($"{grid.Describe(wide)} has more numbers than the header has names",
                "With decimal commas, separate the cells with semicolons. Otherwise name every column.").At(grid.Locate(wide.Number));
        }
    }

    /// <summary>A first data row with no number in it passes for the header, and the real header for a title.</summary>
    private void RefuseWordsAsFirstRow(string name)
    {
        var above = grid.Rows.TakeWhile(row => row != headerRow).LastOrDefault();
        var names = above?.Cells.Length == headers.Length ? above.Cells : [];
        if (Array.Find(names, cell => ColumnHeader.Parse(cell).Suffix(name) is { } mark && subject.IsFirst(mark)) is { } cell)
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
            throw grid.Refuse(row, headers[column].Text, Cells.Explain(row[column], error));
        }
    }

    private UnitOfMeasure? HeaderUnit(ColumnHeader header, Dimension dimension)
    {
        if (dimension is Dimension.None or Dimension.Fraction)
            return UnitText.Parse(NamesComponent(header.Unit, "x") ? "" : header.Unit, dimension);
        return header.Unit.Length == 0 ? null : UnitText.Parse(header.Unit, dimension);
    }

    private double ReadCell(string cell, ColumnHeader header, UnitOfMeasure? headerUnit, Dimension dimension)
    {
        Cells.RefuseGap(cell);
        var (number, own) = Quantity.Split(cell, Dimension.None, sign);
        var unit = own.Length > 0 ? UnitText.Parse(own, dimension) : headerUnit ?? throw Quantity.Bad(
            "the column has no unit", $"Put it in the header, as in {header.Name} [{UnitText.Examples(dimension).First()}].");
        return unit.ToSI(number) is var value && Math.Abs(value) <= Limits.Magnitude ? value : throw Quantity.TooLarge(cell);
    }

    /// <summary>The first row with so many numbers, or errors in their place, that follows a row of names.</summary>
    private int? FindFirstDataRow(int numbers)
    {
        static bool IsValue(string cell) => Cells.IsNumber(cell) || (cell is ['#', ..] && Cells.IsError(cell));
        for (var i = 1; i < grid.Rows.Count; i++)
        {
            var above = grid.Rows[i - 1].Cells;
            if (above.Length > 1 && !above.Any(Cells.IsNumber) && grid.Rows[i].Cells.Count(IsValue) >= numbers)
                return i;
        }

        return null;
    }

    private static bool IsUnit(string cell) =>
        cell.ToUpperInvariant() is "" or "-" or "%" or ['M', 'O', 'L', ..] or ['[' or '(', .., ']' or ')']
        || UnitText.Measures(cell, Dimension.Temperature) || UnitText.Measures(cell, Dimension.MolarEnergy)
        || UnitText.Measures(cell, Dimension.Pressure);
}
