using System.Globalization;
using System.Text;
using System.Text.Json;

namespace ProcessSim.Reporting;

/// <summary>The difference between two results as text, as Markdown for a pull request, or as JSON.</summary>
public static class DiffReport
{
    private const int MostRows = 40, MostParts = 60;

    /// <summary>The largest changes, for a terminal.</summary>
    public static void WriteText(ResultDiff diff, TextWriter output, UnitSystem units)
    {
        output.WriteLine(Headline(diff));
        foreach (var line in PartLines(diff))
            output.WriteLine($"  {Terminal.Safe(line)}");
        var (rows, rest) = Rows(diff, units);
        if (rows.Count == 0)
            return;

        var table = new TextTable { IsRightAligned = column => column is 1 or 2 or 4 };
        table.AddHeading("address", "before", "after", "unit", "change");
        rows.ForEach(table.Add);
        output.WriteLine();
        table.Write(output);
        if (rest is not null)
            output.WriteLine($"  {rest}");
    }

    /// <summary>The same in Markdown. No name can make markup, a link or a mention in it.</summary>
    public static void WriteMarkdown(ResultDiff diff, TextWriter output, UnitSystem units)
    {
        output.Write($"**{Headline(diff)}**\n");
        if (diff.Parts.Count > 0)
            output.Write($"\n{string.Concat(PartLines(diff).Select(line => $"- {Escape(line)}\n"))}");
        var (rows, rest) = Rows(diff, units);
        if (rows.Count > 0)
            output.Write("\n| Address | Before | After | Unit | Change |\n|---|--:|--:|---|--:|\n");
        foreach (var row in rows)
            output.Write($"| {string.Join(" | ", row.Select(Escape))} |\n");
        if (rest is not null)
            output.Write($"\n{rest}\n");
    }

    /// <summary>Every change, in SI.</summary>
    public static void WriteJson(ResultDiff diff, Stream output) => JsonOutput.WriteObject(output, json =>
    {
        json.WriteNumber("format", JsonReport.Format);
        json.WriteBoolean("same", diff.IsSame);
        json.WriteNumber("tolerance", diff.Tolerance);
        json.WriteStrings("status", [diff.StatusBefore, diff.StatusAfter]);
        WriteParts(json, "added", diff.Parts.Where(part => part.IsAdded));
        WriteParts(json, "removed", diff.Parts.Where(part => !part.IsAdded));
        json.WriteStartArray("changed");
        foreach (var change in diff.Values)
        {
            json.WriteStartObject();
            json.WriteString("address", change.Address);
            json.WritePropertyName("before");
            JsonReport.WriteValue(json, change.Before);
            json.WritePropertyName("after");
            JsonReport.WriteValue(json, change.After);
            json.WriteString("unit", change.Dimension?.UnitIn(UnitSystem.SI).Symbol);
            json.WriteKnown("relative", change.Size);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    });

    private static void WriteParts(Utf8JsonWriter json, string key, IEnumerable<PartChange> parts)
    {
        json.WriteStartObject(key);
        foreach (var kind in new[] { "stream", "unit", "warning", "error" })
            json.WriteStrings($"{kind}s", parts.Where(part => part.Kind == kind).Select(part => part.Name));
        json.WriteEndObject();
    }

    private static string Headline(ResultDiff diff)
    {
        var status = diff.StatusBefore != diff.StatusAfter ? $"The status was {diff.StatusBefore}, and is now {diff.StatusAfter}. "
            : diff.StatusAfter != "solved" ? "Neither is solved. "
            : "";
        var within = FormattableString.Invariant($"{diff.Tolerance:0.##e+0}");
        return status + (diff.IsSame ? $"The results are the same, to within {within}."
            : $"{Summary.Count(diff.Values.Count, "value")} changed by more than {within}.");
    }

    private static IEnumerable<string> PartLines(ResultDiff diff)
    {
        var lines = diff.Parts.Take(MostParts).Select(part => $"{(part.IsAdded ? "Added" : "Removed")} {part.Kind} {part.Name}");
        return diff.Parts.Count > MostParts ? lines.Append($"And {diff.Parts.Count - MostParts} more.") : lines;
    }

    /// <summary>The largest changes, with each table standing for itself by its largest.</summary>
    private static (List<string[]> Rows, string? Note) Rows(ResultDiff diff, UnitSystem units)
    {
        List<string[]> rows =
            [.. diff.Values.DistinctBy(change => change.Table ?? change.Address).Take(MostRows).Select(change => Row(change, units))];
        var hidden = diff.Values.Count - rows.Count;
        return (rows, hidden > 0 ? $"And {Summary.Count(hidden, "smaller change")}. The JSON format lists all." : null);
    }

    private static string[] Row(ValueChange change, UnitSystem units)
    {
        var dimension = change.Dimension ?? Dimension.None;
        var unit = dimension.UnitIn(units);
        if (change is not { Before: double before, After: double after })
            return [change.Address, Shown(change.Before), Shown(change.After), unit.Symbol, ""];

        var (first, second) = Digits.Apart(before, after, dimension, units);
        var step = dimension == Dimension.Temperature || before == 0 || Math.Sign(before) == -Math.Sign(after)
            ? $"{Signed((after - before) / unit.Scale)} {unit.Symbol}".TrimEnd()
            : $"{Signed(100 * (after - before) / before)} %";
        return [change.Address, first, second, change.Dimension is null ? "(SI)" : unit.Symbol, step];

        string Shown(object? value) => Digits.Of(new ResultValue([], value, dimension, ""), units);
    }

    private static string Signed(double value) =>
        (value > 0 ? "+" : "") + value.ToString(Math.Abs(value) is >= 100 and < 1e7 ? "F0" : "g3", CultureInfo.InvariantCulture);

    /// <summary>A word joiner keeps a forge from making a link of @name, #12 or an address.</summary>
    private static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (var c in Terminal.Safe(text).Replace("://", ":\u2060//").Replace("www.", "www\u2060."))
        {
            _ = c switch
            {
                '@' or '#' => escaped.Append(c).Append('\u2060'),
                '<' => escaped.Append("&lt;"),
                '&' => escaped.Append("&amp;"),
                '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '~' or '$' => escaped.Append('\\').Append(c),
                _ => escaped.Append(c),
            };
        }

        return escaped.ToString();
    }
}
