using nietras.SeparatedValues;

namespace ProcessSim.Engine;

/// <summary>Splits text into cells at commas, semicolons, tabs, bars or spaces.</summary>
internal static class DelimitedRows
{
    /// <summary>The separator that most lines hold. Commas come last, because they may be decimal signs.</summary>
    public static char FindSeparator(string text)
    {
        var lines = text[..Math.Min(text.Length, 100_000)].Split(
            '\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Where(line => line[0] != '#').Take(200).ToList();
        if (lines is [['s', 'e', 'p', '=', ',' or ';' or '|'] declaration, ..])
            return declaration[^1];

        // A comma with a tab for alignment after it is still a comma.
        static bool Holds(string line, char separator) => line.Replace(",\t", ",").Replace(";\t", ";").Contains(separator);
        foreach (var separator in "\t;|,")
        {
            if (2 * lines.Count(line => Holds(line, separator)) >= lines.Count)
                return separator;
        }

        return ' ';
    }

    public static IEnumerable<GridRow> Read(string text, char separator)
    {
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (line.Count(separator) > Limits.TableColumns * (separator == ' ' ? 20 : 1))
                throw TooWide();
        }

        return (separator == ' ' ? SplitAtSpaces(text) : Split(text, separator)).OfType<GridRow>();
    }

    private static IEnumerable<GridRow?> Split(string text, char separator)
    {
        using var reader = Sep.New(separator).Reader(o => o with { HasHeader = false, DisableColCountCheck = true }).FromText(text);
        while (reader.MoveNext())
            yield return Current(reader);
    }

    private static GridRow? Current(SepReader reader)
    {
        var row = reader.Current;
        var cells = new string[row.ColCount <= Limits.TableColumns ? row.ColCount : throw TooWide()];
        for (var i = 0; i < cells.Length; i++)
            cells[i] = row[i].Span.Trim() is ['"', .. var quoted, '"'] ? quoted.ToString().Replace("\"\"", "\"") : row[i].ToString();
        return GridRow.From(row.LineNumberFrom, cells);
    }

    private static IEnumerable<GridRow?> SplitAtSpaces(string text)
    {
        using var reader = new StringReader(text);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            var words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            if (words is not [['#', ..] first, ..] || Cells.IsError(first))
                yield return GridRow.From(number, line.AsSpan().ContainsAny('[', '(') ? JoinBrackets(words) : words);
        }
    }

    /// <summary>A unit in brackets is one word, and stays with the header before it.</summary>
    private static List<string> JoinBrackets(string[] words)
    {
        List<string> cells = [];
        var depth = 0;
        foreach (var word in words)
        {
            if (depth > 0 && cells[^1].Length < Limits.NameLength)
                cells[^1] += $" {word}";
            else if (word[0] is '[' or '(' && cells is [.., [not ('[' or '('), ..] last] && last.Length < Limits.NameLength)
                cells[^1] += word;
            else
                cells.Add(word);
            depth = Math.Max(0, depth + word.Count(c => c is '[' or '(') - word.Count(c => c is ']' or ')'));
        }

        return cells;
    }

    private static SimulationException TooWide() => Limits.Passed("the width of the table", $"{Limits.TableColumns} columns");
}
