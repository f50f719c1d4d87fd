using System.Globalization;

namespace ProcessSim.Sdk;

/// <summary>
/// Reads a unit of measure as a product of symbols and brackets, each with a power. Everything after a slash divides, so
/// kJ/kmol K, kJ/kmol/K and kJ/(kmol·K) are one unit.
/// </summary>
internal ref struct UnitReader
{
    private const int LongestText = 60;

    /// <summary>Spellings of one symbol that would otherwise be read as several.</summary>
    private static readonly string[][] Respellings =
    [
        ["°", " "], ["º", " "], ["˚", " "], ["℃", " C"], ["℉", " F"], ["degrees ", " "], ["degree ", " "], ["deg ", " "],
        ["²", "2"], ["³", "3"], ["¹", "1"], ["⁶", "6"], ["⁻", "-"], ["**", ""], ["^", ""], [" per ", "/"],
        ["kgf/cm2", "at"], ["kg/cm2", "at"], ["mm Hg", "mmHg"], ["in Hg", "inHg"], [" H2O", "water"], ["H2O", "water"],
        ["kg-mol", "kgmol"], ["kg mol/", "kgmol/"], ["/kg mol", "/kgmol"], ["lb-mol", "lbmol"], ["lb mol", "lbmol"], ["g-mol", "gmol"],
        [" (g)", "g"], ["(g)", "g"], [" (a)", ""], ["(a)", ""], [" gauge", "g"], [" abs", ""], ["bar g", "barg"], ["kPa g", "kPag"],
        ["Nm3", "Ncm"], ["Sm3", "scm"], ["US$", "USD"], ["$", "USD"], ["g_cat", "g"], ["g-cat", "g"], ["g cat", "g"], ["gcat", "g"],
    ];

    private readonly string text;
    private int position;

    private UnitReader(string text) => this.text = text;

    /// <summary>Null if the text is no unit.</summary>
    public static Measure? Read(string text)
    {
        if (UnitTable.Find(text) is { } single)
            return single;
        if (text.Length > LongestText)
            return null;
        foreach (var spelling in Respellings)
            text = text.Replace(spelling[0], spelling[1], StringComparison.OrdinalIgnoreCase);
        return new UnitReader(text).Product(isBracketed: false);
    }

    private Measure? Product(bool isBracketed)
    {
        Measure? product = null;
        var direction = 1;
        while (position < text.Length && !(isBracketed && Skip(")")))
        {
            if (Skip("/") || Skip("1/"))
            {
                direction = -1;
            }
            else if (text[position] is ' ' or '·' or '⋅' or '•' or '*' or '.' or '-' or ')')
            {
                position++;
            }
            else
            {
                if ((Skip("(") ? Product(isBracketed: true) : Symbol()) is not { } factor)
                    return null;
                var power = direction * Power();

                // An offset belongs to a scale on its own, not to a degree inside a product.
                product = product is null && power == 1 ? factor : (product ?? Measure.One).Times(factor, power);
            }
        }

        return product is { Scale: > 0 and <= double.MaxValue } ? product : null;
    }

    private Measure? Symbol()
    {
        var start = position;
        while (position < text.Length && char.IsLetter(text[position]))
            position++;
        return UnitTable.Find(text[start..position]);
    }

    /// <summary>One digit, with a sign and decimals if it has them: 2, -1, 0.5.</summary>
    private double Power()
    {
        var end = position + (text.AsSpan(position) is ['-', ..] ? 1 : 0);
        if (!IsDigit(end++))
            return 1;
        if (IsDigit(end + 1) && text[end] == '.')
        {
            end++;
            while (IsDigit(end))
                end++;
        }

        var power = double.Parse(text.AsSpan(position..end), CultureInfo.InvariantCulture);
        position = end;
        return power;
    }

    private readonly bool IsDigit(int index) => index < text.Length && char.IsAsciiDigit(text[index]);

    private bool Skip(string expected)
    {
        var isThere = text.AsSpan(position).StartsWith(expected, StringComparison.Ordinal);
        position += isThere ? expected.Length : 0;
        return isThere;
    }
}
