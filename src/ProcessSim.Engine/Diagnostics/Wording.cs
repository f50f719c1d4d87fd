using System.Text;

namespace ProcessSim.Engine;

/// <summary>Pieces of messages, so that a host can word its own as the engine does.</summary>
public static class Wording
{
    /// <summary>The text, or its start and an ellipsis if it is longer than so many characters.</summary>
    public static string Cut(string text, int length = 80) =>
        text.Length <= length ? text : $"{text[..(length - (char.IsHighSurrogate(text[length - 2]) ? 2 : 1))]}…";

    /// <summary>A user's text in quotation marks, cut short if long.</summary>
    public static string Quote(string text) => $"'{Cut(text)}'";

    /// <summary>A sentence as a clause. An abbreviation keeps its capital.</summary>
    public static string Uncapitalize(string text) =>
        text.Length > 1 && !char.IsUpper(text[1]) ? char.ToLowerInvariant(text[0]) + text[1..] : text;

    /// <summary>"a, b and c", cut short if long.</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and", int most = 40)
    {
        var all = items.ToList();
        return all.Count > most ? $"{string.Join(", ", all.Take(most))} and {all.Count - most} more"
            : all.Count > 1 ? $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}"
            : string.Concat(all);
    }

    /// <summary>The closest candidate as a question, if one is close, and then all of them.</summary>
    internal static string Choices(string word, IReadOnlyCollection<string> candidates, string plural) =>
        DidYouMean(word, candidates) ?? (candidates.Count == 0 ? $"There are no {plural}." : $"The {plural} are {List(candidates)}.");

    /// <summary>The closest candidate as a question; null if none is close.</summary>
    public static string? DidYouMean(string word, IEnumerable<string> candidates)
    {
        if (word.Length > 60)
            return null;
        var (best, fewest) = ((string?)null, Math.Min(word.Length, Math.Clamp((word.Length + 1) / 3, 1, 3) + 1));
        foreach (var candidate in candidates.Take(3000))
        {
            if (Math.Abs(candidate.Length - word.Length) < fewest && Edits(word, candidate) is var edits && edits < fewest)
                (best, fewest) = (candidate, edits);
        }

        return best is null ? null : $"Did you mean '{best}'?";
    }

    /// <summary>RefluxRatio as reflux_ratio, KFactor as k_factor, UA as ua.</summary>
    internal static string SnakeCase(string name, char separator = '_')
    {
        var result = new StringBuilder(name.Length + 4);
        for (var i = 0; i < name.Length; i++)
        {
            var startsWord = i > 0 && char.IsUpper(name[i]) && name[i - 1] != '_'
                && (!char.IsUpper(name[i - 1]) || (i + 1 < name.Length && char.IsLower(name[i + 1])));
            if (startsWord)
                result.Append(separator);
            result.Append(char.ToLowerInvariant(name[i]));
        }

        return result.ToString();
    }

    /// <summary>Insertions, deletions, changes and swaps of neighbours, with case ignored.</summary>
    private static int Edits(string a, string b)
    {
        var width = b.Length + 1;
        Span<int> cost = stackalloc int[(a.Length + 1) * width];
        bool Same(int i, int j) => char.ToUpperInvariant(a[i - 1]) == char.ToUpperInvariant(b[j - 1]);
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                var at = (i * width) + j;
                cost[at] = i == 0 || j == 0 ? i + j
                    : Math.Min(Math.Min(cost[at - 1], cost[at - width]) + 1, cost[at - width - 1] + (Same(i, j) ? 0 : 1));
                if (i > 1 && j > 1 && Same(i, j - 1) && Same(i - 1, j))
                    cost[at] = Math.Min(cost[at], cost[at - (2 * width) - 2] + 1);
            }
        }

        return cost[^1];
    }
}
