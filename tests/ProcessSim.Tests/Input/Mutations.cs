using System.Text.RegularExpressions;

namespace ProcessSim.Tests.Input;

/// <summary>Damages a text in the ways that typing, pasting and hostile files do.</summary>
internal static partial class Mutations
{
    private static readonly string[] Numbers =
        ["0", "-0", "-1", "1", "2", "0.5", "0.999999999999", "1e-320", "1e-30", "1e-12", "1e9", "1e29", "1e308", "1e999", "2147483648",
            ".nan", ".inf", "1,000", "0,5"];

    private static readonly string[] Pieces =
    [
        .. Numbers, "", " ", "  ", "\n", "\t", ",", ";", ".", ":", ": ", "- ", "#", "[", "]", "{", "}", "[]", "{}", "\"", "'",
        "&a ", "*a", "<<: ", "!!x ",
        "? ", "|", ">", "~", "%", "±", "/", "^", "(", ")", "=", "e", "°", "\\", "\u001b", "\ud800", "\u202e", "𝒳", "K", "kg/h", "bar",
        "rest", "true", "---\n",
    ];

    public static string Of(string text, Random random)
    {
        for (var count = random.Pick(1, 1, 1, 2, 3); count > 0 && text.Length > 0; count--)
            text = Once(text, random);
        return text;
    }

    private static string Once(string text, Random random)
    {
        var at = random.Next(text.Length);
        string Replace(Regex pattern, Func<MatchCollection, string> by) =>
            pattern.Matches(text) is { Count: > 0 } all && all[random.Next(all.Count)] is var one
            ? text[..one.Index] + by(all) + text[(one.Index + one.Length)..]
            : text;
        return random.Next(9) switch
        {
            0 => text.Insert(at, random.Pick(Pieces)),
            1 => text.Remove(at, Math.Min(random.Next(1, 12), text.Length - at)),
            2 => Replace(Word(), _ => random.Pick(Pieces)),
            3 => Replace(Word(), all => all[random.Next(all.Count)].Value),
            4 => Replace(Line(), _ => ""),
            5 => Replace(Line(), all => all[random.Next(all.Count)].Value + all[random.Next(all.Count)].Value),
            6 => Replace(Value(), _ => random.Pick(Pieces)),
            _ => Replace(Number(), _ => random.Pick(Numbers)),
        };
    }

    [GeneratedRegex(@"[\w-]+")]
    private static partial Regex Word();

    [GeneratedRegex(@".*\n")]
    private static partial Regex Line();

    [GeneratedRegex(@"(?<=: ).+")]
    private static partial Regex Value();

    [GeneratedRegex(@"\d+\.?\d*")]
    private static partial Regex Number();
}
