namespace ProcessSim.Engine;

/// <summary>An error or a warning.</summary>
/// <param name="Code">Its kind, such as <c>infeasible</c> or <c>extrapolated</c>.</param>
/// <param name="Where">The unit, feed or section that it is about; empty for the whole file.</param>
/// <param name="Message">The cause.</param>
public sealed record Diagnostic(string Code, string Where, string Message)
{
    /// <summary>The remedy.</summary>
    public string? Hint { get; init; }

    /// <summary>For a warning: how much it bears on the result.</summary>
    public Severity Severity => IsNote || Code == "normalized" ? Severity.Note
        : Code is "unsuitable-model" or "liquid-split" or "out-of-range" ? Severity.Serious
        : Severity.Warning;

    /// <summary>Whether whoever raised it knows that it hardly changes the result.</summary>
    internal bool IsNote { get; init; }

    /// <summary>Its place in the input.</summary>
    public SourceLocation? Location { get; init; }

    /// <summary>The error that an exception stands for.</summary>
    public static Diagnostic Of(SimulationException error) => error.ToDiagnostic("", null);

    /// <summary>The place, kind, cause and remedy on one line.</summary>
    public override string ToString() =>
        $"{(Location is { } at ? $"{at}: " : "")}{Code}: {Message}{(Hint is null ? "" : $". {Hint}")}";
}

/// <summary>A stretch of one line of the input.</summary>
/// <param name="File">The file's name as the user gave it.</param>
/// <param name="Line">From 1; 0 for the file as a whole.</param>
/// <param name="Column">From 1.</param>
/// <param name="Length">How many characters to underline.</param>
/// <param name="LineText">The whole line.</param>
public sealed record SourceLocation(string File, int Line, int Column, int Length, string LineText)
{
    /// <summary>FILE:LINE:COLUMN, or the file alone.</summary>
    public override string ToString() => Line == 0 ? File : $"{File}:{Line}:{Column}";
}
