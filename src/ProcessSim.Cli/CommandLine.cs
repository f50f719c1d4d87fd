using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary>Parses the arguments, runs the command that they name, and turns whatever ends it into an exit code.</summary>
internal static class CommandLine
{
    private static readonly Entry[] Commands =
    [
        new("new", NewCommand.Create),
        new("run", RunCommand.Create),
        new("validate", ValidateCommand.Create),
        new("test", TestCommand.Create),
        new("sweep", SweepCommand.Create),
        new("merge", MergeCommand.Create),
        new("diff", DiffCommand.Create),
        new("serve", ServeCommand.Create),
        new("plugins", PluginsCommand.Create),
        new("describe", DescribeCommand.Create),
        new("components", ComponentsCommand.Create),
        new("schema", SchemaCommand.Create),
        new("vle", VleCommand.Create),
        new("azeotropes", MixtureCommands.Azeotropes),
        new("envelope", MixtureCommands.Envelope),
        new("properties", PropertiesCommand.Create),
        new("fit", FitCommand.Create),
    ];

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
            invocation.PluginsOption,
            invocation.VerboseOption,
        };

        // Declaring a command's options takes time at every start, so the others are left out where the first word names one.
        var named = Array.FindAll(Commands, command => args.Length > 0 && command.Name == args[0]);
        foreach (var command in named.Length > 0 ? named : Commands)
            root.Add(command.Create(invocation));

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

    private sealed record Entry(string Name, Func<Invocation, Command> Create);
}
