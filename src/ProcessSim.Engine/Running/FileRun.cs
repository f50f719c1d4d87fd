namespace ProcessSim.Engine;

/// <summary>How a file is run.</summary>
public sealed class RunOptions
{
    /// <summary>Values to set over the text, each as ADDRESS=VALUE.</summary>
    public IReadOnlyList<string> Assignments { get; init; } = [];

    /// <summary>Whether to make tables and charts.</summary>
    public SolveOptions Solve { get; init; } = SolveOptions.Default;

    /// <summary>The time for reading and solving, which holds even against a plugin that hangs. Null for no limit.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Is told the full path of each data file before it is read, even of one that does not exist.</summary>
    public Action<string>? Opening { get; init; }
}

/// <summary>Takes one file from its bytes to a result, whatever is wrong with it.</summary>
internal sealed class FileRun(EngineServices services, string path, RunOptions options)
{
    private readonly Deadline deadline = new(options.TimeLimit);
    private FlowsheetDocument? document;

    public FlowsheetResult Solve(CancellationToken cancellation)
    {
        try
        {
            return deadline.Run(Work, cancellation) ?? Unsolved([deadline.Error]);
        }
        catch (InvalidFlowsheetException invalid)
        {
            return Unsolved(invalid.Errors);
        }
        catch (SimulationException refusal)
        {
            return Unsolved([Diagnostic.Of(refusal)]);
        }
    }

    private FlowsheetResult Work(CancellationToken cancellation)
    {
        document = FlowsheetDocument.Read(path).With(options.Assignments);
        document.Files.Opening = options.Opening;
        return Run.Solve(services.Compile(document), options.Solve with { Deadline = deadline }, cancellation);
    }

    /// <summary>A result with no values, which still tells a report's reader what was run.</summary>
    private FlowsheetResult Unsolved(IReadOnlyList<Diagnostic> errors) => new()
    {
        Status = Codes.StatusOf(errors),
        Errors = errors,
        Title = document?.Root["name"] is ScalarNode { IsEmpty: false } name
            ? name.Text
            : Path.GetFileNameWithoutExtension(document?.Source.Name ?? path),
        Provenance = new Provenance(document, null),
        Input = document?.Source.Text ?? "",
        Overrides = options.Assignments,
    };
}
