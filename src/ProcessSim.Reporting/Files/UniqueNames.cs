namespace ProcessSim.Reporting;

/// <summary>Turns users' names into names for files, sheets and anchors that are plain and differ even ignoring case.</summary>
/// <param name="longest">The most characters that a name may have.</param>
/// <param name="reserved">Names that are already taken.</param>
internal sealed class UniqueNames(int longest, params string[] reserved)
{
    private readonly HashSet<string> taken = new(reserved, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> lastNumbers = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The text with only its letters, digits, hyphens and underscores, and a number if that is taken.</summary>
    public string From(string text)
    {
        var plain = string.Concat(text.Select(c => char.IsLetterOrDigit(c) || c is '-' ? c : '_')).TrimStart('-');
        plain = plain[..Math.Min(plain.Length, longest)];
        while (true)
        {
            var n = lastNumbers[plain] = lastNumbers.GetValueOrDefault(plain) + 1;
            var suffix = n == 1 ? "" : $"-{n}";
            var name = plain[..Math.Min(plain.Length, longest - suffix.Length)] + suffix;
            if (name.Length > 0 && taken.Add(name))
                return name;
        }
    }
}
