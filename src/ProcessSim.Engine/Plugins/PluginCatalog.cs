using Microsoft.Extensions.Logging;

namespace ProcessSim.Engine;

/// <summary>
/// The installed plugins. It reads every folder's metadata, but loads a plugin only when one of its types is named.
/// </summary>
internal sealed class PluginCatalog(ProcessSimOptions options, IServiceProvider services, ILogger logger)
{
    /// <summary>Before a type's name, it means the built-in one even where a user's plugin hides that.</summary>
    public const string OwnPrefix = "ProcessSim.";

    private readonly Lazy<List<PluginFile>> files = new(() =>
        [.. PluginSearch.Installed(options.PluginFolders), .. options.PluginAssemblies.Distinct().Select(PluginFile.Of)]);
    private readonly PluginAssemblies assemblies = new(options.SharedAssemblies, logger);
    private readonly Dictionary<string, PluginType> loaded = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<PluginFile> Files => files.Value;

    /// <summary>Every type name that a plugin claims, whether or not it can be loaded.</summary>
    public IEnumerable<string> TypeNames => Files.SelectMany(file => file.TypeNames).Distinct(StringComparer.OrdinalIgnoreCase);

    /// <summary>Reads the folders before a type is asked for. A failure is kept, and thrown to whoever asks.</summary>
    public void SearchAhead()
    {
        try
        {
            _ = Files;
        }
        catch (Exception error) when (PluginFaults.IsFault(error))
        {
            logger.PluginThrew("the plugin folders", error);
        }
    }

    public static string ShortName(string fullName) => fullName[(fullName.LastIndexOfAny(['.', '+']) + 1)..];

    /// <exception cref="SimulationException">No plugin has that type, or its plugin cannot be loaded.</exception>
    public PluginType Get(string name)
    {
        lock (loaded)
        {
            return loaded.TryGetValue(name, out var type) ? type : loaded[name] = Find(name);
        }
    }

    /// <summary>Every type that can be loaded, by name, and why the others cannot.</summary>
    public (List<PluginType> Types, List<Diagnostic> Faults) LoadAll()
    {
        List<PluginType> types = [];
        List<SimulationException> faults = [.. Files.Select(file => file.Fault).OfType<SimulationException>()];
        var hidden = Files.Where(file => file.IsOurs).SelectMany(file => file.TypeNames).Where(IsHidden).Select(name => OwnPrefix + name);
        foreach (var name in TypeNames.Concat(hidden).OrderBy(ShortName, StringComparer.OrdinalIgnoreCase))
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

    private static SimulationException Contested(string name, List<PluginFile> files) => new(ErrorCode.Plugin,
        $"the type {Wording.Quote(name)} is claimed by the plugins {Wording.List(files.Select(file => file.Name))}",
        "Remove all but one with 'processsim plugins remove', or rename the class. "
        + $"They are in {Wording.List(files.Select(file => file.Folder))}.");

    /// <summary>A user's plugin wins over a built-in one, which may have come later than the flowsheets that use the name.</summary>
    private PluginType Find(string name)
    {
        var isOursWanted = name.StartsWith(OwnPrefix, StringComparison.OrdinalIgnoreCase);
        var bare = isOursWanted ? name[OwnPrefix.Length..] : name;
        var (ours, users) = (Claims(bare, ours: true), Claims(bare, ours: false));
        var isShared = ours.Count > 0 && users.Count > 0;
        return (isOursWanted || users.Count == 0 ? ours : users) switch
        {
            [] => throw Unknown(name),
            [_] when isOursWanted && !isShared => Get(bare),
            [var file] => Load(file, file.Types.First(type => IsNamed(type, bare)), isShared),
            var several => throw Contested(name, several),
        };
    }

    private static bool IsNamed(string fullName, string name) => ShortName(fullName).Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>The plugin of each class that has the name.</summary>
    private List<PluginFile> Claims(string name, bool ours) =>
        [.. Files.SelectMany(file => file.Types.Where(type => IsNamed(type, name) && file.IsOurs == ours).Select(_ => file))];

    private bool IsHidden(string name) => Claims(name, ours: false).Count > 0;

    private PluginType Load(PluginFile file, string fullName, bool sharesName)
    {
        if (file.Fault is { } fault)
            throw new SimulationException(fault.Code, fault.Message, fault.Hint);
        try
        {
            return new PluginType(assemblies.Load(file).GetType(fullName, throwOnError: true)!, file, services) { SharesName = sharesName };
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
