using System.CommandLine;
using System.Text;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary>One run of the program: its streams, the options that every command has, and the host with the engine in it.</summary>
internal sealed class Invocation(Stream output, Stream error, Simulator? simulator, CancellationToken cancellation) : IDisposable
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private IHost? host;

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

    /// <summary>The host starts only for a command that needs it.</summary>
    /// <exception cref="SimulationException">A plugin folder does not exist.</exception>
    public Simulator Simulator => simulator ?? (host ??= BuildHost()).Services.GetRequiredService<Simulator>();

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

    private IHost BuildHost()
    {
        var folders = Parsed?.GetValue(PluginsOption) ?? [];
        if (folders.FirstOrDefault(folder => !Directory.Exists(folder)) is { } missing)
            throw new SimulationException(ErrorCode.Plugin, $"the plugin folder {Wording.Quote(missing)} does not exist",
                "Check the path after --plugins.");
        var builder = Host.CreateEmptyApplicationBuilder(new HostApplicationBuilderSettings { ContentRootPath = AppContext.BaseDirectory });
        if (Parsed?.GetValue(VerboseOption) == true)
            builder.Logging.SetMinimumLevel(LogLevel.Debug).AddFilter("Microsoft", LogLevel.Warning).AddProvider(new MessageLog(Error));
        builder.Services.AddProcessSim(options =>
        {
            foreach (var folder in folders)
                options.PluginFolders.Add(folder);
        });
        return builder.Build();
    }
}
