using System.Globalization;

namespace ProcessSim.Sdk;

/// <summary>Reads a formula as chemists write it: element symbols and brackets, each with an optional count.</summary>
internal static class MolecularFormula
{
    /// <summary>The count of each symbol, or null if the text is no formula.</summary>
    public static Dictionary<string, double>? Read(string text)
    {
        var outer = new Stack<Dictionary<string, double>>();
        var atoms = new Dictionary<string, double>();
        for (var at = 0; at < text.Length;)
        {
            var start = at++;
            if (text[start] == '(')
            {
                outer.Push(atoms);
                atoms = [];
            }
            else if (text[start] == ')' && outer.TryPop(out var enclosing))
            {
                var repeats = Count(text, ref at);
                foreach (var (symbol, count) in atoms)
                    enclosing[symbol] = enclosing.GetValueOrDefault(symbol) + (count * repeats);
                atoms = enclosing;
            }
            else if (char.IsAsciiLetterUpper(text[start]))
            {
                at += at < text.Length && char.IsAsciiLetterLower(text[at]) ? 1 : 0;
                var symbol = text[start..at];
                atoms[symbol] = atoms.GetValueOrDefault(symbol) + Count(text, ref at);
            }
            else
            {
                return null;
            }
        }

        return outer.Count == 0 && atoms.Count > 0 && atoms.Values.All(count => count > 0 && double.IsFinite(count)) ? atoms : null;
    }

    /// <summary>The number that stands here: one if there is none, NaN if it is malformed.</summary>
    private static double Count(string text, ref int at)
    {
        var start = at;
        while (at < text.Length && (char.IsAsciiDigit(text[at]) || text[at] == '.'))
            at++;
        if (at == start)
            return 1;
        return double.TryParse(text.AsSpan(start, at - start), CultureInfo.InvariantCulture, out var count) ? count : double.NaN;
    }
}
