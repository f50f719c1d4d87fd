using System.IO.Compression;
using System.IO.Hashing;

namespace ProcessSim.Engine;

/// <summary>Copies a plugin's files out of a package or a folder, within limits and never to outside the target.</summary>
internal sealed class PluginCopier(string source, string target, CancellationToken cancellation)
{
    public const int MostFiles = 10_000;
    public const int MostBytes = 512 << 20;

    private long written;

    /// <exception cref="SimulationException">It is damaged or too large, or an entry's path leaves it.</exception>
    public void Unpack()
    {
        try
        {
            using var file = new PackageFile(this, source);
            using var archive = new ZipArchive(file);
            CheckSize(archive.Entries.Count, archive.Entries.Sum(entry => (double)entry.Length));
            file.IsListed = true;
            var entries = archive.Entries.Select(entry => (Entry: entry, Path: SafePath(entry.FullName))).ToList();
            foreach (var (entry, path) in entries.Where(each => !each.Path.EndsWith('/')))
            {
                using var content = entry.Open();

                // ZipArchive does not compare the checksum itself.
                if (Write(content, path) != entry.Crc32)
                    throw Refuse($"is damaged: {Wording.Quote(path)} fails its checksum");
            }
        }
        catch (InvalidDataException error)
        {
            throw Refuse($"is not a readable package ({PluginFaults.FirstLine(error)})");
        }
    }

    /// <summary>Copies a build's output, without the packages and the published copy that may lie in it.</summary>
    /// <exception cref="SimulationException">It is too large.</exception>
    public void CopyFolder()
    {
        var files = PluginSearch.Folders(source, int.MaxValue, folder => folder.Name != "publish")
            .SelectMany(folder => folder.EnumerateFiles("*", new EnumerationOptions()))
            .Where(file => file.Extension != ".nupkg").Take(MostFiles + 1).ToList();
        CheckSize(files.Count, files.Sum(file => (double)file.Length));
        foreach (var file in files)
        {
            // A pipe or a device has no length, and reading it might never end.
            using var content = file.Length == 0 ? Stream.Null : file.OpenRead();
            Write(content, Path.GetRelativePath(source, file.FullName));
        }
    }

    /// <summary>NuGet writes names with percent escapes, and some tools write backslashes.</summary>
    private string SafePath(string name)
    {
        var path = Uri.UnescapeDataString(name).Replace('\\', '/');
        var parts = path.TrimEnd('/').Split('/');

        // Windows drops dots and spaces at the end of a name, and reads a colon as a drive or a hidden stream.
        return Array.TrueForAll(parts, part => part.TrimEnd('.', ' ').Length > 0 && !part.Any(c => c == ':' || char.IsControl(c)))
            ? path
            : throw Refuse($"has an entry {Wording.Quote(name)}, which is not a plain path inside the package");
    }

    /// <summary>Returns the CRC-32 of the content.</summary>
    private uint Write(Stream content, string relativePath)
    {
        var path = Path.Join(target, relativePath);
        if (Path.Exists(path))
            throw Refuse($"has the entry {Wording.Quote(relativePath)} twice");
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var output = new FileStream(path, FileMode.CreateNew, FileAccess.Write);
        var checksum = new Crc32();
        Span<byte> buffer = stackalloc byte[1 << 14];
        while (content.Read(buffer) is var count and > 0)
        {
            // The sizes that an archive states may be false.
            CheckSize(0, written += count);
            cancellation.ThrowIfCancellationRequested();
            output.Write(buffer[..count]);
            checksum.Append(buffer[..count]);
        }

        return checksum.GetCurrentHashAsUInt32();
    }

    private void CheckSize(int files, double bytes)
    {
        if (files > MostFiles)
            throw TooMany();
        if (bytes > MostBytes)
            throw Limits.Passed($"the unpacked size of {Wording.Quote(source)}", Limits.Mebibytes(MostBytes));
    }

    private SimulationException TooMany() => Limits.Passed($"the number of files in {Wording.Quote(source)}", $"{MostFiles}");

    private SimulationException Refuse(string cause) =>
        new(ErrorCode.Plugin, $"{Wording.Quote(source)} {cause}", "Get the package again, or make it with 'dotnet pack'.");

    /// <summary>
    /// ZipArchive reads the whole list of entries into memory before they can be counted, so that reading is bounded.
    /// </summary>
    private sealed class PackageFile(PluginCopier owner, string path) : FileStream(path, FileMode.Open, FileAccess.Read)
    {
        private long read;

        public bool IsListed { get; set; }

        /// <summary>In a derived FileStream, reads into a span come here too.</summary>
        public override int Read(byte[] buffer, int offset, int count)
        {
            count = base.Read(buffer, offset, count);
            return IsListed || (read += count) <= MostFiles * 512 ? count : throw owner.TooMany();
        }
    }
}
