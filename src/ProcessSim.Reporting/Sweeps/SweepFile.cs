using System.Diagnostics;

namespace ProcessSim.Reporting;

/// <summary>
/// A sweep's CSV while it is being written. Rows are only ever appended, and the state is on the disk before the first, so
/// wherever the process is killed the file is the start of the finished one.
/// </summary>
internal sealed class SweepFile : IDisposable
{
    private static readonly TimeSpan SaveInterval = TimeSpan.FromSeconds(30);

    private readonly string path;
    private readonly FileStream file;
    private readonly SweepState state;
    private readonly Stopwatch sinceSave = Stopwatch.StartNew();

    private SweepFile(string path, FileStream file, SweepState state, SweepTally tally) =>
        (this.path, this.file, this.state, Tally) = (path, file, state, tally);

    public SweepTally Tally { get; }

    /// <summary>Where the results of another sweep went that were at the path.</summary>
    public string? SetAside { get; private init; }

    /// <summary>Opens and locks the file, and reads whatever rows are to be kept.</summary>
    /// <exception cref="SimulationException">What is at the path must be left alone.</exception>
    /// <exception cref="IOException">Another process is writing it, or it cannot be written.</exception>
    public static SweepFile Open(string path, SweepState state, StartMode mode, SweepChart? chart, CancellationToken cancellation)
    {
        var file = Lock(path = OutputPath.Target(path));
        try
        {
            var (fate, aside) = (EarlierOutput.Judge(path, state, mode), (string?)null);
            if (fate == EarlierOutput.Fate.SetAside)
            {
                file.Dispose();
                aside = EarlierOutput.SetAside(path);
                file = Lock(path);
            }

            var opened = new SweepFile(path, file, state, state.NewTally(chart)) { SetAside = aside };
            if (fate == EarlierOutput.Fate.Continue)
                opened.Recover(SweepState.Read(path)!, cancellation);
            opened.CutOffRest();
            opened.Save();
            return opened;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Appends whole lines: first the header, then rows.</summary>
    /// <exception cref="IOException">The disk is full. Every row that fitted is kept.</exception>
    public void Append(ReadOnlySpan<byte> lines)
    {
        try
        {
            file.Write(lines);
        }
        catch (Exception error) when (OutputPath.IsFault(error))
        {
            Tally.Take(lines[..(int)Math.Clamp(file.Length - Tally.Length, 0, lines.Length)]);
            CutOffRest();
            throw Explain(error);
        }

        Tally.Take(lines);
        if (sinceSave.Elapsed > SaveInterval)
            Save();
    }

    /// <summary>Makes the rows so far safe against a power cut, and records them in the state.</summary>
    public void Save()
    {
        try
        {
            file.Flush(flushToDisk: true);
            state.After(Tally).Write(path);
            sinceSave.Restart();
        }
        catch (Exception error) when (OutputPath.IsFault(error))
        {
            throw Explain(error);
        }
    }

    public void Dispose() => file.Dispose();

    /// <summary>On Unix only <see cref="FileShare.None"/> keeps out a second writer, and it hinders no ordinary reader.</summary>
    private static FileStream Lock(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite,
            OperatingSystem.IsWindows() ? FileShare.Read : FileShare.None, 0);
    }

    /// <summary>
    /// Reads the rows of an earlier run. A kill leaves part of a row after them, and a power cut may leave zeros.
    /// </summary>
    private void Recover(SweepState saved, CancellationToken cancellation)
    {
        Tally.Read(file, saved.Length, null, cancellation);
        var isIntact = file.Length < saved.Length || saved.Length == 0 || Tally.Checksum == saved.Checksum;
        Tally.Read(file, file.Length, null, cancellation);
        var rest = new byte[Math.Min(file.Length - Tally.Length, 1 << 20)];
        file.ReadExactly(rest);
        if (!isIntact || (rest.AsSpan().IndexOfAny((byte)'\n', (byte)0) is >= 0 and var stop && rest[stop] == '\n'))
        {
            throw new SimulationException(ErrorCode.Specification,
                $"'{path}' cannot be resumed: it was changed after the sweep wrote it",
                "Choose another name, or start again with --overwrite.");
        }
    }

    private void CutOffRest()
    {
        if (file.Length != Tally.Length)
            file.SetLength(Tally.Length);
        file.Position = Tally.Length;
    }

    private IOException Explain(Exception error) => new(
        $"cannot write '{path}': {OutputPath.Cause(error)}. Its {Tally.Rows:N0} finished rows are kept; go on with --resume.",
        error);
}
