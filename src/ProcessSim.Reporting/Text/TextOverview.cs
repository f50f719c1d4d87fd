namespace ProcessSim.Reporting;

/// <summary>The first screen of the text report.</summary>
internal static class TextOverview
{
    private const int MostProducts = 20, MostEquipment = 200;

    public static void Write(FlowsheetResult result, TextWriter output, ShownUnits units)
    {
        var overview = new Overview(result, units);
        output.WriteLine(result.Status == SolveStatus.Solved ? Summary.Of(result) : Summary.Failure);
        foreach (var (kind, text) in overview.Problems())
            output.WriteLine($"  {(kind is "error" or "serious" ? "!" : "-")} {Wording.Cut(Terminal.Safe(text), TextTable.PageWidth - 8)}");
        if (result.Status != SolveStatus.Solved)
            return;

        Write(output, null, overview.Products(), MostProducts);
        Write(output, null, overview.Utilities(), MostProducts);
        if (overview.Cost() is { } cost)
        {
            var sentence = new TextTable { WrapsLastColumn = true };
            sentence.Add(cost);
            output.WriteLine();
            sentence.Write(output);
        }

        Write(output, "Equipment", overview.Equipment(), MostEquipment);
    }

    private static void Write(TextWriter output, string? title, SectionGrid grid, int most)
    {
        if (grid.RowCount == 0)
            return;
        var table = new TextTable { IsRightAligned = grid.HasNumbers, WrapsLastColumn = !grid.HasNumbers(grid.Headings.Length - 1) };
        table.AddHeading(grid.Headings);
        foreach (var row in grid.Texts.Take(most))
            table.Add(row);
        output.WriteLine();
        if (title is not null)
            output.WriteLine(title);
        table.Write(output);
        if (grid.RowCount > most)
            output.WriteLine($"  And {grid.RowCount - most} more.");
    }
}
