using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim plugins</c>.</summary>
internal static class PluginsCommand
{
    public static Command Create(Invocation invocation)
    {
        Command command = new("plugins", "List the installed units and property packages.");
        command.SetAction(_ => List(invocation));
        return command;
    }

    private static int List(Invocation invocation)
    {
        var (types, faults) = invocation.Simulator.Plugins.LoadAll();
        foreach (var kind in types.GroupBy(type => type.IsUnit).OrderByDescending(kind => kind.Key))
        {
            var table = new TextTable { WrapsLastColumn = true };
            foreach (var type in kind)
                table.Add(type.Name, type.File.IsBuiltIn ? type.Attribute.Description : $"{type.Attribute.Description} From {type.File.Folder}");
            invocation.Out.WriteLine(kind.Key ? "Units" : "Property packages");
            table.Write(invocation.Out);
            invocation.Out.WriteLine();
        }

        invocation.Out.WriteLine("'processsim describe TYPE' shows a type's settings and results.");
        invocation.Show(faults, areErrors: false);
        return ExitCode.Success;
    }
}
