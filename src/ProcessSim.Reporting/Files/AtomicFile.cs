using System.Text;

namespace ProcessSim.Reporting;

/// <summary>Writes a file whole or not at all: a reader, or a run that is killed, never meets half of one.</summary>
internal static class AtomicFile
{
    /// <summary>Creates the folder if need be, writes beside the target, then renames over it.</summary>
    /// <param name="path">The file.</param>
    /// <param name="write">Writes its content.</param>
    /// <param name="waitsForDisk">Whether it must also survive a power cut, which is slow for thousands of files.</param>
    public static void Write(string path, Action<Stream> write, bool waitsForDisk = true)
    {
        var target = Path.GetFullPath(path);
        var folder = Path.GetDirectoryName(target) ?? throw new IOException($"'{path}' is a folder, not a file.");
        Directory.CreateDirectory(folder);
        var draft = Path.Combine(folder, $".processsim-{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                write(stream);
                stream.Flush(waitsForDisk);
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>The same for text, in UTF-8 with Unix line ends.</summary>
    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });
}
