using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim plugins</c>, with <c>install</c> and <c>remove</c>.</summary>
internal static class PluginsCommand
{
    public static Command Create(Invocation invocation)
    {
        Command command = new("plugins", "List, install or remove units and property packages.")
        {
            Install(invocation),
            Remove(invocation),
        };
        command.SetAction(_ => List(invocation));
        return command;
    }

    private static Command Install(Invocation invocation)
    {
        Argument<string> source =
            new("SOURCE") { Description = "A .nupkg file, a build's output folder, or a project that is built." };
        var folder = Folder("--to");
        Command command = new("install", "Install or replace a plugin. It will run with your rights.") { source, folder };
        command.SetAction(parsed =>
        {
            var store = Store(parsed.GetValue(folder));
            var (plugin, build) = store.Install(parsed.GetRequiredValue(source), invocation.Cancellation);
            var origin = build is null ? "" : $" from {build}";
            invocation.Out.WriteLine(Terminal.Safe($"Installed {plugin.Name}{origin} in {plugin.Folder}"));
            invocation.Out.WriteLine(Terminal.Safe($"Types: {Wording.List(plugin.TypeNames)}"));
            if (!new ProcessSimOptions().PluginFolders.Select(PluginSearch.FullPath).Contains(store.Root))
                invocation.Out.WriteLine(Terminal.Safe($"To use it, name {store.Root} with --plugins or in PROCESSSIM_PLUGINS."));
        });
        return command;
    }

    private static Command Remove(Invocation invocation)
    {
        Argument<string> name = new("NAME") { Description = "The plugin, or one of its types." };
        var folder = Folder("--from", "--to");
        Command command = new("remove", "Remove an installed plugin, with all its types.") { name, folder };
        command.SetAction(parsed =>
        {
            var plugin = Store(parsed.GetValue(folder)).Remove(parsed.GetRequiredValue(name));
            invocation.Out.WriteLine(Terminal.Safe($"Removed {plugin.Folder}"));
        });
        return command;
    }

    private static Option<string> Folder(string name, params string[] aliases) => new(name, aliases)
    {
        Description = "The folder of plugins. By default your own, which is always searched.",
        HelpName = "DIR",
    };

    private static PluginStore Store(string? folder) => folder is not "" ? new(folder ?? ProcessSimOptions.UserPluginFolder)
        : throw new SimulationException(ErrorCode.BadValue, "the folder's name is empty",
            "Give a path, or leave the option out.");

    private static int List(Invocation invocation)
    {
        var (types, faults) = invocation.Simulator.Plugins.LoadAll();
        foreach (var kind in types.GroupBy(type => type.IsUnit).OrderByDescending(kind => kind.Key))
        {
            var table = new TextTable { WrapsLastColumn = true };
            foreach (var type in kind)
                table.Add(type.Name, $"{type.Attribute.Description}{(type.File.IsBuiltIn ? "" : $" From {type.File.Folder}")}");
            invocation.Out.WriteLine(kind.Key ? "Units" : "Property packages");
            table.Write(invocation.Out);
            invocation.Out.WriteLine();
        }

        invocation.Out.WriteLine("'processsim describe TYPE' shows a type's settings and results.");
        invocation.Show(faults, areErrors: false);
        return ExitCode.Success;
    }
}
