namespace ProcessSim.Engine;

/// <summary>A column's heading, divided into name and unit: "T (°C)", "hL [kJ/kmol]", "T/K", "T in K", "x, mol %".</summary>
internal sealed record ColumnHeader(string Text, string Name, string Unit)
{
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

    /// <summary>Whether the name is the wanted one, perhaps marked as the first component's.</summary>
    public bool Means(string wanted, string firstComponent)
    {
        var (name, stem) = (Letters(Name), Letters(wanted));
        if (stem == "T" && name is "TEMP" or "TEMPERATURE" or "TEMPERATURA")
            return true;
        return name.StartsWith(stem, StringComparison.Ordinal) && name[stem.Length..] is var suffix
            && (suffix is "" or "1" or "₁" or "A" or "MOL" or "1MOL" || suffix == Letters(firstComponent));
    }

    private static string Letters(string text) => string.Concat(text.Where(c => char.IsLetter(c) || char.IsNumber(c))).ToUpperInvariant();
}
