namespace ProcessSim.Reporting;

/// <summary>
/// A table of words and numbers in a report's units. A column of one dimension has its unit in the heading. In any other, each number has
/// its own: beside it for a reader, and in a further column for a spreadsheet.
/// </summary>
internal sealed class SectionGrid(IReadOnlyList<string> headings, IReadOnlyList<IReadOnlyList<ResultValue>> rows, ShownUnits units)
{
    /// <summary>By column: the units that its numbers have.</summary>
    private readonly string[][] symbols =
    [
        .. headings.Select((_, column) => rows.Select(row => row[column]).Where(IsNumber)
            .Select(cell => UnitOf(cell, units).Symbol).Distinct().ToArray()),
    ];

    public SectionGrid(SectionTable table, ShownUnits units)
        : this(table.Headings, table.Rows, units)
    {
    }

    public int RowCount => rows.Count;

    public string[] Headings =>
        [.. headings.Zip(symbols, (heading, shared) => Csv.Heading(heading, shared is [var only] ? only : ""))];

    /// <summary>Rounded for reading.</summary>
    public IEnumerable<string[]> Texts => rows.Select(row => row.Select(Text).ToArray());

    /// <summary>The headings, then the rows unrounded: each cell a double, a string or null.</summary>
    public IEnumerable<object?[]> Sheet
    {
        get
        {
            yield return [.. Headings.SelectMany((heading, column) => Spread(column, heading, "unit"))];
            foreach (var row in rows)
                yield return [.. row.SelectMany((cell, column) => Spread(column, Plain(cell), UnitOf(cell, units).Symbol))];
        }
    }

    public bool HasNumbers(int column) => symbols[column].Length > 0;

    private static bool IsNumber(ResultValue cell) => cell.Value is double or int;

    private static UnitOfMeasure UnitOf(ResultValue cell, ShownUnits units) => cell.Dimension.UnitIn(units);

    private string Text(ResultValue cell, int column) => IsNumber(cell) && symbols[column].Length > 1
        ? $"{Digits.Of(cell, units)} {UnitOf(cell, units).Symbol}".TrimEnd()
        : Digits.Of(cell, units);

    private object? Plain(ResultValue cell) => cell.Value switch
    {
        null => null,
        double number => UnitOf(cell, units).FromSI(number),
        int count => (double)count,
        _ => Digits.Of(cell, units),
    };

    private object?[] Spread(int column, object? value, string unit) => symbols[column].Length > 1 ? [value, unit] : [value];
}
