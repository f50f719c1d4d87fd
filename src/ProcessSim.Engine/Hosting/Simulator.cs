using Microsoft.Extensions.Logging;

namespace ProcessSim.Engine;

/// <summary>Reads flowsheets. Get it from a host after <see cref="ProcessSimServices.AddProcessSim"/>. Thread-safe.</summary>
public sealed class Simulator
{
    internal Simulator(PluginCatalog plugins, ILogger logger) => Services = new EngineServices(plugins, logger);

    internal EngineServices Services { get; }

    internal PluginCatalog Plugins => Services.Plugins;

    /// <summary>Reads and checks a flowsheet file.</summary>
    /// <param name="path">The file, or "-" for standard input.</param>
    /// <exception cref="InvalidFlowsheetException">The input is wrong.</exception>
    public Flowsheet Load(string path) => Load(path, []);

    /// <summary>Reads a flowsheet file, and checks it with values set over it.</summary>
    /// <param name="path">The file, or "-" for standard input.</param>
    /// <param name="assignments">Each as ADDRESS=VALUE.</param>
    /// <exception cref="InvalidFlowsheetException">The input is wrong.</exception>
    public Flowsheet Load(string path, IReadOnlyList<string> assignments) =>
        new(Services.Compile(FlowsheetDocument.Read(path).With(assignments)));

    /// <summary>Reads and checks a flowsheet's text.</summary>
    /// <param name="yaml">The text.</param>
    /// <param name="folder">Where the paths in it start; by default the current folder.</param>
    /// <exception cref="InvalidFlowsheetException">The input is wrong.</exception>
    public Flowsheet Parse(string yaml, string? folder = null) =>
        new(Services.Compile(FlowsheetDocument.Parse(new SourceText("flowsheet", yaml), Path.GetFullPath(folder ?? "."))));

    /// <summary>Reads and solves a file as <c>processsim run</c> does. Wrong input and a time that runs out are results too.</summary>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public FlowsheetResult Run(string path, RunOptions options, CancellationToken cancellation = default) =>
        new FileRun(Services, path, options).Solve(cancellation);

    /// <summary>Checks files, and those in folders, against their <c>expect</c> sections. The outcomes come in order.</summary>
    /// <exception cref="SimulationException">A path does not exist.</exception>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public IEnumerable<TestOutcome> Test(IReadOnlyList<string> paths, TestOptions? options = null,
        CancellationToken cancellation = default) => new TestRunner(Services, options ?? new()).Run(paths, cancellation);

    /// <summary>Fits the pairs of a file's <c>properties</c> that say <c>fit</c>. The file needs no feeds or units.</summary>
    /// <param name="path">The file, or "-" for standard input.</param>
    /// <param name="assignments">Each as ADDRESS=VALUE.</param>
    /// <param name="charts">Whether to draw the points and the fitted curves.</param>
    /// <exception cref="InvalidFlowsheetException">The input is wrong, or no pair says <c>fit</c>.</exception>
    public FitResult Fit(string path, IReadOnlyList<string>? assignments = null, bool charts = false) =>
        new(Services.CompileProperties(FlowsheetDocument.Read(path).With(assignments ?? [])), charts);

    /// <summary>What a file's property packages are, and what their pairs rest on. The file needs only its components.</summary>
    /// <param name="path">The file, or "-" for standard input.</param>
    /// <param name="assignments">Each as ADDRESS=VALUE.</param>
    /// <exception cref="InvalidFlowsheetException">The input is wrong.</exception>
    public PropertiesResult Properties(string path, IReadOnlyList<string>? assignments = null) =>
        new(Services.CompilePackages(FlowsheetDocument.Read(path).With(assignments ?? [])));

    /// <summary>The settings and results of a unit or property package.</summary>
    /// <exception cref="SimulationException">No plugin has that type, or its plugin cannot be loaded.</exception>
    public TypeDescription Describe(string type) => new(Plugins.Get(type));

    /// <summary>Every type that can be loaded, by name, and warnings that say why the others cannot.</summary>
    public (IReadOnlyList<TypeDescription> Types, IReadOnlyList<Diagnostic> Warnings) ListTypes()
    {
        var (types, faults) = Plugins.LoadAll();
        return (types.ConvertAll(type => new TypeDescription(type)), faults);
    }

    /// <summary>Writes the JSON Schema of flowsheets, and returns a warning for each plugin that it leaves out.</summary>
    public IReadOnlyList<Diagnostic> WriteSchema(Stream output)
    {
        var (types, faults) = Plugins.LoadAll();
        FlowsheetSchema.Write(types, output);
        return faults;
    }

    /// <summary>The vapor-liquid equilibrium of two components.</summary>
    /// <param name="first">The component that x and y refer to.</param>
    /// <param name="second">The other component.</param>
    /// <param name="model">The type of the property package.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="rows">How many even steps of x to list, both ends included.</param>
    /// <param name="assignments">Settings of the package, as properties.KEY=VALUE.</param>
    /// <exception cref="InvalidFlowsheetException">A name or a setting is wrong.</exception>
    /// <exception cref="SimulationException">Nothing boils at this pressure.</exception>
    public VleDiagram Vle(string first, string second, string model, double pressure, int rows = 21,
        IReadOnlyList<string>? assignments = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(rows, 2);
        var package = new VleRequest([first, second], model, assignments ?? []).Compile(Services);
        return EquilibriumStudy.Guard(package, () => new VleDiagram(package, pressure, rows));
    }

    /// <summary>The residue curve map of three components. The arguments and errors are as for <see cref="Vle"/>.</summary>
    public TernaryDiagram ResidueCurves(IReadOnlyList<string> components, string model, double pressure,
        IReadOnlyList<string>? assignments = null, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(components.Count, 3);
        var package = new VleRequest(components, model, assignments ?? []).Compile(Services);
        return EquilibriumStudy.Guard(package, () => new TernaryDiagram(package, pressure, cancellation));
    }

    /// <summary>All the azeotropes of a file's components under its main package, at a pressure in Pa. It needs no feeds.</summary>
    /// <exception cref="InvalidFlowsheetException">The components or the package are wrong.</exception>
    /// <exception cref="SimulationException">Nothing boils at this pressure.</exception>
    public AzeotropeStudy Azeotropes(string path, double pressure, IReadOnlyList<string>? assignments = null,
        CancellationToken cancellation = default)
    {
        var package = Services.CompileProperties(FlowsheetDocument.Read(path).With(assignments ?? []));
        return EquilibriumStudy.Guard(package, () => new AzeotropeStudy(package, pressure, cancellation));
    }

    /// <summary>Solves a file, and traces the phase envelope of one of its streams. Units after that stream may fail.</summary>
    /// <exception cref="InvalidFlowsheetException">The input is wrong, or errors keep the stream from being solved.</exception>
    /// <exception cref="SimulationException">There is no such stream, or it has no envelope.</exception>
    public EnvelopeDiagram Envelope(string path, string stream, IReadOnlyList<string>? assignments = null,
        CancellationToken cancellation = default)
    {
        var flowsheet = Load(path, assignments ?? []);
        var index = flowsheet.Plant.Plan.Names.Stream(stream);
        var result = flowsheet.Solve(SolveOptions.ValuesOnly, cancellation);
        var state = result.Streams.ElementAtOrDefault(index)?.Stream?.State ?? throw new InvalidFlowsheetException(result.Errors);
        var package = result.Solution!.Plant.Packages.First(each => each.Flash.Model == state.Model);
        return EquilibriumStudy.Guard(package, () => new EnvelopeDiagram(package, stream, state, cancellation));
    }
}
