using System.Text;

namespace ProcessSim.Reporting;

/// <summary>Rows of text in aligned columns. Every cell is made safe for a terminal.</summary>
internal sealed class TextTable
{
    /// <summary>How many characters a line may hold before a table is split or its last column wrapped.</summary>
    public const int PageWidth = 120;

    private const int Gap = 2, NarrowestWrap = 30;
    private readonly List<string[]> rows = [];
    private int rule = -1;

    /// <summary>Spaces before each line.</summary>
    public int Indent { get; init; } = 2;

    /// <summary>Which columns, by index, are aligned right. By default none is.</summary>
    public Func<int, bool> IsRightAligned { get; init; } = _ => false;

    /// <summary>
    /// If set, a table wider than the page is split into blocks, each of which repeats this many leading columns.
    /// </summary>
    public int? RepeatedColumns { get; init; }

    /// <summary>Whether the last column is prose, to be wrapped at the edge of the page.</summary>
    public bool WrapsLastColumn { get; init; }

    /// <summary>Adds a row, which may have fewer cells than others.</summary>
    public void Add(params string[] cells) => rows.Add(Array.ConvertAll(cells, Terminal.Safe));

    /// <summary>Adds a row of headings. A rule is drawn under the last of these.</summary>
    public void AddHeading(params string[] cells)
    {
        rule = rows.Count;
        Add(cells);
    }

    public void Write(TextWriter output)
    {
        var widths = Widths();
        var repeated = Math.Min(RepeatedColumns ?? 0, widths.Length);
        var start = repeated;
        do
        {
            if (start > repeated)
                output.WriteLine();
            var end = RepeatedColumns is null ? widths.Length : EndOfBlock(widths, repeated, start);
            WriteBlock(output, widths, [.. Enumerable.Range(0, repeated), .. Enumerable.Range(start, end - start)]);
            start = end;
        }
        while (start < widths.Length);
    }

    private int[] Widths()
    {
        var count = 0;
        foreach (var row in rows)
            count = Math.Max(count, row.Length);
        var widths = new int[count];
        foreach (var row in rows)
        {
            for (var column = 0; column < row.Length; column++)
                widths[column] = Math.Max(widths[column], Terminal.Width(row[column]));
        }

        if (WrapsLastColumn && count > 0)
            widths[^1] = Math.Min(widths[^1], Math.Max(NarrowestWrap, PageWidth - Offset(widths, count - 1)));
        return widths;
    }

    private int Offset(int[] widths, int column)
    {
        var offset = Indent;
        for (var i = 0; i < column; i++)
            offset += widths[i] == 0 ? 0 : widths[i] + Gap;
        return offset;
    }

    private int EndOfBlock(int[] widths, int repeated, int start)
    {
        var end = start;
        for (var used = Offset(widths, repeated); end < widths.Length && (end == start || used + widths[end] <= PageWidth); end++)
            used += widths[end] + Gap;
        return end;
    }

    private void WriteBlock(TextWriter output, int[] widths, int[] columns)
    {
        for (var r = 0; r < rows.Count; r++)
        {
            var row = rows[r];
            output.WriteLine(Line(column => column < row.Length ? row[column] : "", widths, columns));
            if (r == rule)
                output.WriteLine(Line(column => new string('-', widths[column]), widths, columns));
        }
    }

    private string Line(Func<int, string> cellAt, int[] widths, int[] columns)
    {
        var line = new StringBuilder().Append(' ', Indent);
        foreach (var column in columns)
        {
            if (widths[column] == 0)
                continue;
            var cell = cellAt(column);
            var padding = widths[column] - Terminal.Width(cell);
            if (padding < 0)
                AppendWrapped(line, cell, Offset(widths, column), widths[column]);
            else if (IsRightAligned(column))
                line.Append(' ', padding).Append(cell).Append(' ', Gap);
            else
                line.Append(cell).Append(' ', padding + Gap);
        }

        return line.ToString().TrimEnd();
    }

    private static void AppendWrapped(StringBuilder line, string prose, int offset, int width)
    {
        var used = 0;
        foreach (var word in prose.Split(' '))
        {
            if (used > 0 && used + 1 + word.Length > width)
            {
                line.AppendLine().Append(' ', offset);
                used = 0;
            }

            line.Append(' ', used > 0 ? 1 : 0).Append(word);
            used += word.Length + (used > 0 ? 1 : 0);
        }
    }
}
