namespace ProcessSim.Reporting;

/// <summary>The page's tables. A wide one is split into blocks that fit on paper, and each block scrolls on a phone.</summary>
internal static class HtmlTables
{
    private const int MostColumns = 8, MostRows = 1000;

    public static void WriteStreams(Markup page, StreamTable streams, ShownUnits units, bool isBrief)
    {
        var groups = streams.Readable(units, isBrief)
            .Select(group => (group.Title, Rows: group.Rows.Select(row => (Row: row, Cells: row.Texts(units))).ToList()))
            .ToList();
        foreach (var block in Blocks(0, streams.Names.Count))
        {
            page.Add($"""<div class="scroll"><table class="numbers streams"><thead><tr><td></td><td></td>""");
            foreach (var i in block)
                page.Add($"""<th scope="col">{Breakable(streams.Names[i])}</th>""");
            page.Line($"</tr></thead><tbody>");
            WriteEnds(page, "From", streams.Entries, block, stream => stream.From ?? "feed");
            WriteEnds(page, "To", streams.Entries, block, stream => stream.To ?? "product");
            foreach (var (title, all) in groups)
            {
                var rows = all.FindAll(row => Array.Exists(block, i => row.Row.Series.Values[i] is not null));
                if (title.Length > 0)
                    page.Line($"""<tr class="group"><th>{title}</th><td colspan="{block.Length + 1}"></td></tr>""");
                foreach (var (row, cells) in rows)
                {
                    page.Add($"""<tr><th scope="row">{row.Label}</th>""");
                    page.Add($"""<td class="unit">{row.Series.Dimension.UnitIn(units).Symbol}</td>""");
                    WriteCells(page, cells, block);
                }
            }

            page.Line($"</tbody></table></div>");
        }
    }

    public static void WriteValues(Markup page, IReadOnlyList<ResultValue> values, ShownUnits units)
    {
        var (others, groups) = ValueGroup.Split(values, least: 2);
        if (others.Count > 0)
        {
            page.Line($"""<div class="scroll"><table class="values"><tbody>""");
            foreach (var value in others)
            {
                page.Add($"""<tr><th scope="row">{value.Key}</th><td>{Digits.Of(value, units)}</td>""");
                page.Add($"""<td class="unit">{(value.Value is null ? "" : value.Dimension.UnitIn(units).Symbol)}</td>""");
                page.Line($"""<td class="meaning">{value.Description}</td></tr>""");
            }

            page.Line($"</tbody></table></div>");
        }

        foreach (var group in groups)
        {
            page.Add($"""<div class="family"><p>{group.Heading(units)} """);
            page.Line($"""<span class="meaning">{group.Members[0].Description}</span></p><dl>""");
            foreach (var value in group.Members)
                page.Line($"<div><dt>{value.Path[^1]}</dt><dd>{Digits.Of(value, units)}</dd></div>");
            page.Line($"</dl></div>");
        }
    }

    public static void Write(Markup page, Table table, ShownUnits units)
    {
        var rows = Digits.Rows(table, units).ToList();
        foreach (var block in table.Columns.Count == 1 ? [[]] : Blocks(1, table.Columns.Count))
        {
            page.Add($"""<div class="scroll long"><table class="numbers"><thead><tr>""");
            foreach (var column in block.Prepend(0).Select(i => table.Columns[i]))
            {
                page.Add($"""<th scope="col">{Breakable(column.Name)}""");
                page.Add($"<small>{column.Dimension.UnitIn(units).Symbol}</small></th>");
            }

            page.Line($"</tr></thead><tbody>");
            foreach (var row in rows)
                WriteCells(page.Add($"""<tr><th scope="row">{row[0]}</th>"""), row, block);
            page.Line($"</tbody></table></div>");
        }
    }

    public static void Write(Markup page, SectionGrid grid)
    {
        string Kind(int column) => grid.HasNumbers(column) ? "number" : "words";
        page.Add($"""<div class="scroll"><table class="grid"><thead><tr>""");
        foreach (var (column, heading) in grid.Headings.Index())
            page.Add($"""<th scope="col" class="{Kind(column)}">{Breakable(heading.Replace('_', ' '))}</th>""");
        page.Line($"</tr></thead><tbody>");
        foreach (var row in grid.Texts.Take(MostRows))
        {
            page.Add($"""<tr><th scope="row" class="{Kind(0)}">{Breakable(row[0])}</th>""");
            for (var column = 1; column < row.Length; column++)
                page.Add($"""<td class="{Kind(column)}">{row[column]}</td>""");
            page.Line($"</tr>");
        }

        page.Line($"</tbody></table></div>");
        if (grid.RowCount > MostRows)
            page.Line($"""<p class="note">And {grid.RowCount - MostRows} more.</p>""");
    }

    /// <summary>The columns from <paramref name="first"/> on, in the fewest blocks of about equal size.</summary>
    private static IEnumerable<int[]> Blocks(int first, int count)
    {
        var columns = count - first;
        var blocks = Math.Ceiling((double)columns / MostColumns);
        return columns <= 0 ? [] : Enumerable.Range(first, columns).Chunk((int)Math.Ceiling(columns / blocks));
    }

    private static void WriteEnds(
        Markup page, string label, IReadOnlyList<StreamResult> streams, int[] block, Func<StreamResult, string> end)
    {
        page.Add($"""<tr class="ends"><th scope="row">{label}</th><td></td>""");
        foreach (var i in block)
            page.Add($"<td>{Breakable(end(streams[i]))}</td>");
        page.Line($"</tr>");
    }

    private static void WriteCells(Markup page, string[] cells, int[] block)
    {
        foreach (var i in block)
            page.Add($"<td>{cells[i]}</td>");
        page.Line($"</tr>");
    }

    /// <summary>An address that may wrap after each dot or underscore.</summary>
    private static Markup Breakable(string address)
    {
        var markup = new Markup();
        var start = 0;
        for (int end; (end = address.AsSpan(start).IndexOfAny('.', '_') + start + 1) > start; start = end)
            markup.Add($"{address[start..end]}<wbr>");
        return markup.Add($"{address[start..]}");
    }
}
