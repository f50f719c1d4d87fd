namespace ProcessSim.Reporting;

/// <summary>
/// A section's table in a report's units. A column of one dimension has its unit in the heading. In any other, each number has
/// its own: beside it for a reader, and in a further column for a spreadsheet.
/// </summary>
internal sealed class SectionGrid(SectionTable table, UnitSystem units)
{
    /// <summary>By column: the units that its numbers have.</summary>
    private readonly string[][] symbols =
    [
        .. table.Headings.Select((_, column) => table.Rows.Select(row => row[column]).Where(IsNumber)
            .Select(cell => UnitOf(cell, units).Symbol).Distinct().ToArray()),
    ];

    public string[] Headings =>
        [.. table.Headings.Zip(symbols, (heading, shared) => Csv.Heading(heading, shared is [var only] ? only : ""))];

    /// <summary>Rounded for reading.</summary>
    public IEnumerable<string[]> Texts => table.Rows.Select(row => row.Select(Text).ToArray());

    /// <summary>The headings, then the rows unrounded: each cell a double, a string or null.</summary>
    public IEnumerable<object?[]> Sheet
    {
        get
        {
            yield return [.. Headings.SelectMany((heading, column) => Spread(column, heading, "unit"))];
            foreach (var row in table.Rows)
                yield return [.. row.SelectMany((cell, column) => Spread(column, Plain(cell), UnitOf(cell, units).Symbol))];
        }
    }

    public bool HasNumbers(int column) => symbols[column].Length > 0;

    private static bool IsNumber(ResultValue cell) => cell.Value is double or int;

    private static UnitOfMeasure UnitOf(ResultValue cell, UnitSystem units) => cell.Dimension.UnitIn(units);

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
