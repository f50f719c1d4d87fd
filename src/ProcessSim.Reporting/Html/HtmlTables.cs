namespace ProcessSim.Reporting;

/// <summary>The page's tables. A wide one is split into blocks that fit on paper, and each block scrolls on a phone.</summary>
internal static class HtmlTables
{
    private const int MostColumns = 9;

    public static void WriteStreams(Markup page, StreamTable streams, UnitSystem units)
    {
        var groups = streams.Groups
            .Select(group => (group.Title, Rows: group.Rows.Select(row => (row, Digits.Of(row.Series, units))).ToList()))
            .ToList();
        foreach (var block in Blocks(0, streams.Names.Count))
        {
            page.Add($"""<div class="scroll"><table class="numbers streams"><thead><tr><td></td><td></td>""");
            foreach (var i in block)
                page.Add($"""<th scope="col">{Breakable(streams.Names[i])}</th>""");
            page.Line($"</tr></thead><tbody>");
            foreach (var (title, rows) in groups)
            {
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

    public static void WriteValues(Markup page, IReadOnlyList<ResultValue> values, UnitSystem units)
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

    public static void Write(Markup page, Table table, UnitSystem units)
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
        page.Add($"""<div class="scroll"><table class="numbers"><thead><tr>""");
        foreach (var heading in grid.Headings)
            page.Add($"""<th scope="col">{Breakable(heading)}</th>""");
        page.Line($"</tr></thead><tbody>");
        foreach (var row in grid.Texts)
            WriteCells(page.Add($"""<tr><th scope="row">{row[0]}</th>"""), row, [.. Enumerable.Range(1, row.Length - 1)]);
        page.Line($"</tbody></table></div>");
    }

    /// <summary>The columns from <paramref name="first"/> on, in the fewest blocks of about equal size.</summary>
    private static IEnumerable<int[]> Blocks(int first, int count)
    {
        var columns = count - first;
        var blocks = Math.Ceiling((double)columns / MostColumns);
        return columns <= 0 ? [] : Enumerable.Range(first, columns).Chunk((int)Math.Ceiling(columns / blocks));
    }

    private static void WriteCells(Markup page, string[] cells, int[] block)
    {
        foreach (var i in block)
            page.Add($"<td>{cells[i]}</td>");
        page.Line($"</tr>");
    }

    /// <summary>An address that may wrap after each dot.</summary>
    private static Markup Breakable(string address)
    {
        var parts = address.Split('.');
        return parts.Skip(1).Aggregate(new Markup().Add($"{parts[0]}"), (markup, part) => markup.Add($".<wbr>{part}"));
    }
}
