using System.Globalization;

namespace ProcessSim.Reporting;

/// <summary>The sentences in which every report sums up a result.</summary>
internal static class Summary
{
    public const string Failure = "NOT SOLVED. Only what was solved before the failure is shown.";

    public static string Of(FlowsheetResult result)
    {
        if (result.Status == SolveStatus.Invalid)
            return $"NOT SOLVED: the input has {Count(result.Errors.Count, "error")}.";
        if (result.Status == SolveStatus.Failed)
            return $"NOT SOLVED: {Count(result.Errors.Count, "error")}.";
        var notes = result.Warnings.Count(warning => warning.Severity == Severity.Note);
        var warnings = (result.Warnings.Count - notes, notes) switch
        {
            (0, 0) => "",
            (0, _) => $" with {Count(notes, "note")}",
            (var count, 0) => $" with {Count(count, "warning")}",
            var (count, _) => $" with {Count(count, "warning")} and {Count(notes, "note")}",
        };
        var energy = result.EnergyImbalance is null ? "not known (no enthalpies)" : Imbalance(result.EnergyImbalance);
        var elements = result.ElementImbalance is null ? "" : $", elements {Imbalance(result.ElementImbalance)}";
        return $"Solved{warnings}. Worst relative imbalance: material {Imbalance(result.MaterialImbalance)}{elements}, energy {energy}.";
    }

    public static string Of(RecycleResult recycle) =>
        $"{string.Join(", ", recycle.Units)}: {(recycle.IsConverged ? "converged in" : "NOT CONVERGED after")} "
        + $"{Count(recycle.Passes, "pass", "passes")}, tearing {string.Join(", ", recycle.Tears)}.";

    public static string Of(AdjustmentResult adjustment, ShownUnits units) =>
        $"{adjustment.Vary} = {Digits.WithUnit(adjustment.Value, adjustment.Dimension, units)} "
        + $"meets the target for {adjustment.Until}.";

    public static IEnumerable<string> Of(Provenance provenance) =>
    [
        $"ProcessSim {provenance.Version}",
        .. provenance.Plugins.Where(plugin => plugin.Value != provenance.Version).Select(plugin => $"{plugin.Key} {plugin.Value}"),
        .. provenance.Files.Select(file => $"{file.Key}, SHA-256 {file.Value}"),
    ];

    /// <summary>Those that bear most on the result come first.</summary>
    public static IReadOnlyList<Diagnostic> Ranked(IReadOnlyList<Diagnostic> warnings) =>
        warnings.Count < 2 ? warnings : [.. warnings.OrderByDescending(warning => (int)warning.Severity)];

    public static string KindOf(Diagnostic warning) => warning.Severity switch
    {
        Severity.Note => "note",
        Severity.Serious => "serious",
        _ => "warning",
    };

    public static string Count(int count, string one, string? many = null) => $"{count} {(count == 1 ? one : many ?? $"{one}s")}";

    private static string Imbalance(double? value) =>
        value is null or 0 ? "0" : value.Value.ToString("0e+0", CultureInfo.InvariantCulture);
}
