using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim schema</c>.</summary>
internal static class SchemaCommand
{
    public static Command Create(Invocation invocation)
    {
        Option<string> file = new("--out")
        {
            Description = "The file to write, in UTF-8. Windows PowerShell's > would make it UTF-16, which editors refuse.",
            HelpName = "FILE",
        };
        Command command = new("schema", "Write the JSON Schema of flowsheets with the installed plugins, for editors.") { file };
        void Write(Stream output) => invocation.Show(invocation.Simulator.WriteSchema(output), areErrors: false);
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(file) is { } path and not "-")
                OutputPath.Write(path, Write);
            else
                Write(invocation.Output);
        });
        return command;
    }
}
