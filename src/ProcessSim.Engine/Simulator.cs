using Microsoft.Extensions.Logging;

namespace ProcessSim.Engine;

/// <summary>Reads flowsheets. Get it from a host after <see cref="ProcessSimServices.AddProcessSim"/>. Thread-safe.</summary>
public sealed class Simulator
{
    internal Simulator(PluginCatalog plugins, ILogger logger) => (Plugins, Logger) = (plugins, logger);

    internal PluginCatalog Plugins { get; }

    internal ILogger Logger { get; }

    /// <summary>Reads and checks a flowsheet file.</summary>
    /// <param name="path">The file, or "-" for standard input.</param>
    /// <exception cref="InvalidFlowsheetException">The input is wrong.</exception>
    public Flowsheet Load(string path) => Compile(FlowsheetDocument.Read(path));

    /// <summary>Reads and checks a flowsheet's text.</summary>
    /// <param name="yaml">The text.</param>
    /// <param name="folder">Where the paths in it start; by default the current folder.</param>
    /// <exception cref="InvalidFlowsheetException">The input is wrong.</exception>
    public Flowsheet Parse(string yaml, string? folder = null) =>
        Compile(FlowsheetDocument.Parse(new SourceText("flowsheet", yaml), Path.GetFullPath(folder ?? ".")));

    /// <exception cref="InvalidFlowsheetException">The input is wrong.</exception>
    internal Flowsheet Compile(FlowsheetDocument document) => new FlowsheetCompiler(this, document).Compile();

    /// <summary>The property package of a document that needs no feeds.</summary>
    /// <exception cref="InvalidFlowsheetException">The input is wrong.</exception>
    internal Package CompileProperties(FlowsheetDocument document) => new FlowsheetCompiler(this, document).CompileProperties();
}
