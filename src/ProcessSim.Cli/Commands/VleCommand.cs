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
        Argument<string?> third = new("C") { Description = "A third, for a residue curve map.", Arity = ArgumentArity.ZeroOrOne };
        var pressure = MixtureCommands.Pressure("With its unit, as in 1atm or \"250 kPa\".");
        pressure.Required = true;
        Option<string?> model = new("--model")
        {
            Description = "The property package, such as Auto or Nrtl. The default is AntoineRaoult for two components, Auto for three.",
            HelpName = "TYPE",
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
        Command command = new("vle", "Show the equilibrium of two components, or the residue curves of three, with their azeotropes.")
        {
            first, second, third, pressure, model, set, points, format, folder, units,
        };
        command.SetAction(parsed => MixtureCommands.Run(invocation, parsed.GetValue(format), parsed.GetValue(folder), () =>
        {
            var (a, b, at) = (parsed.GetRequiredValue(first), parsed.GetRequiredValue(second), parsed.GetValue(pressure)!.Value);
            var (type, settings, simulator) = (parsed.GetValue(model), parsed.GetValue(set), invocation.Simulator);
            if (parsed.GetValue(third) is { } c)
            {
                var map = simulator.ResidueCurves([a, b, c], type ?? "ProcessSim.Auto", at, settings, invocation.Cancellation);
                return (map, new TernaryReport(map, parsed.GetValue(units)));
            }

            var diagram = simulator.Vle(a, b, type ?? "AntoineRaoult", at, parsed.GetValue(points), settings);
            return (diagram, new VleReport(diagram, parsed.GetValue(units)));
        }));
        return command;
    }

    private static int ParsePoints(ArgumentResult argument)
    {
        if (!int.TryParse(argument.Tokens[0].Value, out var count) || count is < 2 or > MostPoints)
            argument.AddError($"--points takes a whole number from 2 to {MostPoints}");
        return count;
    }
}
