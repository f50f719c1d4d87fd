namespace ProcessSim.Engine;

/// <summary>Turns a table that is laid out in rows, as books print them, into one of columns.</summary>
internal static class Transposition
{
    /// <summary>The grid itself, unless it has rows that each start with a variable's name and go on with its values.</summary>
    /// <exception cref="SimulationException">The rows differ in length.</exception>
    public static Grid Upright(Grid grid)
    {
        List<GridRow> lines = [.. grid.Rows.SkipWhile(row => !IsSeries(row)).Where(row => row.Cells.Skip(1).Any(Cells.IsNumber))];
        var names = lines.Select(line => line[0]).Distinct().Take(Limits.TableColumns).ToList();
        if (!lines.TrueForAll(IsSeries) || names.Count(name => ColumnHeader.Letters(name) is ['X' or 'Y', ..]) is 0 or > 6
            || names.Count(ColumnHeader.IsVariable) < 2 || HasHeaderAbove(grid, lines[0]))
            return grid;

        // A long table goes on in further blocks of the same rows.
        var blocks = lines.Chunk(names.Count).ToList();
        var start = lines.TrueForAll(line => !Cells.IsNumber(line[1])) ? 2 : 1;
        List<GridRow> rows = [new(1, [.. blocks[0].Select(line => start == 1 ? line[0] : Heading(line))])];
        foreach (var block in blocks)
        {
            if (!block.Select(line => line[0]).SequenceEqual(names))
            {
                throw Quantity.Bad($"the block that starts in {grid.Describe(block[0])} does not have the rows {Wording.List(names)}",
                    "Give each block the same rows, in the same order.").At(grid.Locate(block[0].Number));
            }

            for (var column = start; column < block.Max(line => line.Cells.Length); column++)
                rows.Add(new GridRow(rows.Count + start, [.. block.Select(line => line[column])]));
        }

        return grid with { Rows = rows, Locate = _ => grid.Locate(lines[0].Number), IsTransposed = true };
    }

    private static bool IsSeries(GridRow row) => row[0].Length > 0 && !Cells.IsNumber(row[0]) && row.Cells.Count(Cells.IsNumber) >= 2;

    /// <summary>Then the names at the start of the rows are only their labels.</summary>
    private static bool HasHeaderAbove(Grid grid, GridRow first) =>
        grid.Rows.TakeWhile(row => row != first).Any(row => row.Cells.Skip(1).Count(ColumnHeader.IsVariable) >= 2
            && row.Cells.Length == first.Cells.Length);

    private static string Heading(GridRow line) => line[1] is "" or "-" ? line[0] : $"{line[0]} [{Cells.Unbracket(line[1])}]";
}
