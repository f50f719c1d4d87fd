namespace ProcessSim.Engine;

/// <summary>A flowsheet as located nodes, not yet checked.</summary>
/// <param name="Source">Its text.</param>
/// <param name="Root">Its sections, with the overrides applied.</param>
/// <param name="Files">The data files that it names.</param>
/// <param name="Assignments">The overrides, as ADDRESS=VALUE.</param>
/// <param name="Errors">Faults in the text that did not stop the reading.</param>
internal sealed record FlowsheetDocument(
    SourceText Source, MapNode Root, InputFiles Files, IReadOnlyList<string> Assignments, IReadOnlyList<Diagnostic> Errors)
{
    /// <summary>The file as it was read, or else the text in UTF-8.</summary>
    public byte[] Bytes { get => field ?? System.Text.Encoding.UTF8.GetBytes(Source.Text); private init; }

    /// <summary>Reads a file, or standard input for "-".</summary>
    /// <exception cref="InvalidFlowsheetException">It cannot be read or is not a YAML mapping.</exception>
    public static FlowsheetDocument Read(string path)
    {
        var name = path == "-" ? "<stdin>" : path;
        try
        {
            var full = path == "-" ? null : new InputFiles(Environment.CurrentDirectory).Resolve(path);
            var bytes = full is null
                ? InputFiles.ReadAll(Console.OpenStandardInput(), name, Limits.TextBytes)
                : InputFiles.ReadFile(full, name, Limits.TextBytes);
            var folder = Path.GetDirectoryName(full) ?? Environment.CurrentDirectory;
            return Parse(new SourceText(name, TextDecoder.Decode(bytes)), folder) with { Bytes = bytes };
        }
        catch (SimulationException error)
        {
            throw new InvalidFlowsheetException([error.ToDiagnostic("", new SourceText(name, "").Whole)]);
        }
    }

    /// <exception cref="InvalidFlowsheetException">It is not a YAML mapping.</exception>
    public static FlowsheetDocument Parse(SourceText source, string folder)
    {
        var diagnostics = new DiagnosticList();
        var root = YamlReader.Read(source, diagnostics);
        if (root is MapNode map)
            return new FlowsheetDocument(source, map, new InputFiles(folder), [], diagnostics.Errors);
        if (root is not null)
        {
            var message = root.IsEmpty ? "the file is empty" : $"a flowsheet is a mapping, but the file holds {root.Shown}";
            diagnostics.Add(new SimulationException(ErrorCode.Syntax, message,
                "A flowsheet has the sections components, properties, feeds and units."), "", root.IsEmpty ? source.Whole : root.Location);
        }

        throw new InvalidFlowsheetException(diagnostics.Errors);
    }

    /// <summary>A copy with values set over the text, each as ADDRESS=VALUE.</summary>
    public FlowsheetDocument With(IReadOnlyList<string> assignments)
    {
        var diagnostics = new DiagnosticList();
        var root = assignments.Aggregate(Root, (node, assignment) => Overrides.Apply(node, assignment, diagnostics));
        return this with { Root = root, Assignments = [.. Assignments, .. assignments], Errors = [.. Errors, .. diagnostics.Errors] };
    }
}
