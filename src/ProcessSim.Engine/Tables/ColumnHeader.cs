namespace ProcessSim.Engine;

/// <summary>A column's heading, divided into name and unit: "T (°C)", "hL [kJ/kmol]", "T/K", "T in K", "x, mol %".</summary>
internal sealed record ColumnHeader(string Text, string Name, string Unit)
{
    /// <summary>Words that only say that a column was measured, or is by moles.</summary>
    private static readonly string[] Qualifiers =
        ["DATA", "EXPERIMENTAL", "EXPTL", "EXP", "MEASURED", "MEAS", "OBS", "VALUES", "MOLEFRACTION", "MOLFRAC", "MOL"];

    private static readonly (string Name, string[] Words)[] Synonyms =
        [("T", ["TEMPERATURE", "TEMPERATURA", "TEMP"]), ("P", ["PRESSURE", "PRESSÃO", "PRESIÓN", "PRESION", "PRESS"])];

    public static ColumnHeader Parse(string text)
    {
        var open = text.IndexOfAny(['[', '(']);
        var slash = text.IndexOf('/');
        var cut = open > 0 && (slash < 0 || open < slash) && text[^1] is ']' or ')' ? open
            : text.IndexOf(" in ", StringComparison.Ordinal) is > 0 and var word ? word
            : text.IndexOfAny(['/', '°', 'º', '%']) is > 0 and var sign ? sign
            : text.Length;
        var unit = text[cut..] switch
        {
            ['[' or '(', .. var inside, _] => inside,
            ['/', .. var rest] => rest,
            [' ', 'i', 'n', ' ', .. var rest] => rest,
            var rest => rest,
        };
        return new ColumnHeader(text, text[..cut].TrimEnd(' ', ','), unit.Trim());
    }

    /// <summary>Whether the text starts like the name of a column of equilibrium data.</summary>
    public static bool IsVariable(string text) =>
        Letters(text) is ['X' or 'Y', ..] || Parse(text) is var header && (header.Suffix("T") is "" || header.Suffix("P") is "");

    /// <summary>Letters and digits alone, in capitals.</summary>
    public static string Letters(string text) =>
        string.Concat(text.Where(c => char.IsLetter(c) || char.IsNumber(c))).ToUpperInvariant().Replace('₁', '1').Replace('₂', '2');

    /// <summary>What follows the wanted name, such as a component's, less any qualifier. Null if it has another name.</summary>
    public string? Suffix(string wanted)
    {
        // Primes tell two liquids apart, and mean nothing where none is asked for.
        if (Primes(wanted) is > 0 and var primes && primes != Primes(Name))
            return null;
        var (name, stem) = (Letters(Name), Letters(wanted));
        string[] starts = [.. Array.Find(Synonyms, synonym => synonym.Name == stem).Words ?? [], stem];
        if (Array.Find(starts, start => name.StartsWith(start, StringComparison.Ordinal)) is not { } found)
            return null;
        var suffix = name[found.Length..];
        string[] phase = stem switch { "X" => ["LIQUID", "LIQ"], "Y" => ["VAPOUR", "VAPOR", "VAP"], _ => [] };
        foreach (var word in Qualifiers.Concat(phase))
        {
            if (suffix.EndsWith(word, StringComparison.Ordinal))
                suffix = suffix[..^word.Length];
            else if (suffix.StartsWith(word, StringComparison.Ordinal))
                suffix = suffix[word.Length..];
        }

        return suffix;
    }

    private static int Primes(string text) => text.Sum(c => c is '\'' or '′' or '’' ? 1 : c is '"' or '″' or '”' ? 2 : 0);
}
