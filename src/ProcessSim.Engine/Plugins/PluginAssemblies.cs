using System.Reflection;
using McMaster.NETCore.Plugins;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>Loads each plugin once, into a context of its own. That keeps library versions apart; it is no sandbox.</summary>
internal sealed class PluginAssemblies(IEnumerable<Assembly> hostShared, ILogger logger)
{
    /// <summary>A type of each assembly that the host and every plugin must see as one.</summary>
    private static readonly Type[] Contract = [typeof(UnitModel), typeof(Flashes), typeof(ILogger), typeof(IServiceCollection)];

    private readonly Dictionary<string, Assembly> loaded = [];

    /// <exception cref="SimulationException">A library that it needs is missing.</exception>
    public Assembly Load(PluginFile file)
    {
        if (loaded.TryGetValue(file.Path, out var assembly))
            return assembly;
        logger.LoadingPlugin(file.Path);
        var loader = PluginLoader.CreateFromAssemblyFile(file.Path, config =>
        {
            // Without this the loader walks, and loads, everything that the shared assemblies refer to.
            config.IsLazyLoaded = true;
            foreach (var shared in Contract.Select(type => type.Assembly).Concat(hostShared))
                config.SharedAssemblies.Add(shared.GetName());
        });
        assembly = loader.LoadDefaultAssembly();
        LoadDependencies(loader, assembly, file, []);
        return loaded[file.Path] = assembly;
    }

    /// <summary>The runtime would miss a library only when a method first needs it, in the middle of a solve.</summary>
    private static void LoadDependencies(PluginLoader loader, Assembly assembly, PluginFile file, HashSet<string> seen)
    {
        foreach (var reference in assembly.GetReferencedAssemblies())
        {
            if (reference.Name is not { } name || name.StartsWith("System.", StringComparison.Ordinal) || !seen.Add(name))
                continue;
            try
            {
                var dependency = loader.LoadAssembly(reference);
                if (dependency.Location.StartsWith(file.Folder + Path.DirectorySeparatorChar, StringComparison.Ordinal))
                    LoadDependencies(loader, dependency, file, seen);
            }
            catch (Exception error) when (error is FileNotFoundException or FileLoadException or BadImageFormatException)
            {
                throw PluginFile.Unusable(file.Path, $"it needs {name} {reference.Version}, which is missing or damaged",
                    $"Install the plugin again, or put {name}.dll in its folder.");
            }
        }
    }
}
