using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim fit</c>.</summary>
internal static class FitCommand
{
    public static Command Create(Invocation invocation)
    {
        Argument<string> file = new("FILE") { Description = "A flowsheet whose pairs say fit, or - for standard input." };
        var (set, format, units) = (CommonOptions.Set(), CommonOptions.Format(), CommonOptions.Units());
        var folder = CommonOptions.Folder(
            "A folder for the pairs as YAML, the deviations as JSON and CSV, and the points and curves as SVG.");
        Command command = new("fit", "Fit pairs to your own measurements, and judge the data.") { file, set, format, folder, units };
        command.SetAction(parsed =>
        {
            var (isJson, directory) = (parsed.GetValue(format) == OutputFormat.Json, parsed.GetValue(folder));
            try
            {
                var fit = invocation.Simulator.Fit(parsed.GetRequiredValue(file), parsed.GetValue(set), charts: directory is not null);
                var report = new FitReport(fit, parsed.GetValue(units));
                if (isJson)
                    report.WriteJson(invocation.Output);
                else
                    report.WriteText(invocation.Out);
                invocation.Show(fit.Warnings, areErrors: false);
                if (directory is not null)
                    report.WriteFolder(directory);
                return ExitCode.Success;
            }
            catch (InvalidFlowsheetException invalid)
            {
                if (isJson)
                    JsonReport.Write(FlowsheetResult.Failure(invalid.Errors), invocation.Output);
                return invocation.Refuse(invalid.Errors);
            }
        });
        return command;
    }
}
