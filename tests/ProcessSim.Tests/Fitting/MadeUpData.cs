namespace ProcessSim.Tests;

/// <summary>Tables computed from known NRTL parameters, which a fit must find again.</summary>
internal static class MadeUpData
{
    public const string Miscible = "components: [acetone, toluene], b_ij: 260 K, b_ji: 330 K, alpha: 0.3";

    public const string Immiscible = "components: [acetone, toluene], b_ij: 380 K, b_ji: 700 K, alpha: 0.25";

    public static readonly double[] Fractions = [0.02, 0.06, 0.12, 0.2, 0.3, 0.42, 0.55, 0.7, 0.85, 0.96];

    public static Flash Truth(string pair = Miscible) => Sim.Flash(Head("Nrtl", pair));

    public static string Head(string type, string pair) =>
        $"components: [acetone, toluene]\nproperties: {{type: {type}, pairs: [{{{pair}}}]}}\n";

    /// <summary>A pair that is fitted to a table, with its rows on one line.</summary>
    public static string Fitted(string table, string keys = "") => $"components: [acetone, toluene], fit: {{table: \"{table}\", {keys}}}";

    public static string Isobar(string header, Func<EquilibriumState, string> row) =>
        Table(header, Fractions.Select(x => Truth().AtPV([x, 1 - x], 101325, 0)).Select(row));

    public static string Isotherm(string header, Func<EquilibriumState, string> row) =>
        Table(header, Fractions.Select(x => Truth().AtTV([x, 1 - x], 335, 0)).Select(row));

    public static string Table(string header, IEnumerable<string> rows) => string.Join("\\n", rows.Prepend(header));
}
