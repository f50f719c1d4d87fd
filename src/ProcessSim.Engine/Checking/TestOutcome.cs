namespace ProcessSim.Engine;

internal enum TestStatus
{
    Passed,

    /// <summary>A value or a code is not the one expected.</summary>
    Failed,

    /// <summary>There was an error that is not expected, or the section itself is wrong.</summary>
    Broken,

    /// <summary>A file in a folder has no <c>expect</c> section.</summary>
    Skipped,
}

/// <summary>How the test of one file went.</summary>
/// <param name="Path">The file.</param>
/// <param name="Comparisons">Each entry of <c>expect</c> that could be compared.</param>
/// <param name="Errors">What went wrong that is not expected.</param>
internal sealed record TestOutcome(string Path, IReadOnlyList<Comparison> Comparisons, IReadOnlyList<Diagnostic> Errors)
{
    public TimeSpan Time { get; init; }

    /// <summary>The entries that <c>--update</c> rewrote, as they were before.</summary>
    public IReadOnlyList<Comparison> Updated { get; init; } = [];

    public IEnumerable<Comparison> Unmet => Comparisons.Where(comparison => !comparison.IsMet);

    public TestStatus Status =>
        Errors.Count > 0 ? TestStatus.Broken
        : Unmet.Any() ? TestStatus.Failed
        : Comparisons.Count == 0 ? TestStatus.Skipped
            : TestStatus.Passed;

    public static TestOutcome NothingToTest(string path, string cause, string remedy) => new(path, [],
    [
        new Diagnostic(ErrorCode.Specification.Text(), "", $"there is nothing to test: {cause}")
        {
            Hint = remedy,
            Location = new(path, 0, 0, 0, ""),
        },
    ]);
}
