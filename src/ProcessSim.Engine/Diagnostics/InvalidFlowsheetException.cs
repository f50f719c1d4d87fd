namespace ProcessSim.Engine;

/// <summary>The input is wrong. Carries every error that was found.</summary>
public sealed class InvalidFlowsheetException : Exception
{
    internal InvalidFlowsheetException(IReadOnlyList<Diagnostic> errors)
        : base(string.Join(Environment.NewLine, errors)) => Errors = errors;

    /// <summary>The errors, in the order of the input.</summary>
    public IReadOnlyList<Diagnostic> Errors { get; }
}
