using System.Reflection;

namespace ProcessSim.Engine;

/// <summary>Where the engine finds plugins, and what it shares with them.</summary>
public sealed class ProcessSimOptions
{
    /// <summary>
    /// Folders that hold a folder for each plugin, or that are one plugin's folder. At first: <c>plugins</c> beside the
    /// program, the user's own folder, and those in the environment variable <c>PROCESSSIM_PLUGINS</c>.
    /// </summary>
    public IList<string> PluginFolders { get; } =
    [
        BuiltInPluginFolder,
        UserPluginFolder,
        .. Environment.GetEnvironmentVariable("PROCESSSIM_PLUGINS")?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries) ?? [],
    ];

    /// <summary>Assemblies of the host that hold plugin classes themselves.</summary>
    public IList<Assembly> PluginAssemblies { get; } = [];

    /// <summary>Assemblies of the host that declare services for plugins' constructors. Logging is always shared.</summary>
    public IList<Assembly> SharedAssemblies { get; } = [];

    internal static string BuiltInPluginFolder => Path.Join(AppContext.BaseDirectory, "plugins");

    internal static string UserPluginFolder => Path.Join(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "processsim", "plugins");
}
