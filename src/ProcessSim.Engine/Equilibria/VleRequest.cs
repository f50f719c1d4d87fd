namespace ProcessSim.Engine;

/// <summary>What <c>processsim vle</c> is asked for.</summary>
/// <param name="Components">Two or three.</param>
/// <param name="Model">The type of the property package.</param>
/// <param name="Assignments">Its settings, as properties.KEY=VALUE.</param>
internal sealed record VleRequest(IReadOnlyList<string> Components, string Model, IReadOnlyList<string> Assignments)
{
    // The arguments are compiled as a flowsheet that the user never sees, so no error may point into it.
    private readonly SourceText arguments = new("", " ");

    /// <exception cref="InvalidFlowsheetException">A name or a setting is wrong.</exception>
    /// <exception cref="SimulationException">An assignment is to something else.</exception>
    public Package Compile(EngineServices services)
    {
        if (Assignments.FirstOrDefault(text => !text.StartsWith("properties.", StringComparison.OrdinalIgnoreCase)) is { } other)
        {
            throw new SimulationException(ErrorCode.Syntax, $"--set {Wording.Quote(other)} is not a setting of the model",
                "Write properties.KEY=VALUE. 'processsim describe TYPE' lists the keys.");
        }

        var root = Map(
            new(Word("components"), new ListNode(arguments, 0, 0, [.. Components.Select(Word)])),
            new(Word("properties"), Map(new MapEntry(Word("type"), Word(Model)))));
        var document = new FlowsheetDocument(arguments, root, new InputFiles(Environment.CurrentDirectory), [], []);
        try
        {
            return services.CompileProperties(document.With(Assignments));
        }
        catch (InvalidFlowsheetException invalid)
        {
            throw new InvalidFlowsheetException([.. invalid.Errors.Select(Reword)]);
        }
    }

    /// <summary>A diagnostic with no place, unless that is in a setting or a data file, which the user did write.</summary>
    public static Diagnostic Unplaced(Diagnostic diagnostic) =>
        diagnostic with { Where = "", Location = diagnostic.Location is { File.Length: > 0 } place ? place : null };

    private Diagnostic Reword(Diagnostic error) => Unplaced(error) with
    {
        Hint = error switch
        {
            { Location.File.Length: > 0 } => error.Hint,
            { Where: "components", Code: "specification" } => $"Name {(Components.Count == 2 ? "two" : "three")} different components.",
            { Where: "components", Code: "missing-data" } => "Choose another --model.",
            { Where: "components" } when error.Hint?.EndsWith('?') != true => "Search with 'processsim components WORD'.",
            { Where: "properties", Code: "missing-data" or "specification" } =>
                $"{error.Hint} Here a setting is written as --set properties.KEY=VALUE.".TrimStart(),
            _ => error.Hint,
        },
    };

    private ScalarNode Word(string text) => new(arguments, 0, 0, text.Trim()) { IsPlain = false };

    private MapNode Map(params MapEntry[] entries) => new(arguments, 0, 0, entries);
}
