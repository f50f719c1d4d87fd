namespace ProcessSim.Engine;

/// <summary>The errors and warnings of one reading or one solve.</summary>
internal sealed class DiagnosticList
{
    private List<Diagnostic>? errors, warnings;

    /// <summary>The position of each warning.</summary>
    private Dictionary<string, int>? warned;

    public IReadOnlyList<Diagnostic> Errors => errors ?? (IReadOnlyList<Diagnostic>)[];

    public IReadOnlyList<Diagnostic> Warnings => warnings ?? (IReadOnlyList<Diagnostic>)[];

    public int ErrorCount => errors?.Count ?? 0;

    public void Add(SimulationException error, string where, SourceLocation? fallback) => Add(error.ToDiagnostic(where, fallback));

    /// <exception cref="InvalidFlowsheetException">There are so many errors that reading on is pointless.</exception>
    public void Add(Diagnostic error)
    {
        (errors ??= []).Add(error);
        if (errors.Count >= Limits.Errors)
        {
            var stop = new Diagnostic(ErrorCode.Limit.Text(), "", $"reading stopped after {Limits.Errors} errors");
            throw new InvalidFlowsheetException([.. errors, stop with { Hint = "Mend these first." }]);
        }
    }

    public void Warn(Diagnostic warning)
    {
        // A correlation or a parameter set is the same wherever it is used, so it is named once.
        var key = warning.Code is "extrapolated" or "estimated-parameters" ? warning.Message : $"{warning.Where}\n{warning.Message}";
        warnings ??= [];
        if ((warned ??= []).TryAdd(key, warnings.Count))
            warnings.Add(warning);
        else if (!warning.IsNote && warnings[warned[key]].IsNote)
            warnings[warned[key]] = warnings[warned[key]] with { IsNote = false };
    }

    public void AddErrors(IReadOnlyList<Diagnostic> others)
    {
        for (var i = 0; i < others.Count; i++)
            Add(others[i]);
    }

    public void AddWarnings(IReadOnlyList<Diagnostic> others)
    {
        for (var i = 0; i < others.Count; i++)
            Warn(others[i]);
    }

    /// <exception cref="InvalidFlowsheetException">There is an error.</exception>
    public void ThrowIfInvalid()
    {
        if (errors is not null)
            throw new InvalidFlowsheetException([.. errors.Distinct().OrderBy(error => error.Location?.Line)]);
    }
}
