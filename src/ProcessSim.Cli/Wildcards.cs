namespace ProcessSim.Cli;

/// <summary>Expands * and ? in paths, which the shells of Windows leave to the program.</summary>
internal static class Wildcards
{
    /// <summary>A path that exists, or that matches nothing, stays as it is.</summary>
    public static string[] Expand(string[] paths) =>
        [.. paths.SelectMany(path => HasWildcard(path) && !Path.Exists(path) && Matches(path) is [_, ..] found ? found : [path])];

    private static bool HasWildcard(string path) => path.AsSpan().ContainsAny('*', '?');

    private static List<string> Matches(string path)
    {
        if (!HasWildcard(path))
            return path.Length == 0 || Path.Exists(path) ? [path] : [];
        var name = Path.GetFileName(path);
        return
        [
            .. from folder in Matches(Path.GetDirectoryName(path) ?? "")
               where folder.Length == 0 || Directory.Exists(folder)
               from entry in Directory.EnumerateFileSystemEntries(folder.Length == 0 ? "." : folder, name, new EnumerationOptions())
                   .Order(StringComparer.Ordinal)
               select Path.Join(folder, Path.GetFileName(entry)),
        ];
    }
}
