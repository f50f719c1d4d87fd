using System.Globalization;

namespace ProcessSim.Engine;

/// <summary>What the rest of a table shows its decimal sign to be.</summary>
internal enum DecimalSign
{
    Unknown,
    Point,
    Comma,
}

/// <summary>Reads numbers as people write them, the same in every locale.</summary>
internal static class NumberText
{
    /// <summary>The length of the number that starts the text: sign, digits with their separators, and exponent. 0 if none.</summary>
    public static int Measure(ReadOnlySpan<char> text)
    {
        var end = text is ['+' or '-' or '–', ..] ? 1 : 0;
        var digits = 0;
        for (; end < text.Length; end++)
        {
            if (char.IsAsciiDigit(text[end]))
                digits++;
            else if (text[end] is not ('.' or ',') && !(text[end] is ' ' or '\'' or '_' && digits > 0 && IsGroup(text[(end + 1)..])))
                break;
        }

        if (digits == 0)
            return 0;
        if (text[end..] is ['e' or 'E', .. var exponent])
        {
            var sign = exponent is ['+' or '-' or '–', ..] ? 1 : 0;
            var length = exponent[sign..].IndexOfAnyExceptInRange('0', '9') is >= 0 and var stop ? stop : exponent.Length - sign;
            end += length > 0 ? 1 + sign + length : 0;
        }

        return end;
    }

    /// <summary>Reads what <see cref="Measure"/> found.</summary>
    /// <exception cref="SimulationException">It is malformed, ambiguous or too large.</exception>
    public static double Read(string text, DecimalSign sign = DecimalSign.Unknown)
    {
        if ((sign == DecimalSign.Comma || !TryRead(text, out var value)) && !TryRead(Plain(text, sign), out value))
            throw Malformed(text);
        return double.IsFinite(value) ? value : throw Quantity.TooLarge(text);
    }

    /// <summary>What a number shows the decimal sign to be, if it can be read in only one way.</summary>
    public static DecimalSign SignShownBy(string text)
    {
        var mantissa = text.Split('e', 'E')[0];
        var last = mantissa.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0 || CouldBeThousands(mantissa, last) || mantissa.AsSpan().Count(mantissa[last]) > 1)
            return DecimalSign.Unknown;
        return mantissa[last] == ',' ? DecimalSign.Comma : DecimalSign.Point;
    }

    private static bool TryRead(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    private static string Plain(string text, DecimalSign sign)
    {
        var number = text.Replace('–', '-').Replace(" ", "").Replace("'", "").Replace("_", "");
        var end = number.IndexOfAny(['e', 'E']) is >= 0 and var e ? e : number.Length;
        var (mantissa, exponent) = (number[..end], number[end..]);
        var last = mantissa.LastIndexOfAny(['.', ',']);
        if (last < 0)
            return number;
        if (mantissa.AsSpan().Count(mantissa[last]) > 1)
            return Ungroup(mantissa, mantissa[last], text) + exponent;

        if (exponent.Length == 0 && CouldBeThousands(mantissa, last) && (mantissa[last] == ',') != (sign == DecimalSign.Comma))
        {
            var (whole, asDecimal) = (mantissa.Remove(last, 1), mantissa.Replace(',', '.').TrimEnd('0').TrimEnd('.'));
            return sign == DecimalSign.Point ? whole
                : throw Quantity.Bad($"{Wording.Quote(text)} can mean {whole} or {asDecimal}", "Write the one that you mean.");
        }

        return $"{Ungroup(mantissa[..last], mantissa[last] == ',' ? '.' : ',', text)}.{mantissa[(last + 1)..]}{exponent}";
    }

    private static string Ungroup(string whole, char separator, string text)
    {
        var groups = whole.Split(separator);
        if (groups.Length > 1 && !(IsLeadingGroup(groups[0]) && groups.Skip(1).All(group => group.Length == 3 && IsGroup(group))))
            throw Malformed(text);
        return string.Concat(groups);
    }

    private static bool CouldBeThousands(string mantissa, int separator) =>
        mantissa.Length == separator + 4 && IsLeadingGroup(mantissa[..separator]);

    private static bool IsLeadingGroup(string text) =>
        text.TrimStart('+', '-', '–') is [>= '1' and <= '9', ..] and { Length: <= 3 } digits && digits.All(char.IsAsciiDigit);

    private static bool IsGroup(ReadOnlySpan<char> text) =>
        text.Length >= 3 && !text[..3].ContainsAnyExceptInRange('0', '9') && (text.Length == 3 || !char.IsAsciiDigit(text[3]));

    private static SimulationException Malformed(string text) =>
        Quantity.Bad($"{Wording.Quote(text)} is not a number", "Write it like 1234.5 or 1.2e-3.");
}
