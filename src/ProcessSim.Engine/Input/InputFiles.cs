namespace ProcessSim.Engine;

/// <summary>Reads the files that one flowsheet names, each once, and remembers what they held.</summary>
/// <param name="folder">Where relative paths start.</param>
internal sealed class InputFiles(string folder)
{
    private readonly Dictionary<string, byte[]> contents = [];
    private long total;

    public string Folder => folder;

    /// <summary>The content of every file read so far, by its full path.</summary>
    public IReadOnlyDictionary<string, byte[]> Contents => contents;

    /// <summary>Is told a file's full path before it is read, even if it does not exist.</summary>
    public Action<string>? Opening { get; set; }

    public byte[] Read(string name, int limit = Limits.TextBytes)
    {
        var path = Resolve(name);
        lock (contents)
        {
            if (contents.TryGetValue(path, out var known))
                return known;
            if (contents.Count >= Limits.Files || total > Limits.DataBytes)
                throw Limits.Passed("the data of this flowsheet", $"{Limits.Files} files or {Limits.Mebibytes(Limits.DataBytes)}");
            Opening?.Invoke(path);
            var bytes = contents[path] = ReadFile(path, name, limit);
            total += bytes.Length;
            return bytes;
        }
    }

    public SourceText ReadText(string name) => new(name, TextDecoder.Decode(Read(name)));

    /// <summary>The full path of a name, which may have been written on Windows.</summary>
    public string Resolve(string name)
    {
        if (name.Length == 0 || name.Contains('\0'))
            throw new SimulationException(ErrorCode.BadValue, $"{Wording.Quote(name)} is not a file name", "Write the file's path.");
        var path = Path.GetFullPath(name, folder);
        return File.Exists(path) ? path : Path.GetFullPath(name.Replace('\\', '/'), folder);
    }

    public static byte[] ReadFile(string path, string name, int limit)
    {
        if (!File.Exists(path))
            throw NotFound(path, name);
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
            return ReadAll(stream, name, limit);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new SimulationException(ErrorCode.MissingData, $"cannot read {Wording.Quote(name)}: {error.Message.TrimEnd('.')}",
                "Check the file's permissions.");
        }
    }

    /// <summary>Reads to the end without trusting a length, which pipes and devices do not have.</summary>
    public static byte[] ReadAll(Stream stream, string name, int limit)
    {
        using var memory = new MemoryStream();
        var buffer = new byte[16384];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            if (memory.Length + count > limit)
                throw Limits.Passed($"the size of {Wording.Quote(name)}", Limits.Mebibytes(limit));
            memory.Write(buffer, 0, count);
        }

        return memory.ToArray();
    }

    private static SimulationException NotFound(string path, string name)
    {
        if (Directory.Exists(path))
            return new SimulationException(ErrorCode.MissingData, $"{Wording.Quote(name)} is a folder, not a file", "Name a file in it.");
        var parent = Path.GetDirectoryName(path) ?? "";
        var neighbours = Directory.Exists(parent)
            ? Directory.EnumerateFiles(parent, "*", new EnumerationOptions()).Select(file => Path.GetFileName(file))
            : [];
        var hint = Wording.DidYouMean(Path.GetFileName(path), neighbours) ?? $"It was looked for in {Wording.Cut(parent, 300)}.";
        return new SimulationException(ErrorCode.MissingData, $"the file {Wording.Quote(name)} does not exist", hint);
    }
}
