namespace ProcessSim.Engine;

/// <summary>Inside brackets YAML splits at every comma, also those of 1,3-butadiene and of 0,4.</summary>
internal static class Commas
{
    /// <summary>A private-use character that stands in for a comma while the parser runs.</summary>
    private const char Hidden = '\uE02C';

    /// <summary>Hides the commas in formulas, and between the locants of names: 1,1,2-trichloroethane, N,N-dimethylformamide.</summary>
    public static string Protect(string text)
    {
        char[]? result = null;
        for (var dash = text.IndexOf('-'); dash >= 0 && dash + 1 < text.Length; dash = text.IndexOf('-', dash + 1))
        {
            var at = char.IsLetter(text[dash + 1]) ? LocantStart(text, dash) : -1;
            while (at > 1 && text[at - 1] == ',' && LocantStart(text, at - 1) is >= 0 and var before)
            {
                (result ??= text.ToCharArray())[at - 1] = Hidden;
                at = before;
            }
        }

        for (var sign = text.IndexOf('='); sign >= 0; sign = text.IndexOf('=', sign + 1))
            sign = ProtectFormula(text, sign, ref result);
        return result is null ? text : new string(result);
    }

    public static string Restore(string text) => text.Replace(Hidden, ',');

    /// <summary>In a mapping, the decimals of "a: 0,4" turn up as a key with no value.</summary>
    public static void RefuseSplitNumber(Node value, ScalarNode next)
    {
        if (AreJoined(value, next))
            throw Split(value, next);
    }

    /// <summary>[1,6] is a list of two, but in [1,5, 2,5] the spaces show which commas were meant to part the items.</summary>
    public static void RefuseSplitNumber(List<Node> items)
    {
        var (joint, isSpaced) = (0, false);
        for (var i = items.Count - 1; i > 0; i--)
        {
            joint = AreJoined(items[i - 1], items[i]) ? i : joint;
            isSpaced |= items[i].Start > items[i - 1].End + 1;
        }

        if (joint > 0 && isSpaced)
            throw Split(items[joint - 1], items[joint]);
    }

    /// <summary>Hides the commas between the round brackets of a formula that starts here, and returns where it ends.</summary>
    private static int ProtectFormula(string text, int start, ref char[]? result)
    {
        var (at, depth) = (start, 0);
        for (; at + 1 < text.Length && text[at] is not ('\n' or '{' or '}' or '[' or ']' or ':' or '"' or '\''); at++)
        {
            depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
            if (text[at] == ',' && depth > 0)
                (result ??= text.ToCharArray())[at] = Hidden;
        }

        return at;
    }

    /// <summary>Where the locant (N, or one or two digits) that ends before a position starts, or -1 if there is none.</summary>
    private static int LocantStart(string text, int end)
    {
        var start = end;
        while (start > 0 && end - start < 3 && (char.IsLetterOrDigit(text[start - 1]) || text[start - 1] == '.'))
            start--;
        return text.AsSpan(start, end - start) is ['n' or 'N' or (>= '1' and <= '9')] or [>= '1' and <= '9', >= '0' and <= '9']
            ? start
            : -1;
    }

    private static bool AreJoined(Node first, Node second) =>
        first is ScalarNode { IsPlain: true, Text: [.., >= '0' and <= '9'] whole } && whole.TrimStart('-', '+').All(char.IsAsciiDigit)
        && second is ScalarNode { IsPlain: true, Text: [>= '0' and <= '9', ..] } && second.Start == first.End + 1;

    private static SimulationException Split(Node first, Node second)
    {
        var written = Wording.Cut(first.Source.Text[first.Start..second.End]);
        return new SimulationException(ErrorCode.Syntax, $"inside brackets YAML splits '{written}' at its decimal comma",
            $"Write {written.Replace(',', '.')} or put the number in quotation marks. Between two items, put a space after the comma.")
            .At(first.Source.Locate(first.Start, second.End));
    }
}
