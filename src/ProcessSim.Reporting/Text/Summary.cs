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
        var warnings = result.Warnings.Count == 0 ? "" : $" with {Count(result.Warnings.Count, "warning")}";
        var energy = result.EnergyImbalance is null ? "not known (no enthalpies)" : Imbalance(result.EnergyImbalance);
        var elements = result.ElementImbalance is null ? "" : $", elements {Imbalance(result.ElementImbalance)}";
        return $"Solved{warnings}. Worst relative imbalance: material {Imbalance(result.MaterialImbalance)}{elements}, energy {energy}.";
    }

    public static string Of(RecycleResult recycle) =>
        $"{string.Join(", ", recycle.Units)}: {(recycle.IsConverged ? "converged in" : "NOT CONVERGED after")} "
        + $"{Count(recycle.Passes, "pass", "passes")}, tearing {string.Join(", ", recycle.Tears)}.";

    public static string Of(AdjustmentResult adjustment, UnitSystem units) =>
        $"{adjustment.Vary} = {Digits.WithUnit(adjustment.Value, adjustment.Dimension, units)} "
        + $"meets the target for {adjustment.Until}.";

    public static string Count(int count, string one, string? many = null) => $"{count} {(count == 1 ? one : many ?? $"{one}s")}";

    private static string Imbalance(double? value) =>
        value is null or 0 ? "0" : value.Value.ToString("0e+0", CultureInfo.InvariantCulture);
}
