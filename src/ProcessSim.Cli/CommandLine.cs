using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary>Parses the arguments, runs the command that they name, and turns whatever ends it into an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Stream output, Stream error, CancellationToken cancellation) =>
        Run(args, output, error, null, cancellation);

    /// <summary>With an engine that is already there, in place of a host of its own.</summary>
    public static int Run(string[] args, Stream output, Stream error, Simulator? simulator, CancellationToken cancellation)
    {
        using var invocation = new Invocation(output, error, simulator, cancellation);
        try
        {
            var code = Invoke(args, invocation);
            invocation.Out.Flush();
            return code;
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            invocation.Error.WriteLine("Interrupted.");
            return ExitCode.Interrupted;
        }
        catch (InvalidFlowsheetException invalid)
        {
            return invocation.Refuse(invalid.Errors);
        }
        catch (SimulationException refusal)
        {
            return invocation.Refuse([Diagnostic.Of(refusal)]);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            invocation.Error.WriteLine(Terminal.Safe($"error: {fault.Message}"));
            invocation.Error.WriteLine("  Check the path, its permissions and the free space.");
            return ExitCode.Invalid;
        }
    }

    private static int Invoke(string[] args, Invocation invocation)
    {
        RootCommand root = new("Solves steady-state process flowsheets written in YAML.")
        {
            NewCommand.Create(invocation),
            RunCommand.Create(invocation),
            ValidateCommand.Create(invocation),
            TestCommand.Create(invocation),
            SweepCommand.Create(invocation),
            MergeCommand.Create(invocation),
            DiffCommand.Create(invocation),
            ServeCommand.Create(invocation),
            PluginsCommand.Create(invocation),
            DescribeCommand.Create(invocation),
            ComponentsCommand.Create(invocation),
            SchemaCommand.Create(invocation),
            VleCommand.Create(invocation),
            MixtureCommands.Azeotropes(invocation),
            MixtureCommands.Envelope(invocation),
            PropertiesCommand.Create(invocation),
            FitCommand.Create(invocation),
            invocation.PluginsOption,
            invocation.VerboseOption,
        };

        // A file's name may start with @, so that is no sign of a file of arguments.
        var parsed = invocation.Parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (Usage.Fault(args, parsed) is { } fault)
        {
            if (Usage.AsksForJson(args))
                JsonReport.Write(FlowsheetResult.Failure([fault]), invocation.Output);
            return invocation.Refuse([fault]);
        }

        var code = parsed.Invoke(new() { Output = invocation.Out, Error = invocation.Error, EnableDefaultExceptionHandler = false });
        return parsed.Errors.Count > 0 ? ExitCode.Invalid : code;
    }
}
