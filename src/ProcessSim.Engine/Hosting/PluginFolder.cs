namespace ProcessSim.Engine;

/// <summary>A folder that plugins are installed in. Each is there whole or not at all.</summary>
/// <param name="path">Null for the user's own folder, which is always searched.</param>
public sealed class PluginFolder(string? path = null)
{
    private readonly PluginStore store = path is not ""
        ? new(path ?? ProcessSimOptions.UserPluginFolder)
        : throw new SimulationException(ErrorCode.BadValue, "the folder's name is empty", "Give a path, or leave the option out.");

    /// <summary>Its full path.</summary>
    public string Path => store.Root;

    /// <summary>Whether the engine finds plugins in it without being told.</summary>
    public bool IsSearched => new ProcessSimOptions().PluginFolders.Select(PluginSearch.FullPath).Contains(store.Root);

    /// <summary>Installs a package, a build's output or a built project, in place of any plugin of the same name.</summary>
    /// <exception cref="SimulationException">The source is not one sound plugin, or one of its types is taken.</exception>
    public InstalledPlugin Install(string source, CancellationToken cancellation = default)
    {
        var (plugin, build) = store.Install(source, cancellation);
        return new InstalledPlugin(plugin) { Build = build };
    }

    /// <summary>Removes a plugin by its name, or by that of one of its types.</summary>
    /// <exception cref="SimulationException">There is none.</exception>
    public InstalledPlugin Remove(string name) => new(store.Remove(name));
}

/// <summary>A plugin that was installed or removed.</summary>
public sealed class InstalledPlugin
{
    private readonly PluginFile file;

    internal InstalledPlugin(PluginFile file) => this.file = file;

    /// <summary>The name of its assembly.</summary>
    public string Name => file.Name;

    /// <summary>Its own folder.</summary>
    public string Folder => file.Folder;

    /// <summary>The names by which flowsheets know its types.</summary>
    public IReadOnlyList<string> Types => [.. file.TypeNames];

    /// <summary>Those of its types that hide a built-in one, which flowsheets can still name as <c>ProcessSim.NAME</c>.</summary>
    public IReadOnlyList<string> HiddenTypes =>
    [
        .. PluginSearch.Installed([ProcessSimOptions.BuiltInPluginFolder]).Where(other => other.IsOurs)
            .SelectMany(other => other.TypeNames).Intersect(file.TypeNames, StringComparer.OrdinalIgnoreCase),
    ];

    /// <summary>The build that it was copied from; null if it came from a package.</summary>
    public string? Build { get; internal init; }
}
