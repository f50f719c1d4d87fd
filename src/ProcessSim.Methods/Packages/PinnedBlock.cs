using System.Globalization;
using System.Text;

namespace ProcessSim.Methods;

/// <summary>
/// Writes a <see cref="Recipe"/> as a <c>properties</c> section that names its type and every parameter, to the last digit.
/// </summary>
internal static class PinnedBlock
{
    public static string Of(Recipe recipe, int maxLiquids)
    {
        List<string> lines = recipe.IsCubic
            ? ["properties:", "  type: PolarPengRobinson"] : ["properties:", "  type: Nrtl", "  vapor: real"];
        if (maxLiquids == 1)
            lines.Add("  liquids: 1");
        AddList(lines, "pairs", recipe.Pairs);
        if (recipe.Gases.Count > 0)
            lines.Add($"  henry: [{string.Join(", ", recipe.Gases.Select(Quote))}]");
        AddList(lines, "henry_constants", recipe.HenryPairs);
        return string.Join('\n', lines) + "\n";
    }

    private static void AddList(List<string> lines, string key, IReadOnlyList<ChosenPair> pairs)
    {
        if (pairs.Count > 0)
            lines.Add($"  {key}:");
        foreach (var pair in pairs)
        {
            var error = pair.Source.Doubt is { } doubt ? $", error: {Number(Math.Round(Normal.NineInTen * doubt, 3))}" : "";
            lines.Add($"    - {{components: [{Quote(pair.First)}, {Quote(pair.Second)}], {string.Join(", ", Entries(pair))}{error}}}");
        }
    }

    private static IEnumerable<string> Entries(ChosenPair pair) => pair switch
    {
        { Henry: { } henry } => Entries(henry),
        { Nrtl: { } nrtl, Cubic: { } hot } => [.. Entries(nrtl), $"hot_kij: {Terms(hot.K)}"],
        { Nrtl: { } nrtl } => Entries(nrtl),
        { Cubic: var (k, l) } when l != default => [$"kij: {Terms(k)}", $"lij: {Terms(l)}"],
        _ => [$"kij: {Terms(pair.Cubic!.Value.K)}"],
    };

    private static IEnumerable<string> Entries(NrtlParameters n) =>
    [
        .. Nonzero(("a_ij", n.Aij, ""), ("b_ij", n.Bij, " K"), ("e_ij", n.Eij, "")),
        .. Nonzero(("a_ji", n.Aji, ""), ("b_ji", n.Bji, " K"), ("e_ji", n.Eji, "")),
        $"alpha: {Number(n.Alpha)}",
    ];

    private static IEnumerable<string> Entries(HenryConstant h) => Nonzero(
        ("constant", h.H0, " Pa"), ("at", h.T0, " K"), ("b", h.B, " K"), ("c", h.C, ""), ("d", h.D, ""),
        ("min_temperature", h.MinTemperature, " K"), ("max_temperature", h.MaxTemperature, " K"), ("volume", h.Volume, " m3/mol"));

    private static IEnumerable<string> Nonzero(params (string Key, double Value, string Unit)[] entries) =>
        entries.Where(entry => entry.Value != 0).Select(entry => $"{entry.Key}: {Number(entry.Value)}{entry.Unit}");

    private static string Terms(Trend trend)
    {
        double[] terms = [trend.C0, trend.C1, trend.C2, trend.C3];
        var count = Array.FindLastIndex(terms, term => term != 0) + 1;
        return count <= 1 ? Number(trend.C0) : $"[{string.Join(", ", terms[..count].Select(Number))}]";
    }

    private static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>A plain name stands as it is. Any other is quoted, with what a terminal would act on written as an escape.</summary>
    private static string Quote(Component component)
    {
        var name = component.Name;
        if (char.IsAsciiLetterOrDigit(name[0]) && name[^1] != ' ' && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or ' '))
            return name;
        var text = new StringBuilder("\"");
        foreach (var c in name)
            text.Append(c is '"' or '\\' ? $"\\{c}" : char.IsControl(c) ? $"\\u{(int)c:x4}" : c.ToString());
        return text.Append('"').ToString();
    }
}
