using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim test</c>.</summary>
internal static class TestCommand
{
    public static Command Create(Invocation invocation)
    {
        Argument<string[]> paths = new("PATH")
        {
            Description = "Flowsheets, or folders of them.",
            Arity = ArgumentArity.OneOrMore,
        };
        Option<string> junit = new("--junit") { Description = "Writes the outcomes as JUnit XML too.", HelpName = "FILE" };
        Option<bool> update = new("--update")
        {
            Description = "Fills in blank values, and rewrites unmet ones that have no tolerance.",
        };
        var units = CommonOptions.Choice<UnitSystem>("--units",
            "The units in which --update fills in blanks. The default is metric.");
        var (threads, timeout) = (SweepOptions.Threads(), CommonOptions.Timeout("Fails a flowsheet after this long."));
        Command command = new("test", "Check flowsheets against their expect sections.")
        {
            paths, junit, update, units, threads, timeout,
        };
        command.SetAction(parsed => Test(invocation, Wildcards.Expand(parsed.GetRequiredValue(paths)), parsed.GetValue(junit),
            new TestOptions
            {
                Threads = parsed.GetValue(threads) ?? Environment.ProcessorCount,
                TimeLimit = parsed.GetValue(timeout),
                Save = parsed.GetValue(update) ? OutputPath.Rewrite : null,
                Units = parsed.GetValue(units),
            }));
        return command;
    }

    private static int Test(Invocation invocation, string[] paths, string? junit, TestOptions options)
    {
        // As in "test --junit *.yaml".
        if (junit is not null && (Path.GetExtension(OutputPath.Target(junit)).ToUpperInvariant() is ".YAML" or ".YML" || junit == "-"))
            throw new SimulationException(ErrorCode.BadValue, $"the JUnit report cannot be written to '{junit}'",
                "Name an .xml file after --junit.");
        List<TestOutcome> outcomes = [];
        foreach (var outcome in invocation.Simulator.Test(paths, options, invocation.Cancellation))
        {
            outcomes.Add(outcome);
            TestReport.Write(outcome, invocation.Out, Screen.HasColor);
            invocation.Out.Flush();
        }

        TestReport.WriteTotals(outcomes, invocation.Out);
        invocation.Out.Flush();
        if (junit is not null)
            OutputPath.Write(junit, file => JUnitReport.Write(outcomes, file));
        return outcomes.Exists(outcome => outcome.Status is TestStatus.Failed or TestStatus.Broken)
            ? ExitCode.Failure
            : ExitCode.Success;
    }
}
