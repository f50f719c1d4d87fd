using static System.FormattableString;

namespace ProcessSim.Tests.Shortcut;

/// <summary>Flowsheets of one feed of 100 mol/s and one shortcut column.</summary>
internal static class Shortcuts
{
    public const string SharpKeys = "distillate_recovery: {benzene: 0.98}, bottoms_recovery: {toluene: 0.97}";

    public static string Aromatics(string settings) => Flowsheet(
        "benzene, toluene, o-xylene", "{type: AntoineRaoult}", "benzene: 0.3, toluene: 0.4, o-xylene: 0.3", settings);

    /// <summary>The components are c0, c1 and so on.</summary>
    public static string ConstantAlpha(double[] alpha, double[] amounts, string settings) => Flowsheet(
        string.Join(", ", alpha.Select((_, i) => $"c{i}")),
        $"{{type: ConstantAlpha, alpha: {{{ByComponent(alpha)}}}}}",
        ByComponent(amounts.Select(amount => amount / amounts.Sum())),
        settings);

    public static string Flowsheet(
        string components, string properties, string composition, string settings, double vaporFraction = 0) =>
        Invariant($$"""
            components: [{{components}}]
            properties: {{properties}}
            feeds:
              feed: {flow: 100 mol/s, composition: { {{composition}} }, pressure: 1 atm, vapor_fraction: {{vaporFraction}} }
            units:
              column: {type: ShortcutFUGColumn, feed: feed, {{settings}} }
            """);

    private static string ByComponent(IEnumerable<double> values) =>
        string.Join(", ", values.Select((v, i) => Invariant($"c{i}: {v:R}")));
}
