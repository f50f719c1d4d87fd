using System.CommandLine;

namespace ProcessSim.Cli;

/// <summary><c>processsim schema</c>.</summary>
internal static class SchemaCommand
{
    public static Command Create(Invocation invocation)
    {
        Command command = new("schema", "Write the JSON Schema of flowsheets with the installed plugins, for editors.");
        command.SetAction(_ => invocation.Show(invocation.Simulator.WriteSchema(invocation.Output), areErrors: false));
        return command;
    }
}
