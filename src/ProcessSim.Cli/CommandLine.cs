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
            return invocation.Refuse([refusal.ToDiagnostic("", null)]);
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
            RunCommand.Create(invocation),
            ValidateCommand.Create(invocation),
            TestCommand.Create(invocation),
            SweepCommand.Create(invocation),
            MergeCommand.Create(invocation),
            PluginsCommand.Create(invocation),
            DescribeCommand.Create(invocation),
            ComponentsCommand.Create(invocation),
            SchemaCommand.Create(invocation),
            VleCommand.Create(invocation),
            invocation.PluginsOption,
            invocation.VerboseOption,
        };

        // A file's name may start with @, so that is no sign of a file of arguments.
        var parsed = invocation.Parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0 && args.Length > 0)
            return RefuseUsage(args, parsed, invocation);
        var code = parsed.Invoke(new() { Output = invocation.Out, Error = invocation.Error, EnableDefaultExceptionHandler = false });
        return parsed.Errors.Count > 0 ? ExitCode.Invalid : code;
    }

    private static int RefuseUsage(string[] args, ParseResult parsed, Invocation invocation)
    {
        var command = parsed.CommandResult.Command;
        var names = command.Options.Select(option => option.Name).Concat(command.Subcommands.Select(other => other.Name));
        var suggestion =
            args.Where(word => parsed.UnmatchedTokens.Contains(word) || word.StartsWith("--", StringComparison.Ordinal)).Except(names)
            .Select(word => Wording.DidYouMean(word, names)).FirstOrDefault(question => question is not null);
        var hint = $"{suggestion} See 'processsim {(command is RootCommand ? "" : $"{command.Name} ")}--help'.".TrimStart();
        var message = string.Join("; ", parsed.Errors.Take(3)
            .Select(error => Wording.Uncapitalize(error.Message.ReplaceLineEndings(" ").Replace("\t", "").TrimEnd('.'))));
        Diagnostic[] errors = [new(ErrorCode.Syntax.Text(), "", message) { Hint = hint }];
        if (string.Join(' ', args).Replace('=', ' ').Contains("--format json", StringComparison.OrdinalIgnoreCase))
            JsonReport.Write(new InvalidFlowsheetException(errors).ToResult(), invocation.Output);
        return invocation.Refuse(errors);
    }
}
