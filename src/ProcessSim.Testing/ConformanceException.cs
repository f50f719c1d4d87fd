namespace ProcessSim.Testing;

/// <summary>A check of <see cref="Conformance"/> failed. Any test framework shows it as a failed test.</summary>
public sealed class ConformanceException : Exception
{
    internal ConformanceException(IReadOnlyList<string> failures)
        : base(string.Join(Environment.NewLine, failures)) => Failures = failures;

    /// <summary>What is wrong, a line each.</summary>
    public IReadOnlyList<string> Failures { get; }
}
