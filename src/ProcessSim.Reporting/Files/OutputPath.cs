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
        return new FileInfo(path) is { LinkTarget: not null } link ? link.ResolveLinkTarget(true)!.FullName : path;
    }

    internal static bool AreSame(string one, string other) => Path.GetFullPath(Target(one))
        .Equals(Path.GetFullPath(Target(other)),
            OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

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

    /// <summary>.NET reports a file that passes the system's limit on size as an argument out of range.</summary>
    internal static bool IsFault(Exception error) => error is IOException or ArgumentOutOfRangeException { ParamName: "value" };

    internal static string Cause(Exception error) =>
        error is IOException
            ? Wording.Uncapitalize(error.Message.Split(" : '")[0].TrimEnd('.'))
            : "it has reached the largest size allowed";
}
