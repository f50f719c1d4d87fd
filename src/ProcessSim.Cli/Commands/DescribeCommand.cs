using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim describe</c>.</summary>
internal static class DescribeCommand
{
    public static Command Create(Invocation invocation)
    {
        Argument<string> type = new("TYPE") { Description = "A unit or property package, such as FlashDrum." };
        Command command = new("describe", "Show the settings and results of a unit or property package.") { type };
        command.SetAction(parsed => CatalogReport.WriteType(invocation.Simulator.Describe(parsed.GetRequiredValue(type)), invocation.Out));
        return command;
    }
}
