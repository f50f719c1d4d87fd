using Microsoft.Extensions.Logging;

namespace ProcessSim.Engine;

/// <summary>
/// The installed plugins. It reads every folder's metadata, but loads a plugin only when one of its types is named.
/// </summary>
internal sealed class PluginCatalog(ProcessSimOptions options, IServiceProvider services, ILogger logger)
{
    private readonly Lazy<List<PluginFile>> files = new(() =>
        [.. PluginSearch.Installed(options.PluginFolders), .. options.PluginAssemblies.Distinct().Select(PluginFile.Of)]);
    private readonly PluginAssemblies assemblies = new(options.SharedAssemblies, logger);
    private readonly Dictionary<string, PluginType> loaded = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<PluginFile> Files => files.Value;

    /// <summary>Every type name that a plugin claims, whether or not it can be loaded.</summary>
    public IEnumerable<string> TypeNames => Files.SelectMany(file => file.TypeNames).Distinct(StringComparer.OrdinalIgnoreCase);

    public static string ShortName(string fullName) => fullName[(fullName.LastIndexOfAny(['.', '+']) + 1)..];

    /// <exception cref="SimulationException">No plugin has that type, or its plugin cannot be loaded.</exception>
    public PluginType Get(string name)
    {
        lock (loaded)
        {
            if (loaded.TryGetValue(name, out var type))
                return type;
            bool IsNamed(string fullName) => ShortName(fullName).Equals(name, StringComparison.OrdinalIgnoreCase);
            var claims = Files.SelectMany(file => file.Types.Where(IsNamed).Select(_ => file)).ToList();
            return loaded[name] = claims switch
            {
                [] => throw Unknown(name),
                [var file] => Load(file, file.Types.First(IsNamed)),
                _ => throw new SimulationException(ErrorCode.Plugin,
                    $"the type {Wording.Quote(name)} is claimed by the plugins {Wording.List(claims.Select(file => file.Name))}",
                    "Remove all but one with 'processsim plugins remove', or rename the class. "
                    + $"They are in {Wording.List(claims.Select(file => file.Folder))}."),
            };
        }
    }

    /// <summary>Every type that can be loaded, by name, and why the others cannot.</summary>
    public (List<PluginType> Types, List<Diagnostic> Faults) LoadAll()
    {
        List<PluginType> types = [];
        List<SimulationException> faults = [.. Files.Select(file => file.Fault).OfType<SimulationException>()];
        foreach (var name in TypeNames.Order(StringComparer.OrdinalIgnoreCase))
        {
            try
            {
                types.Add(Get(name));
            }
            catch (SimulationException fault)
            {
                faults.Add(fault);
            }
        }

        return (types, [.. faults.Select(fault => fault.ToDiagnostic("", null)).Distinct()]);
    }

    private PluginType Load(PluginFile file, string fullName)
    {
        if (file.Fault is { } fault)
            throw new SimulationException(fault.Code, fault.Message, fault.Hint);
        try
        {
            return new PluginType(assemblies.Load(file).GetType(fullName, throwOnError: true)!, file, services);
        }
        catch (BadDeclarationException error)
        {
            throw PluginFile.Unusable(file.Path, $"in {ShortName(fullName)}, {error.Message}",
                "Its author must correct the declaration.");
        }
        catch (Exception error) when (error is not SimulationException)
        {
            // Loading runs the plugin's constructors, which may throw anything.
            logger.PluginThrew(file.Name, error);
            throw PluginFile.Unusable(file.Path, PluginFaults.FirstLine(error.GetBaseException()),
                "Install it again with all its dependencies, or rebuild it for this version of ProcessSim.");
        }
    }

    private SimulationException Unknown(string name)
    {
        // An unreadable plugin may be the one that holds the type.
        var unreadable = Files.Where(file => file is { Fault: not null, Types.Count: 0 }).ToList();
        var suggestion = Wording.DidYouMean(name, TypeNames);
        var suspect = unreadable.Find(file => file.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? (suggestion is null ? unreadable.FirstOrDefault() : null);
        if (suspect?.Fault is { } fault)
            return new(ErrorCode.Plugin, $"the type {Wording.Quote(name)} was not found, and {fault.Message}", fault.Hint);
        var installed = Wording.Choices("", [.. TypeNames], "installed types");
        return new(ErrorCode.UnknownName, $"no installed plugin has the type {Wording.Quote(name)}",
            suggestion ?? $"Add its folder with --plugins, or install it. {installed}");
    }
}
