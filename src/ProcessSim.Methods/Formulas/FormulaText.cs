namespace ProcessSim.Methods;

/// <summary>A formula's text: where its words can end, and errors that point into it.</summary>
internal sealed class FormulaText(string text, string? setting)
{
    public const string Operators = "+-*/^";

    /// <summary>More signs than this in one name or unit are not searched for its end.</summary>
    private const int MostSigns = 8;

    public string Text => text;

    public string? Setting => setting;

    /// <summary>The character at a position; zero past the end.</summary>
    public char this[int position] => position < text.Length ? text[position] : '\0';

    public string Quote(Range place) => text[place].Trim() is var piece && piece.Length > 80 ? $"'{piece[..40]}…'" : $"'{piece}'";

    public SimulationException Error(Range place, string message, string? hint, ErrorCode code = ErrorCode.BadValue) =>
        Formula.Placed(new SimulationException(code, message, hint, setting), place);

    public int SkipSpace(int position)
    {
        while (char.IsWhiteSpace(this[position]))
            position++;
        return position;
    }

    /// <summary>
    /// Where a name or a unit that starts here may end, the shortest first. It surely ends at an operator or comma that a space
    /// follows, or at a bracket that it did not open. It may end at any other, as in 2*x, or go on, as in 1,3-butadiene.
    /// </summary>
    public List<int> Ends(int start)
    {
        List<int> ends = [];
        var (at, depth) = (start, 0);
        for (; at < text.Length && !(text[at] == ')' && depth == 0); at++)
        {
            depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
            if (depth > 0 || !(Operators.Contains(text[at]) || text[at] == ','))
                continue;
            if (char.IsWhiteSpace(this[at + 1]))
                break;
            if (ends.Count < MostSigns && at > start)
                ends.Add(TrimEnd(start, at));
        }

        ends.Add(TrimEnd(start, at));
        return ends;
    }

    /// <summary>The end of the digits, point and exponent that start here.</summary>
    public int EndOfNumber(int start)
    {
        var at = start;
        while (char.IsAsciiDigit(this[at]) || this[at] == '.')
            at++;
        if (this[at] is not ('e' or 'E'))
            return at;

        var digits = at + (this[at + 1] is '+' or '-' ? 2 : 1);
        while (char.IsAsciiDigit(this[digits]))
            at = ++digits;
        return at;
    }

    private int TrimEnd(int start, int end) => start + text.AsSpan(start..end).TrimEnd().Length;
}
