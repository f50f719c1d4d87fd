namespace ProcessSim.Reporting;

/// <summary>What <c>sweep</c> and <c>merge</c> say at their end.</summary>
internal static class SweepSummary
{
    public static void Write(SweepTally tally, string? path, TextWriter output)
    {
        var outcome = tally.Failures == 0 ? "all solved" : $"{tally.Rows - tally.Failures:N0} solved, {tally.Failures:N0} not";
        var cases = tally.Rows == 1 ? "1 case" : $"{tally.Rows:N0} cases";
        output.WriteLine(Terminal.Safe($"{(path is null ? "" : $"{path}: ")}{cases}, {outcome}."));
        if (tally.FirstFailure is { } row)
            output.WriteLine(Terminal.Safe($"  The first that is not: {Wording.Cut(row, 500)}"));
    }

    public static void WriteSetAside(string? path, TextWriter output)
    {
        if (path is not null)
            output.WriteLine(Terminal.Safe($"The earlier results are now in '{path}'."));
    }
}
