using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim describe</c>.</summary>
internal static class DescribeCommand
{
    public static Command Create(Invocation invocation)
    {
        Argument<string> type = new("TYPE") { Description = "A unit or property package, such as FlashDrum." };
        var format = CommonOptions.Format();
        Command command = new("describe", "Show the settings and results of a unit or property package.") { type, format };
        command.SetAction(parsed =>
        {
            TypeDescription Describe() => invocation.Simulator.Describe(parsed.GetRequiredValue(type));
            if (parsed.GetValue(format) == OutputFormat.Json)
                invocation.WriteJson(output => CatalogJson.WriteType(Describe(), output));
            else
                CatalogReport.WriteType(Describe(), invocation.Out);
        });
        return command;
    }
}
