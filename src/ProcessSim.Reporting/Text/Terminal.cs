using System.Globalization;
using System.Text;

namespace ProcessSim.Reporting;

/// <summary>Keeps users' text from acting on whatever displays it.</summary>
public static class Terminal
{
    /// <summary>
    /// The text with each control, line-breaking, reordering or ill-formed character spelt out, as in <c>\x1b</c>.
    /// </summary>
    public static string Safe(string text)
    {
        StringBuilder? safe = null;
        for (var i = 0; i < text.Length; i++)
        {
            if (IsActive(text[i]) || IsLoneSurrogate(text, i))
                (safe ??= new StringBuilder().Append(text, 0, i)).Append(Spell(text[i]));
            else
                safe?.Append(text[i]);
        }

        return safe?.ToString() ?? text;
    }

    /// <summary>
    /// How many cells of a terminal the text fills: two for an East Asian character, none for a combining mark.
    /// </summary>
    internal static int Width(string text)
    {
        var width = 0;
        foreach (var c in text)
            width += c < '\u0300' ? 1 : IsWide(c) ? 2 : char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark ? 0 : 1;
        return width;
    }

    private static bool IsActive(char c) =>
        char.IsControl(c) || c is '\u061c' or '\u200e' or '\u200f'
            or (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069') or >= '\ufffe';

    private static bool IsLoneSurrogate(string text, int i) =>
        char.IsHighSurrogate(text[i]) ? i + 1 == text.Length || !char.IsLowSurrogate(text[i + 1])
        : char.IsLowSurrogate(text[i]) && (i == 0 || !char.IsHighSurrogate(text[i - 1]));

    private static bool IsWide(char c) =>
        c is (>= '\u2e80' and <= '\ud7a3') or (>= '\uf900' and <= '\ufaff') or (>= '\uff01' and <= '\uff60');

    private static string Spell(char c) => c switch
    {
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        <= '\u00ff' => $@"\x{(int)c:x2}",
        _ => $@"\u{(int)c:x4}",
    };
}
