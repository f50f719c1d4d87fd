namespace ProcessSim.Reporting;

/// <summary>A result as tables for a terminal. Errors and warnings are only summed up: they go to standard error.</summary>
public static class TextReport
{
    private const int MostRows = 120, LeastPacked = 7;

    /// <summary>Writes nothing for invalid input, which has only errors to show.</summary>
    public static void Write(FlowsheetResult result, TextWriter output, UnitSystem system)
    {
        if (result.Status == SolveStatus.Invalid)
            return;
        var units = ShownUnits.Of(result, system);
        WriteTitle(output, result.Title);
        foreach (var value in result.Overrides)
            output.WriteLine($"With {Terminal.Safe(value)}");
        TextOverview.Write(result, output, units);

        var streams = StreamTable.Of(result);
        WriteStreams(output, "Streams", streams, units);
        WriteStreams(output, "Phases", streams.PhasesApart(result), units);
        foreach (var unit in result.Units.Where(unit => unit.IsSolved && unit.Values.Count + unit.Tables.Count > 0))
            WriteUnit(output, unit, units);
        if (result.Units.Where(unit => !unit.IsSolved).Select(unit => $"{unit.Name} ({unit.Type})").ToList() is [_, ..] unsolved)
            WriteSection(output, "Units not solved", [Wording.List(unsolved)]);
        WriteSection(output, "Recycles", result.Recycles.Select(Summary.Of));
        WriteSection(output, "Adjustments", result.Adjustments.Select(adjustment => Summary.Of(adjustment, units)));
        foreach (var section in result.Sections)
            WriteSection(output, section, units);
        output.WriteLine();
        output.WriteLine(Summary.Of(result));
    }

    internal static void WriteTitle(TextWriter output, string title)
    {
        var safe = Terminal.Safe(title);
        output.WriteLine(safe);
        output.WriteLine(new string('=', Math.Min(Terminal.Width(safe), TextTable.PageWidth)));
    }

    /// <summary>A table of numbers, in blocks that each repeat the first column if it is too wide for the page.</summary>
    internal static void WriteTable(TextWriter output, Table table, ShownUnits units)
    {
        var text = new TextTable { IsRightAligned = _ => true, RepeatedColumns = 1 };
        text.AddHeading([.. table.Columns.Select(column => column.Name)]);
        string[] symbols = [.. table.Columns.Select(column => column.Dimension.UnitIn(units).Symbol)];
        if (Array.Exists(symbols, symbol => symbol.Length > 0))
            text.AddHeading(symbols);
        foreach (var row in Digits.Rows(table, units))
            text.Add(row);
        text.Write(output);
    }

    private static void WriteStreams(TextWriter output, string title, StreamTable streams, ShownUnits units)
    {
        if (streams.Names.Count == 0)
            return;
        var table = new TextTable { IsRightAligned = column => column >= 2, RepeatedColumns = 2 };
        table.AddHeading(["", "", .. streams.Names]);
        foreach (var group in streams.Readable(units, isBrief: true))
        {
            var indent = group.Title.Length > 0 ? "  " : "";
            if (group.Title.Length > 0)
                table.Add(group.Title);
            foreach (var row in group.Rows)
                table.Add([indent + row.Label, row.Series.Dimension.UnitIn(units).Symbol, .. row.Texts(units)]);
        }

        output.WriteLine();
        output.WriteLine(title);
        table.Write(output);
    }

    private static void WriteUnit(TextWriter output, UnitResult unit, ShownUnits units)
    {
        output.WriteLine();
        output.WriteLine(Terminal.Safe($"{unit.Name}: {unit.Type} with {unit.PropertyPackage}"));
        var (others, groups) = ValueGroup.Split(unit.Values, LeastPacked);
        var values = new TextTable { IsRightAligned = column => column == 1 };
        foreach (var value in others)
            values.Add(value.Key, Digits.Of(value, units), value.Value is null ? "" : value.Dimension.UnitIn(units).Symbol);
        values.Write(output);
        groups.ForEach(group => WriteGroup(output, group, units));

        foreach (var table in unit.Tables)
        {
            var (shown, note) = Abridged.Of(table, MostRows);
            output.WriteLine();
            output.WriteLine(Terminal.Safe($"{unit.Name}: {table.Name}"));
            WriteTable(output, shown, units);
            if (note is not null)
                output.WriteLine($"  {note}");
        }
    }

    /// <summary>Names and values side by side, read down each column.</summary>
    private static void WriteGroup(TextWriter output, ValueGroup group, ShownUnits units)
    {
        string[][] pairs = [.. group.Members.Select(value => new[] { $"  {value.Path[^1]}", Digits.Of(value, units) })];
        var width = pairs.Max(pair => pair[0].Length) + pairs.Max(pair => pair[1].Length) + 4;
        var across = Math.Clamp(TextTable.PageWidth / width, 1, 4);
        var rows = (pairs.Length + across - 1) / across;
        var table = new TextTable { IsRightAligned = column => column % 2 == 1 };
        for (var row = 0; row < rows; row++)
            table.Add([.. pairs.Where((_, i) => i % rows == row).SelectMany(pair => pair)]);
        output.WriteLine(Terminal.Safe($"  {group.Heading(units)}"));
        table.Write(output);
    }

    internal static void WriteSection(TextWriter output, ResultSection section, ShownUnits units)
    {
        WriteSection(output, section.Title, section.Notes);
        foreach (var (i, table) in section.Tables.Index())
        {
            var grid = new SectionGrid(table, units);
            var text = new TextTable { IsRightAligned = grid.HasNumbers, RepeatedColumns = 1 };
            text.AddHeading(grid.Headings);
            foreach (var row in grid.Texts)
                text.Add(row);

            output.WriteLine();
            if (i == 0 && section.Notes.Count == 0)
                output.WriteLine(section.Title);
            text.Write(output);
        }
    }

    private static void WriteSection(TextWriter output, string title, IEnumerable<string> sentences)
    {
        var section = new TextTable { WrapsLastColumn = true };
        var isEmpty = true;
        foreach (var sentence in sentences)
        {
            section.Add(sentence);
            isEmpty = false;
        }

        if (isEmpty)
            return;
        output.WriteLine();
        output.WriteLine(title);
        section.Write(output);
    }
}
