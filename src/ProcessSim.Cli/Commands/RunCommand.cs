using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim run</c>.</summary>
internal sealed record RunCommand(Invocation Invocation, string File, string[] Assignments, OutputFormat Format, UnitSystem Units, string? Folder, TimeSpan? Timeout)
{
    public static Command Create(Invocation invocation)
    {
        var (file, format, set, units) = (CommonOptions.File(), CommonOptions.Format(), CommonOptions.Set(), CommonOptions.Units());
        var timeout = CommonOptions.Timeout("Gives up after this long.");
        Option<string> folder = new("--out")
        {
            Description = "A folder for result.json, report.html, results.xlsx, CSV tables and SVG charts.",
            HelpName = "DIR",
        };
        Command command = new("run", "Solve a flowsheet.") { file, format, folder, set, units, timeout };
        command.SetAction(parsed => new RunCommand(invocation, parsed.GetRequiredValue(file), parsed.GetValue(set) ?? [],
            parsed.GetValue(format), parsed.GetValue(units), parsed.GetValue(folder), parsed.GetValue(timeout)).Run());
        return command;
    }

    private int Run()
    {
        var deadline = new Deadline(Timeout);
        var result = deadline.Solve(cancellation => Solve(deadline, cancellation), Invocation.Cancellation);
        if (Format == OutputFormat.Json)
            JsonReport.Write(result, Invocation.Output);
        else if (result.Components.Count > 0)
            TextReport.Write(result, Invocation.Out, Units);
        Invocation.Show(result.Warnings, areErrors: false);
        Invocation.Show(result.Errors, areErrors: true);
        if (Folder is not null)
            ReportFolder.Write(result, Folder, Units);
        return ExitCode.Of(result.Status);
    }

    private FlowsheetResult Solve(Deadline deadline, CancellationToken cancellation)
    {
        try
        {
            var flowsheet = Invocation.Simulator.Compile(FlowsheetDocument.Read(File).With(Assignments));
            return flowsheet.Solve(new SolveOptions { Charts = Folder is not null, Deadline = deadline }, cancellation);
        }
        catch (InvalidFlowsheetException invalid)
        {
            return invalid.ToResult();
        }
        catch (SimulationException refusal)
        {
            return new InvalidFlowsheetException([refusal.ToDiagnostic("", null)]).ToResult();
        }
    }
}
