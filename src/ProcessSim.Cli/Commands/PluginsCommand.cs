using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim plugins</c>, with <c>install</c> and <c>remove</c>.</summary>
internal static class PluginsCommand
{
    public static Command Create(Invocation invocation)
    {
        var format = CommonOptions.Format();
        Command command = new("plugins", "List, install or remove units and property packages.")
        {
            Install(invocation),
            Remove(invocation),
            format,
        };
        command.SetAction(parsed => List(invocation, parsed.GetValue(format)));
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
            var store = new PluginFolder(parsed.GetValue(folder));
            var plugin = store.Install(parsed.GetRequiredValue(source), invocation.Cancellation);
            var origin = plugin.Build is null ? "" : $" from {plugin.Build}";
            invocation.Out.WriteLine(Terminal.Safe($"Installed {plugin.Name}{origin} in {plugin.Folder}"));
            invocation.Out.WriteLine(Terminal.Safe($"Types: {Wording.List(plugin.Types)}"));
            foreach (var type in plugin.HiddenTypes)
                invocation.Out.WriteLine($"Its {type} hides the built-in one, which flowsheets can name as ProcessSim.{type}.");
            if (!store.IsSearched)
                invocation.Out.WriteLine(Terminal.Safe($"To use it, name {store.Path} with --plugins or in PROCESSSIM_PLUGINS."));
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
            var plugin = new PluginFolder(parsed.GetValue(folder)).Remove(parsed.GetRequiredValue(name));
            invocation.Out.WriteLine(Terminal.Safe($"Removed {plugin.Folder}"));
        });
        return command;
    }

    private static Option<string> Folder(string name, params string[] aliases) => new(name, aliases)
    {
        Description = "The folder of plugins. By default your own, which is always searched.",
        HelpName = "DIR",
    };

    private static void List(Invocation invocation, OutputFormat format)
    {
        var (types, warnings) = invocation.Simulator.ListTypes();
        if (format == OutputFormat.Json)
            CatalogJson.WriteTypes(types, warnings, invocation.Output);
        else
            CatalogReport.WriteTypes(types, invocation.Out);
        invocation.Show(warnings, areErrors: false);
    }
}
