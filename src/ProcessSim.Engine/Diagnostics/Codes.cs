namespace ProcessSim.Engine;

/// <summary>Error and warning codes as users see them, and exceptions as diagnostics.</summary>
internal static class Codes
{
    private const string PlaceKey = "ProcessSim.Place";

    public static string Text(this ErrorCode code) => Wording.SnakeCase(code.ToString(), '-');

    public static string Text(this WarningCode code) => Wording.SnakeCase(code.ToString(), '-');

    public static SolveStatus StatusOf(IReadOnlyList<Diagnostic> errors) =>
        errors.Count == 0 ? SolveStatus.Solved
        : errors.All(error => error.Code is "infeasible" or "not-converged" or "unit-fault") ? SolveStatus.Failed
        : SolveStatus.Invalid;

    /// <summary>The error with a place in a user's data file, which a plugin may pass on without knowing of it.</summary>
    public static SimulationException At(this SimulationException error, SourceLocation place) =>
        new(error.Code, error.Message, error.Hint, error.Setting) { Data = { [PlaceKey] = place } };

    /// <summary>An error that is to be thrown on, without its place.</summary>
    public static SimulationException ToException(this Diagnostic error) =>
        new(Array.Find(Enum.GetValues<ErrorCode>(), code => code.Text() == error.Code), error.Message, error.Hint);

    public static Diagnostic ToDiagnostic(this SimulationException error, string where, SourceLocation? fallback) =>
        new(error.Code.Text(), where, error.Message)
        {
            Hint = error.Hint,
            Location = error.Data[PlaceKey] as SourceLocation ?? Narrow(fallback, error),
        };

    /// <summary>From the place of a formula to the piece of it that an error is about, if that is on the same line.</summary>
    private static SourceLocation? Narrow(SourceLocation? whole, SimulationException error)
    {
        if (Methods.Formula.PlaceOf(error) is not { } piece || whole is not { Line: > 0 } || whole.Column > whole.LineText.Length)
            return whole;

        var written = whole.LineText.AsSpan(whole.Column - 1);
        var margin = written.Length - written.TrimStart(" \"'").Length;
        var (start, end) = (margin + piece.Start.Value, piece.End.IsFromEnd ? whole.Length : margin + piece.End.Value);
        return start < end && end <= whole.Length ? whole with { Column = whole.Column + start, Length = end - start } : whole;
    }
}
