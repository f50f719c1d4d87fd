using System.CommandLine;
using System.CommandLine.Parsing;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim azeotropes</c> and <c>envelope</c>, and what they share with <c>vle</c>.</summary>
internal static class MixtureCommands
{
    private const double Atmosphere = 101325;

    public static Command Azeotropes(Invocation invocation)
    {
        Argument<string> file = new("FILE") { Description = "A flowsheet, or - for standard input. It needs only its components." };
        var pressure = Pressure("With its unit, as in \"250 kPa\". The default is 1 atm.");
        var (set, format, units) = (CommonOptions.Set(), CommonOptions.Format(), CommonOptions.Units());
        var folder = CommonOptions.Folder("A folder for the azeotropes as JSON and CSV, and their paths with pressure as SVG.");
        Command command = new("azeotropes", "List the azeotropes of a flowsheet's components, and how pressure moves them.")
        {
            file, pressure, set, format, folder, units,
        };
        command.SetAction(parsed => Run(invocation, parsed.GetValue(format), parsed.GetValue(folder), () =>
        {
            var study = invocation.Simulator.Azeotropes(
                parsed.GetRequiredValue(file), parsed.GetValue(pressure) ?? Atmosphere, parsed.GetValue(set), invocation.Cancellation);
            return (study, new AzeotropeReport(study, parsed.GetValue(units)));
        }));
        return command;
    }

    public static Command Envelope(Invocation invocation)
    {
        var file = CommonOptions.File();
        Argument<string> stream = new("STREAM") { Description = "A feed, or an outlet as UNIT.OUTLET." };
        var (set, format, units) = (CommonOptions.Set(), CommonOptions.Format(), CommonOptions.Units());
        var folder = CommonOptions.Folder("A folder for the curves as JSON, CSV and SVG.");
        Command command = new("envelope", "Trace a stream's bubble and dew curves through its critical point.")
        {
            file, stream, set, format, folder, units,
        };
        command.SetAction(parsed => Run(invocation, parsed.GetValue(format), parsed.GetValue(folder), () =>
        {
            var diagram = invocation.Simulator.Envelope(
                parsed.GetRequiredValue(file), parsed.GetRequiredValue(stream), parsed.GetValue(set), invocation.Cancellation);
            return (diagram, new EnvelopeReport(diagram, parsed.GetValue(units)));
        }));
        return command;
    }

    public static Option<double?> Pressure(string description) =>
        new("--pressure") { Description = description, HelpName = "P", CustomParser = ParsePressure };

    public static int Run(Invocation invocation, OutputFormat format, string? folder, Func<(EquilibriumStudy, EquilibriumReport)> solve)
    {
        int Refuse(IReadOnlyList<Diagnostic> errors)
        {
            if (format == OutputFormat.Json)
                JsonReport.Write(FlowsheetResult.Failure(errors), invocation.Output);
            return invocation.Refuse(errors);
        }

        try
        {
            var (study, report) = solve();
            if (format == OutputFormat.Json)
                report.WriteJson(invocation.Output);
            else
                report.WriteText(invocation.Out);
            invocation.Show(study.Warnings, areErrors: false);
            if (folder is not null)
                report.WriteFolder(folder);
            return ExitCode.Success;
        }
        catch (InvalidFlowsheetException invalid)
        {
            return Refuse(invalid.Errors);
        }
        catch (SimulationException refusal)
        {
            return Refuse([Diagnostic.Of(refusal)]);
        }
    }

    private static double? ParsePressure(ArgumentResult argument)
    {
        try
        {
            var pressure = QuantityText.Parse(argument.Tokens[0].Value, Dimension.Pressure);
            if (pressure <= 0)
                argument.AddError("--pressure must be above absolute zero");
            return pressure;
        }
        catch (SimulationException error)
        {
            argument.AddError($"--pressure: {error.Message}. {error.Hint}");
            return 0;
        }
    }
}
