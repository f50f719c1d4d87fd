namespace ProcessSim.Engine;

/// <summary>A named piece of input, normalized, that can say on which line a position lies.</summary>
internal sealed class SourceText(string name, string text)
{
    private int[]? lineStarts;

    public string Name { get; } = name;

    public string Text { get; } = TextDecoder.Normalize(text);

    /// <summary>True for a value set over the flowsheet's text, as with <c>--set</c>.</summary>
    public bool IsOverride { get; init; }

    public SourceLocation Whole => new(Name, 0, 0, 0, "");

    public SourceLocation Locate(int start, int end)
    {
        lineStarts ??= FindLineStarts();
        start = Math.Clamp(start, 0, Text.Length);
        var line = Array.BinarySearch(lineStarts, start);
        line = line < 0 ? ~line - 1 : line;
        var lineEnd = line + 1 < lineStarts.Length ? lineStarts[line + 1] - 1 : Text.Length;
        var length = Math.Max(1, Math.Min(end, lineEnd) - start);

        // A line may be megabytes long and hold many errors. Only its start is kept.
        var kept = Math.Min(lineEnd - lineStarts[line], 10_000);
        return new SourceLocation(Name, line + 1, start - lineStarts[line] + 1, length, Text.Substring(lineStarts[line], kept));
    }

    /// <summary>The whole of a line, counted from 1.</summary>
    public SourceLocation LocateLine(int line)
    {
        lineStarts ??= FindLineStarts();
        var start = lineStarts[Math.Clamp(line, 1, lineStarts.Length) - 1];
        while (start < Text.Length && Text[start] == ' ')
            start++;
        return Locate(start, Text.Length);
    }

    private int[] FindLineStarts()
    {
        var starts = new int[Text.AsSpan().Count('\n') + 1];
        for (var line = 1; line < starts.Length; line++)
            starts[line] = Text.IndexOf('\n', starts[line - 1]) + 1;
        return starts;
    }
}
