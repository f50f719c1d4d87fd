using System.Reflection;
using System.Runtime.Loader;
using McMaster.NETCore.Plugins.Loader;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>Loads each plugin once, into a context of its own. That keeps library versions apart; it is no sandbox.</summary>
internal sealed class PluginAssemblies(IEnumerable<Assembly> hostShared, ILogger logger)
{
    /// <summary>A type of each assembly that the host and every plugin must see as one.</summary>
    private static readonly Type[] Contract = [typeof(UnitModel), typeof(Flashes), typeof(ILogger), typeof(IServiceCollection)];

    private readonly HostContext host = new([.. Contract.Select(type => type.Assembly), .. hostShared]);
    private readonly Dictionary<string, Assembly> loaded = [];

    /// <exception cref="SimulationException">It or a library that it needs is missing, damaged or too new.</exception>
    public Assembly Load(PluginFile file) => file.Assembly ?? loaded.GetValueOrDefault(file.Path)
        ?? (loaded[file.Path] = IsPartOfProgram(file) ? LoadPlainly(file) : Load(file, inMemory: false));

    /// <summary>Tries loading a plugin without holding on to its files, which can then still be moved.</summary>
    /// <exception cref="SimulationException">As for <see cref="Load(PluginFile)"/>.</exception>
    public void Check(PluginFile file) => Load(file, inMemory: true);

    /// <summary>One that came with the program and has no library of its own has no versions to keep apart, nor any to check.</summary>
    private static bool IsPartOfProgram(PluginFile file) => file.IsOurs && Directory.GetFiles(file.Folder, "*.dll").Length == 1;

    private Assembly LoadPlainly(PluginFile file)
    {
        logger.LoadingPlugin(file.Path);
        return new HostContext(host.Shared).LoadFromAssemblyPath(file.Path);
    }

    private Assembly Load(PluginFile file, bool inMemory)
    {
        logger.LoadingPlugin(file.Path);
        try
        {
            // The library's PluginLoader would first parse the host's runtimeconfig.json by reflection, which slows every start.
            // Unless it is lazy, the builder walks and loads everything that the shared assemblies refer to.
            var builder = new AssemblyLoadContextBuilder().SetMainAssemblyPath(file.Path)
                .SetDefaultContext(host).IsLazyLoaded(true);
            foreach (var shared in host.Shared)
                builder.PreferDefaultLoadContextAssembly(shared.GetName());
            var loader = (inMemory ? builder.PreloadAssembliesIntoMemory() : builder).Build();
            using var image = inMemory ? File.OpenRead(file.Path) : null;
            var assembly = image is null ? loader.LoadFromAssemblyPath(file.Path) : loader.LoadFromStream(image);
            LoadReferences(loader, assembly, file, [], isPlugin: true);
            return assembly;
        }
        catch (Exception error) when (error is InvalidOperationException or BadImageFormatException or IOException)
        {
            // The first is how the runtime's resolver reports a .deps.json that it cannot parse.
            logger.PluginThrew(file.Name, error);
            var what = error is InvalidOperationException ? $"{file.Name}.deps.json" : "its assembly";
            throw PluginFile.Unusable(file.Path, $"{what} is damaged", "Install it again, or remove its folder.");
        }
    }

    /// <summary>
    /// The runtime would miss a library only when a method first needs it, in the middle of a solve. And the lazy loader adds
    /// to its list of shared names without a lock, so it must not be left work for the solving threads.
    /// </summary>
    private static void LoadReferences(
        AssemblyLoadContext loader, Assembly assembly, PluginFile file, HashSet<string> seen, bool isPlugin)
    {
        foreach (var reference in assembly.GetReferencedAssemblies())
        {
            if (reference.Name is not { } name || !seen.Add(name))
                continue;
            if (PluginFile.CheckVersion(name, reference.Version, file.Path) is { } tooNew)
                throw tooNew;
            try
            {
                var dependency = loader.LoadFromAssemblyName(reference);
                if (AssemblyLoadContext.GetLoadContext(dependency) == AssemblyLoadContext.GetLoadContext(assembly))
                    LoadReferences(loader, dependency, file, seen, isPlugin: false);
            }
            catch (Exception error) when (error is FileNotFoundException or FileLoadException or BadImageFormatException)
            {
                // Older libraries name parts of the .NET Framework that they never call here.
                if (!isPlugin && name.StartsWith("System.", StringComparison.Ordinal))
                    continue;
                throw PluginFile.Unusable(file.Path, $"it needs {name} {reference.Version}, which is missing or damaged",
                    $"Get a build that includes its dependencies, or put {name}.dll in its folder.");
            }
        }
    }

    /// <summary>
    /// Gives the host's copy of a shared assembly whatever version is asked for. Asked for a newer one, such as the latest
    /// logging abstractions, the loader would silently take the plugin's own copy, whose types match none of the host's.
    /// </summary>
    private sealed class HostContext(Assembly[] shared) : AssemblyLoadContext("ProcessSim host")
    {
        public Assembly[] Shared => shared;

        protected override Assembly? Load(AssemblyName assemblyName) =>
            Array.Find(shared, assembly => assembly.GetName().Name == assemblyName.Name);
    }
}
