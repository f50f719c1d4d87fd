namespace ProcessSim.Reporting;

/// <summary>The outcomes of <c>processsim test</c> as text.</summary>
public static class TestReport
{
    /// <summary>A line for the file, and below it whatever was rewritten or is wrong.</summary>
    public static void Write(TestOutcome outcome, TextWriter output, bool hasColor)
    {
        var (word, color, note) = outcome.Status switch
        {
            TestStatus.Passed => ("pass", 32, $" ({Count(outcome.Comparisons.Count, "check")})"),
            TestStatus.Skipped => ("skip", 33, " (no expect section)"),
            _ => ("FAIL", 31, ""),
        };
        output.WriteLine($"{(hasColor ? $"\e[{color}m{word}\e[0m" : word)}  {Terminal.Safe(outcome.Path)}{note}");
        foreach (var change in outcome.Updated)
        {
            var before = change.IsBlank ? "blank" : change.Wanted;
            output.WriteLine(Terminal.Safe($"      updated {change.Address} to {change.Actual} (was {before})"));
        }

        foreach (var line in Faults(outcome))
            output.WriteLine($"      {line}");
    }

    /// <summary>Each unmet value, then each error, at its place. The lines are safe to show.</summary>
    internal static List<string> Faults(TestOutcome outcome)
    {
        using var text = new StringWriter { NewLine = "\n" };
        foreach (var comparison in outcome.Unmet)
            text.WriteLine(Terminal.Safe($"{comparison.Location}: {comparison}"));
        foreach (var error in outcome.Errors)
            DiagnosticWriter.Write(text, error, isError: true);
        return [.. text.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries)];
    }

    /// <summary>The line that counts the outcomes.</summary>
    public static void WriteTotals(IReadOnlyList<TestOutcome> outcomes, TextWriter output)
    {
        int Having(params TestStatus[] statuses) => outcomes.Count(outcome => statuses.Contains(outcome.Status));
        var (skipped, updated) = (Having(TestStatus.Skipped), outcomes.Sum(outcome => outcome.Updated.Count));
        output.WriteLine();
        output.WriteLine($"{Having(TestStatus.Passed)} passed, {Having(TestStatus.Failed, TestStatus.Broken)} failed"
            + $"{(skipped > 0 ? $", {skipped} skipped" : "")}{(updated > 0 ? $"; {Count(updated, "value")} updated" : "")}");
    }

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
