using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim run</c>.</summary>
internal sealed record RunCommand(
    Invocation Invocation, string File, string[] Assignments, OutputFormat Format, UnitSystem Units, string? Folder,
    TimeSpan? Timeout)
{
    public static Command Create(Invocation invocation)
    {
        var (file, set) = (CommonOptions.File(), CommonOptions.Set());
        var (format, units) = (CommonOptions.Format(), CommonOptions.Units());
        var timeout = CommonOptions.Timeout("Gives up after this long.");
        var folder = CommonOptions.Folder("A folder for result.json, report.html, results.xlsx, CSV tables and SVG charts.");
        Option<bool> watch = new("--watch")
        {
            Description = "Solve again whenever the flowsheet or one of its data files is saved, until Ctrl+C.",
        };
        Command command = new("run", "Solve a flowsheet.") { file, format, folder, set, units, timeout, watch };
        command.Validators.Add(parsed =>
        {
            if (parsed.GetResult(watch) is { Implicit: false } && parsed.GetResult(file)?.Tokens is [{ Value: "-" }])
                parsed.AddError("--watch needs a file, not standard input");
        });
        command.SetAction(parsed =>
        {
            var run = new RunCommand(invocation, parsed.GetRequiredValue(file), parsed.GetValue(set) ?? [],
                parsed.GetValue(format), parsed.GetValue(units), parsed.GetValue(folder), parsed.GetValue(timeout));
            return parsed.GetValue(watch) ? run.Watch() : run.Report(run.Solve(null));
        });
        return command;
    }

    /// <summary>Ends only by cancellation. A save during a solve abandons that solve.</summary>
    private int Watch()
    {
        while (true)
        {
            Invocation.Cancellation.ThrowIfCancellationRequested();
            using var watch = new FileWatch(Invocation.Cancellation);
            watch.Add(File);
            try
            {
                Report(Solve(watch));
            }
            catch (OperationCanceledException) when (watch.Token.IsCancellationRequested)
            {
                continue;
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                // On Windows a workbook cannot be replaced while it is open, which the user can mend before the next save.
                Invocation.Error.WriteLine(Terminal.Safe($"error: {fault.Message}"));
            }

            Invocation.Error.WriteLine(Terminal.Safe($"[{DateTime.Now:HH:mm:ss}] Watching {File} for changes. Ctrl+C ends."));
            Invocation.Error.WriteLine();
            watch.Token.WaitHandle.WaitOne();
        }
    }

    private int Report(FlowsheetResult result)
    {
        if (Format == OutputFormat.Json)
            JsonReport.Write(result, Invocation.Output);
        else if (result.Components.Count > 0)
            TextReport.Write(result, Invocation.Out, Units);
        Invocation.Show(result.Warnings, areErrors: false);
        Invocation.Show(result.Errors, areErrors: true);
        if (Folder is not null)
            Invocation.Show(ReportFolder.Write(result, Folder, Units), areErrors: false);
        return ExitCode.Of(result.Status);
    }

    private FlowsheetResult Solve(FileWatch? watch)
    {
        using var progress = Screen.IsTerminal ? new ProgressLine(Invocation.Error) : null;
        var solve = Folder is null ? new SolveOptions() : ReportFolder.Options;
        var options = new RunOptions
        {
            Assignments = Assignments,
            Solve = progress is null ? solve : solve with { Progress = progress.Show },
            TimeLimit = Timeout,
            Opening = watch is null ? null : watch.Add,
        };
        try
        {
            return Invocation.Simulator.Run(File, options, watch?.Token ?? Invocation.Cancellation);
        }
        catch (SimulationException refusal)
        {
            // A plugin folder that does not exist is reported in the format that was asked for.
            return FlowsheetResult.Failure([Diagnostic.Of(refusal)]);
        }
    }
}
