using System.Security.Cryptography;

namespace ProcessSim.Reporting;

/// <summary>
/// Replaces one run's files in a folder by the next's. A hidden list records each file with its hash, so a file is deleted
/// only if an earlier run wrote it and nobody has changed it since.
/// </summary>
internal static class OutputFolder
{
    /// <summary>
    /// Writes the files, and removes those that the same <paramref name="command"/> wrote before and no longer does.
    /// </summary>
    public static void Replace(string directory, string command, IReadOnlyDictionary<string, byte[]> files)
    {
        Directory.CreateDirectory(directory);
        var list = Path.Combine(directory, $".processsim-{command}");
        HashSet<string> earlier = File.Exists(list) ? [.. File.ReadLines(list)] : [];
        List<string> current = [.. files.Select(file => Entry(file.Key, SHA256.HashData(file.Value)))];

        // Until the end both runs are listed, so a run that is killed leaves no file unaccounted for.
        WriteList(list, earlier.Union(current));
        RemoveStale(directory, earlier, files);
        foreach (var (name, bytes) in files)
            AtomicFile.Write(Path.Combine(directory, name), file => file.Write(bytes), waitsForDisk: false);
        WriteList(list, current);
    }

    // Only files found in the folder are considered, so nothing in the list can lead out of it.
    private static void RemoveStale(string directory, HashSet<string> earlier, IReadOnlyDictionary<string, byte[]> files)
    {
        var names = earlier.Select(entry => entry.Split("  ", 2)[^1]).Where(name => !files.ContainsKey(name)).ToHashSet();
        var present = new DirectoryInfo(directory).GetFiles();
        foreach (var file in present.Where(file => names.Contains(file.Name) && file.LinkTarget is null))
        {
            if (earlier.Contains(Entry(file.Name, SHA256.HashData(File.ReadAllBytes(file.FullName)))))
                file.Delete();
        }
    }

    private static string Entry(string name, byte[] hash) => $"{Convert.ToHexStringLower(hash)}  {name}";

    private static void WriteList(string path, IEnumerable<string> entries) =>
        AtomicFile.WriteText(path, list => list.WriteLine(string.Join('\n', entries)));
}
