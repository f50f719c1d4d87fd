namespace ProcessSim.Reporting;

/// <summary>Measures text without a font file, from the advance widths that Helvetica, Arial and Liberation Sans share.</summary>
internal static class TextMetrics
{
    /// <summary>Bold text is at most about this much wider.</summary>
    public const double Bold = 1.1;

    // Thousandths of the font size, for the characters from space to tilde.
    private static ReadOnlySpan<short> Advances =>
    [
        278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556, 556,
        556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
        667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556,
        556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
    ];

    public static double Width(string text, double fontSize)
    {
        var width = 0;
        foreach (var c in Terminal.Safe(text))
            width += c is >= ' ' and <= '~' ? Advances[c - ' '] : c is '…' or >= '\u2e80' ? 1000 : 620;
        return width * fontSize / 1000;
    }

    /// <summary>The text, cut short with an ellipsis if it is wider than <paramref name="width"/>.</summary>
    public static string Fit(string text, double fontSize, double width)
    {
        if (Width(text, fontSize) <= width)
            return text;
        var length = 0;
        while (Width(text[..(length + 1)], fontSize) + fontSize <= width)
            length++;
        return $"{text[..(length > 0 && char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)]}…";
    }

    /// <summary>The text broken at spaces into at most <paramref name="lines"/> lines.</summary>
    public static IEnumerable<string> Wrap(string text, double fontSize, double width, int lines)
    {
        var line = "";
        foreach (var word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && Width($"{line} {word}", fontSize) > width)
            {
                if (--lines == 0)
                {
                    line = $"{line} {word}";
                    break;
                }

                yield return Fit(line, fontSize, width);
                line = "";
            }

            line = line.Length == 0 ? word : $"{line} {word}";
        }

        yield return Fit(line, fontSize, width);
    }
}
