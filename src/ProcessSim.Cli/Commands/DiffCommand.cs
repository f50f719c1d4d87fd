using System.CommandLine;
using System.CommandLine.Parsing;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim diff</c>.</summary>
internal static class DiffCommand
{
    private enum DiffFormat
    {
        Text,
        Markdown,
        Json,
    }

    public static Command Create(Invocation invocation)
    {
        Argument<string> before = new("A") { Description = "A flowsheet, a result's JSON or a report's folder; - for standard input." };
        Argument<string> after = new("B") { Description = "The one to compare with it." };
        Option<double> tolerance = new("--tolerance")
        {
            Description = "The relative difference up to which two numbers are the same, as in 1e-4 or 0.5%.",
            HelpName = "FRACTION",
            DefaultValueFactory = _ => 1e-6,
            CustomParser = ParseTolerance,
        };
        var format =
            CommonOptions.Choice<DiffFormat>("--format", "A table to read (the default), Markdown, or every change as JSON in SI.");
        var units = CommonOptions.Units();
        Command command = new("diff", "Compare two results. Exits with 0 if they are the same, else with 1.")
        {
            before, after, tolerance, format, units,
        };
        command.SetAction(parsed =>
        {
            var diff = ResultDiff.Of(invocation.Simulator, parsed.GetRequiredValue(before), parsed.GetRequiredValue(after),
                parsed.GetValue(tolerance), invocation.Cancellation);
            if (parsed.GetValue(format) == DiffFormat.Json)
                DiffReport.WriteJson(diff, invocation.Output);
            else if (parsed.GetValue(format) == DiffFormat.Markdown)
                DiffReport.WriteMarkdown(diff, invocation.Out, parsed.GetValue(units));
            else
                DiffReport.WriteText(diff, invocation.Out, parsed.GetValue(units));
            return diff.IsSame ? ExitCode.Success : ExitCode.Failure;
        });
        return command;
    }

    private static double ParseTolerance(ArgumentResult argument)
    {
        try
        {
            if (QuantityText.Parse(argument.Tokens[0].Value, Dimension.Fraction) is >= 0 and < 1 and var fraction)
                return fraction;
            argument.AddError("--tolerance must be at least 0, and below 1");
        }
        catch (SimulationException error)
        {
            argument.AddError($"--tolerance: {error.Message}");
        }

        return 0;
    }
}
