namespace ProcessSim.Engine;

/// <summary>Finds plugins in folders, from their metadata alone.</summary>
internal static class PluginSearch
{
    /// <summary>The plugins below roots that hold a folder for each, or that are themselves a plugin's build output.</summary>
    public static List<PluginFile> Installed(IEnumerable<string> roots)
    {
        List<PluginFile> found = [];
        foreach (var root in roots.Where(Directory.Exists).Select(FullPath))
        {
            var folders = Directory.GetDirectories(root, "*", new EnumerationOptions()).Where(path => !IsHidden(path));
            var own = PluginFile.In(root).ToList();
            var all = own.Count > 0 ? own.Concat(folders.SelectMany(PluginFile.In).Where(file => file.Types.Count > 0))
                : folders.Order(StringComparer.Ordinal).SelectMany(PluginFile.In);
            found.AddRange(all.Where(file => !found.Exists(known => known.Path == file.Path)).ToList());
        }

        return found;
    }

    /// <summary>
    /// The one plugin of a build's output, a project's folder or an unpacked package: its newest complete build.
    /// </summary>
    /// <param name="root">The folder.</param>
    /// <param name="source">What to call it in an error.</param>
    /// <exception cref="SimulationException">It has none, or several different ones.</exception>
    public static PluginFile Built(string root, string source)
    {
        static bool IsPlugin(PluginFile file) => file.Types.Count > 0 || file.Fault is not null;

        // A folder with the engine in it is a program or a test run, with copies of other plugins.
        static bool MayHoldBuild(DirectoryInfo folder) =>
            folder.Name != "obj" && !File.Exists(Path.Join(folder.FullName, "ProcessSim.Engine.dll"));

        var files = PluginFile.In(root).Where(IsPlugin).ToList();
        if (files.Count == 0)
            files =
                [.. Folders(root, depth: 5, MayHoldBuild).SelectMany(folder => PluginFile.In(folder.FullName)).Where(IsPlugin)];
        List<string> names = [.. files.Where(file => file.Types.Count > 0).Select(file => file.Name).Distinct().Order()];
        if (names.Count > 1)
        {
            throw new SimulationException(ErrorCode.Plugin, $"{Wording.Quote(source)} holds the plugins {Wording.List(names)}",
                "Install them one at a time, each from its own package or build output.");
        }

        return files.MaxBy(file => (file.HasDependencyList, file.Types.Count > 0, File.GetLastWriteTimeUtc(file.Path)))
            ?? throw new SimulationException(ErrorCode.Plugin, $"{Wording.Quote(source)} holds no built plugin",
                "Build it with 'dotnet build' or 'dotnet pack', and check that its class is marked [Plugin].");
    }

    /// <summary>A folder and those below it, without hidden ones and links.</summary>
    /// <exception cref="SimulationException">There are too many.</exception>
    public static List<DirectoryInfo> Folders(string root, int depth, Func<DirectoryInfo, bool> include)
    {
        List<DirectoryInfo> all = [new(root)];
        for (var (start, level) = (0, 0); start < all.Count && level < depth; level++)
        {
            var below = all[start..].SelectMany(folder => folder.EnumerateDirectories("*", new EnumerationOptions()))
                .Where(folder => folder.LinkTarget is null && !IsHidden(folder.Name) && include(folder));
            start = all.Count;
            all.AddRange(below.Take(PluginCopier.MostFiles));
            if (all.Count > PluginCopier.MostFiles)
                throw Limits.Passed($"the number of folders in {Wording.Quote(root)}", $"{PluginCopier.MostFiles}");
        }

        return all;
    }

    public static string FullPath(string folder) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));

    /// <summary>An install under way has such a name.</summary>
    public static bool IsHidden(string path) => Path.GetFileName(path).StartsWith('.');
}
