namespace ProcessSim.Engine;

/// <summary>How the test of a file ended.</summary>
public enum TestStatus
{
    /// <summary>Every expectation is met.</summary>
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
public sealed record TestOutcome(string Path, IReadOnlyList<Expectation> Comparisons, IReadOnlyList<Diagnostic> Errors)
{
    /// <summary>How long it took.</summary>
    public TimeSpan Time { get; internal init; }

    /// <summary>The entries that <c>--update</c> rewrote, as they were before.</summary>
    public IReadOnlyList<Expectation> Updated { get; internal init; } = [];

    /// <summary>The entries that do not agree with the result.</summary>
    public IEnumerable<Expectation> Unmet => Comparisons.Where(comparison => !comparison.IsMet);

    /// <summary>How it ended.</summary>
    public TestStatus Status =>
        Errors.Count > 0 ? TestStatus.Broken
        : Unmet.Any() ? TestStatus.Failed
        : Comparisons.Count == 0 ? TestStatus.Skipped
            : TestStatus.Passed;

    internal static TestOutcome NothingToTest(string path, string cause, string remedy) => new(path, [],
    [
        new Diagnostic(ErrorCode.Specification.Text(), "", $"there is nothing to test: {cause}")
        {
            Hint = remedy,
            Location = new(path, 0, 0, 0, ""),
        },
    ]);
}
