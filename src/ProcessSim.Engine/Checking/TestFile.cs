using System.IO.Enumeration;

namespace ProcessSim.Engine;

/// <summary>A file to test.</summary>
/// <param name="Path">As the user would write it.</param>
/// <param name="IsNamed">Whether the user named it, as opposed to a folder above it.</param>
internal sealed record TestFile(string Path, bool IsNamed)
{
    /// <summary>The file itself, or the YAML files below a folder in the order of their paths.</summary>
    /// <exception cref="SimulationException">There is nothing at the path.</exception>
    public static List<TestFile> At(string path)
    {
        if (path == "-" || File.Exists(path))
            return [new TestFile(path, IsNamed: true)];
        if (!Directory.Exists(path))
        {
            throw new SimulationException(ErrorCode.MissingData, $"{Wording.Quote(path)} does not exist",
                "Name a flowsheet, or a folder of them.");
        }

        // Hidden files, such as those of CI services, are passed over. Links to folders are not followed, because they may loop.
        var files = new FileSystemEnumerable<string>(path, (ref entry) => entry.ToSpecifiedFullPath(),
            new EnumerationOptions { RecurseSubdirectories = true, IgnoreInaccessible = false })
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && IsYaml(entry.FileName.ToString()),
            ShouldRecursePredicate = (ref entry) => !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
        };
        return [.. files.Order(StringComparer.Ordinal).Select(file => new TestFile(file, IsNamed: false))];
    }

    private static bool IsYaml(string path) => System.IO.Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML";

    /// <summary>The same for every way of writing the path.</summary>
    public string Key => Path == "-" ? Path : System.IO.Path.GetFullPath(Path);
}
