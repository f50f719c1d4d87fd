using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim properties</c>.</summary>
internal static class PropertiesCommand
{
    public static Command Create(Invocation invocation)
    {
        Argument<string> file = new("FILE") { Description = "A flowsheet, or - for standard input. It needs only its components." };
        Option<bool> pin = new("--pin") { Description = "Print a properties section that gives the same numbers in later releases." };
        var (set, format, units) = (CommonOptions.Set(), CommonOptions.Format(), CommonOptions.Units());
        Command command = new("properties", "Show which property model a flowsheet gets, and what each pair rests on.")
        {
            file, pin, set, format, units,
        };
        command.SetAction(parsed =>
        {
            var isJson = parsed.GetValue(format) == OutputFormat.Json;
            try
            {
                var properties = invocation.Simulator.Properties(parsed.GetRequiredValue(file), parsed.GetValue(set));
                var report = new PropertiesReport(properties, parsed.GetValue(units));
                if (isJson)
                    report.WriteJson(invocation.Output);
                else if (parsed.GetValue(pin))
                    invocation.Out.Write(properties.Pinned);
                else
                    report.WriteText(invocation.Out);
                invocation.Show(properties.Warnings, areErrors: false);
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
