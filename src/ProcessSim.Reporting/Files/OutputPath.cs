namespace ProcessSim.Reporting;

/// <summary>
/// A path that the user names for output. It may be a link, which is followed, or a pipe or device, which is never replaced.
/// </summary>
public static class OutputPath
{
    /// <summary>The file that a path stands for.</summary>
    /// <exception cref="SimulationException">It is empty, or a folder.</exception>
    public static string Target(string path)
    {
        if (path.Length == 0 || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            throw Refusal.Of($"'{path}' is {(path.Length == 0 ? "empty" : "a folder")}, not a file", "Name the file to write.");
        return new FileInfo(path) is { LinkTarget: not null } link ? Physical(link.FullName) : path;
    }

    /// <summary>Whether both lead to one file, by whatever links and mounts.</summary>
    internal static bool AreSame(string one, string other)
    {
        var (first, second) = (new FileInfo(Physical(Target(one))), new FileInfo(Physical(Target(other))));
        if (first.FullName.Equals(second.FullName,
            OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase))
            return true;

        // .NET does not tell a file's identity. A hard link, or a folder mounted twice, shows the same time and content.
        return first.Exists && second.Exists && first.Length > 0 && first.Length == second.Length
            && first.LastWriteTimeUtc == second.LastWriteTimeUtc && Beginning(first).SequenceEqual(Beginning(second));
    }

    /// <summary>Opens a pipe or a device. Null for any other path.</summary>
    internal static FileStream? OpenDevice(string path)
    {
        static bool IsInDev(string name) =>
            Path.GetDirectoryName(Path.GetFullPath(name)) is "/dev" or "/dev/fd" or "/proc/self/fd";
        var isDevice = IsInDev(path) || IsInDev(Target(path));
        if (!isDevice && new FileInfo(Target(path)) is not { Exists: true, Length: 0 })
            return null;
        var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, 0);
        if (isDevice || !stream.CanSeek)
            return stream;
        stream.Dispose();
        return null;
    }

    /// <summary>Writes a file whole or not at all, or else writes to a pipe or device.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        try
        {
            using var device = OpenDevice(path);
            using var held = device is null ? Hold(Target(path)) : null;
            if (device is null)
                AtomicFile.Write(Target(path), write);
            else
                write(device);
        }
        catch (Exception error) when (IsFault(error))
        {
            throw new IOException($"cannot write '{path}': {Cause(error)}.", error);
        }
    }

    /// <summary>Replaces the content of one of the user's own files, whole or not at all, and keeps its permissions.</summary>
    public static void Rewrite(string path, byte[] content)
    {
        var file = new FileInfo(Target(path));
        if (file.IsReadOnly)
            throw new IOException("it is read-only");
        Write(path, output =>
        {
            if (!OperatingSystem.IsWindows() && output is FileStream draft)
                File.SetUnixFileMode(draft.SafeFileHandle, file.UnixFileMode);
            output.Write(content);
        });
    }

    /// <summary>EPIPE, or Windows's ERROR_BROKEN_PIPE or ERROR_NO_DATA.</summary>
    internal static bool IsBrokenPipe(IOException error) =>
        OperatingSystem.IsWindows() ? (error.HResult & 0xFFFF) is 109 or 232 : error.HResult == 32;

    /// <summary>.NET reports a file that passes the system's limit on size as an argument out of range.</summary>
    internal static bool IsFault(Exception error) => error is IOException or ArgumentOutOfRangeException { ParamName: "value" };

    internal static string Cause(Exception error) =>
        error is IOException
            ? Wording.Uncapitalize(error.Message.Split(" : '")[0].TrimEnd('.'))
            : "it has reached the largest size allowed";

    /// <summary>
    /// Fails if a sweep is writing the file, and keeps one from starting. On Unix a rename heeds no lock, so the file is opened
    /// to try it. Windows refuses the rename itself.
    /// </summary>
    private static FileStream? Hold(string path) => OperatingSystem.IsWindows() || !File.Exists(path) ? null
        : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 0);

    /// <summary>The full path with every link on the way followed.</summary>
    private static string Physical(string path)
    {
        const int MostLinks = 40;
        var full = Path.GetFullPath(path);
        var (reached, links) = (Path.GetPathRoot(full)!, 0);
        var ahead = new Stack<string>(Enumerable.Reverse(Steps(full)));
        while (ahead.TryPop(out var step))
        {
            var next = Path.GetFullPath(Path.Join(reached, step));
            if (new FileInfo(next).LinkTarget is { } target && links++ < MostLinks)
            {
                reached = Path.GetPathRoot(target) is { Length: > 0 } root ? root : reached;
                Array.ForEach([.. Enumerable.Reverse(Steps(target))], ahead.Push);
            }
            else
            {
                reached = next;
            }
        }

        return reached;
    }

    private static string[] Steps(string path) => path[(Path.GetPathRoot(path)?.Length ?? 0)..]
        .Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries);

    private static byte[] Beginning(FileInfo file)
    {
        using var handle = File.OpenHandle(file.FullName, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        var bytes = new byte[Math.Min(file.Length, 1 << 16)];
        return bytes[..RandomAccess.Read(handle, bytes, 0)];
    }
}
