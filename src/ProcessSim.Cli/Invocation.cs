using System.CommandLine;
using System.Text;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary>One run of the program: its streams, the options that every command has, and the host with the engine in it.</summary>
internal sealed class Invocation(Stream output, Stream error, Simulator? simulator, CancellationToken cancellation) : IDisposable
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private LazyHost? host;

    public Option<string[]> PluginsOption { get; } = new("--plugins")
    {
        Description = "A further folder of plugins. May be repeated; PROCESSSIM_PLUGINS does the same.",
        HelpName = "DIR",
        Recursive = true,
    };

    public Option<bool> VerboseOption { get; } = new("--verbose")
    {
        Description = "Log plugin loading, recycle passes and plugins' stack traces to standard error.",
        Recursive = true,
    };

    public ParseResult? Parsed { get; set; }

    /// <summary>Standard output, for JSON.</summary>
    public Stream Output { get; } = output;

    /// <summary>Standard output, for results. It is buffered.</summary>
    public TextWriter Out { get; } = new StreamWriter(output, Utf8, 1 << 14, leaveOpen: true);

    /// <summary>Standard error, for messages.</summary>
    public TextWriter Error { get; } = TextWriter.Synchronized(new StreamWriter(error, Utf8, leaveOpen: true) { AutoFlush = true });

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>The engine starts only for a command that needs it.</summary>
    /// <exception cref="SimulationException">A plugin folder does not exist.</exception>
    public Simulator Simulator => field ??= simulator ?? CreateSimulator();

    /// <summary>Shows errors or warnings, after whatever results are waiting.</summary>
    public void Show(IEnumerable<Diagnostic> diagnostics, bool areErrors)
    {
        Out.Flush();
        foreach (var diagnostic in areErrors ? diagnostics : diagnostics.OrderByDescending(warning => (int)warning.Severity))
            DiagnosticWriter.Write(Error, diagnostic, areErrors);
    }

    /// <summary>Runs a command that prints JSON. If it is refused, the document is one with its errors.</summary>
    public void WriteJson(Action<Stream> write)
    {
        try
        {
            write(Output);
        }
        catch (Exception error) when (error is SimulationException or InvalidFlowsheetException)
        {
            var errors = (error as InvalidFlowsheetException)?.Errors ?? [Diagnostic.Of((SimulationException)error)];
            JsonReport.Write(FlowsheetResult.Failure(errors), Output);
            throw;
        }
    }

    /// <summary>Shows errors and returns their exit code.</summary>
    public int Refuse(IReadOnlyList<Diagnostic> errors)
    {
        Show(errors, areErrors: true);
        return ExitCode.Of(FlowsheetResult.Failure(errors).Status);
    }

    public void Dispose() => host?.Dispose();

    private Simulator CreateSimulator()
    {
        var folders = Parsed?.GetValue(PluginsOption) ?? [];
        if (folders.FirstOrDefault(folder => !Directory.Exists(folder)) is { } missing)
            throw new SimulationException(ErrorCode.Plugin, $"the plugin folder {Wording.Quote(missing)} does not exist",
                "Check the path after --plugins.");
        var options = new ProcessSimOptions();
        Array.ForEach(folders, options.PluginFolders.Add);
        var log = Parsed?.GetValue(VerboseOption) == true ? new MessageLog(Error) : null;
        host = new LazyHost(log, () => Simulator);
        return ProcessSimServices.CreateSimulator(options, host, log ?? (ILogger)NullLogger.Instance);
    }
}
