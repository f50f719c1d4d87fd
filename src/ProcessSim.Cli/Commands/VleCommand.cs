using System.CommandLine;
using System.CommandLine.Parsing;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim vle</c>.</summary>
internal static class VleCommand
{
    private const int MostPoints = 10_001;

    public static Command Create(Invocation invocation)
    {
        Argument<string> first = new("A") { Description = "The component that x and y refer to: a name, alias or CAS number." };
        Argument<string> second = new("B") { Description = "The other component." };
        Option<double> pressure = new("--pressure")
        {
            Description = "With its unit, as in 1atm or \"250 kPa\".",
            HelpName = "P",
            Required = true,
            CustomParser = ParsePressure,
        };
        Option<string> model = new("--model")
        {
            Description = "The property package, such as Nrtl or PengRobinson.",
            HelpName = "TYPE",
            DefaultValueFactory = _ => "AntoineRaoult",
        };
        Option<int> points = new("--points")
        {
            Description = "The rows of the table, at even steps of x.",
            HelpName = "N",
            DefaultValueFactory = _ => 21,
            CustomParser = ParsePoints,
        };
        var (set, format, units) = (CommonOptions.Set(), CommonOptions.Format(), CommonOptions.Units());
        set.Description = "A setting of the package, as in --set properties.pairs_file=nrtl.ipd. May be repeated.";
        var folder = CommonOptions.Folder("A folder for the table as JSON and CSV, and the diagrams as SVG.");
        Command command = new("vle", "Show the vapor-liquid equilibrium of two components, and their azeotropes.")
        {
            first, second, pressure, model, set, points, format, folder, units,
        };
        command.SetAction(parsed =>
        {
            VleDiagram Solve() => invocation.Simulator.Vle(parsed.GetRequiredValue(first), parsed.GetRequiredValue(second),
                parsed.GetRequiredValue(model), parsed.GetValue(pressure), parsed.GetValue(points), parsed.GetValue(set));

            return Run(invocation, Solve, parsed.GetValue(format), parsed.GetValue(units), parsed.GetValue(folder));
        });
        return command;
    }

    private static int Run(Invocation invocation, Func<VleDiagram> solve, OutputFormat format, UnitSystem units, string? folder)
    {
        int Refuse(IReadOnlyList<Diagnostic> errors)
        {
            if (format == OutputFormat.Json)
                JsonReport.Write(FlowsheetResult.Failure(errors), invocation.Output);
            return invocation.Refuse(errors);
        }

        try
        {
            var diagram = solve();
            var report = new VleReport(diagram, units);
            if (format == OutputFormat.Json)
                report.WriteJson(invocation.Output);
            else
                report.WriteText(invocation.Out);
            invocation.Show(diagram.Warnings, areErrors: false);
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

    private static double ParsePressure(ArgumentResult argument)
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

    private static int ParsePoints(ArgumentResult argument)
    {
        if (!int.TryParse(argument.Tokens[0].Value, out var count) || count is < 2 or > MostPoints)
            argument.AddError($"--points takes a whole number from 2 to {MostPoints}");
        return count;
    }
}
