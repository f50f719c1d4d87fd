using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim schema</c>.</summary>
internal static class SchemaCommand
{
    public static Command Create(Invocation invocation)
    {
        Command command = new("schema", "Write the JSON Schema of flowsheets with the installed plugins, for editors.");
        command.SetAction(_ =>
        {
            var (types, faults) = invocation.Simulator.Plugins.LoadAll();
            FlowsheetSchema.Write(types, invocation.Output);
            invocation.Show(faults, areErrors: false);
        });
        return command;
    }
}
