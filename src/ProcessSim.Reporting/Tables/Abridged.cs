namespace ProcessSim.Reporting;

/// <summary>A table cut down for reading, with a sentence that says so.</summary>
/// <param name="Table">The rows that are kept.</param>
/// <param name="Note">Null if that is all of them.</param>
internal sealed record Abridged(Table Table, string? Note)
{
    /// <summary>If the table is longer than <paramref name="most"/>: its ends, and each row whose number is round.</summary>
    public static Abridged Of(Table table, int most)
    {
        var count = table.Columns is [var first, ..] ? first.Values.Count : 0;
        if (count <= most)
            return new(table, null);
        var stride = (int)Ticks.Step(count, most - 2);
        int[] kept = [.. Enumerable.Range(0, count).Where(row => row == 0 || row == count - 1 || (row + 1) % stride == 0)];
        var columns = table.Columns.Select(column => column with { Values = [.. kept.Select(row => column.Values[row])] });
        return new(table with { Columns = [.. columns] }, $"One row in {stride} is shown. JSON and CSV have all {count}.");
    }
}
