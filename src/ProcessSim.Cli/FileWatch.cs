namespace ProcessSim.Cli;

/// <summary>
/// Cancels a token once one of some files has been saved. It looks at them a few times a second: unlike the system's
/// notifications, that also sees a file that is replaced by renaming, is behind a link, lies on a share or is not there yet.
/// </summary>
internal sealed class FileWatch : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(150);

    private readonly Dictionary<string, Stamp?> stamps = [];
    private readonly CancellationTokenSource saved;
    private readonly Timer timer;
    private bool hasChanged, isDisposed;

    public FileWatch(CancellationToken cancellation)
    {
        saved = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Token = saved.Token;
        timer = new Timer(_ => Look(), null, Interval, Interval);
    }

    /// <summary>Is cancelled by a save, or with the token that the watch was given.</summary>
    public CancellationToken Token { get; }

    /// <summary>Watches a file that is about to be read.</summary>
    public void Add(string path)
    {
        lock (stamps)
            stamps.TryAdd(path, Stamp.Of(path));
    }

    public void Dispose()
    {
        lock (stamps)
        {
            isDisposed = true;
            timer.Dispose();
            saved.Dispose();
        }
    }

    /// <summary>An editor may save in several steps, so a change counts only when a later look finds no further one.</summary>
    private void Look()
    {
        lock (stamps)
        {
            var changes = stamps.Keys.Select(path => (Path: path, Now: Stamp.Of(path)))
                .Where(file => file.Now != stamps[file.Path]).ToList();
            changes.ForEach(file => stamps[file.Path] = file.Now);
            if (hasChanged && changes.Count == 0 && !isDisposed)
                saved.Cancel();
            hasChanged |= changes.Count > 0;
        }
    }

    private sealed record Stamp(string Target, DateTime Written, long Length)
    {
        /// <summary>Null for a file that is absent or out of reach, which the run itself reports.</summary>
        public static Stamp? Of(string path)
        {
            try
            {
                // A relative target is resolved against the link's folder only if the link is named by its full path.
                var full = Path.GetFullPath(path);
                var file = new FileInfo(File.ResolveLinkTarget(full, returnFinalTarget: true)?.FullName ?? full);
                return file.Exists ? new Stamp(file.FullName, file.LastWriteTimeUtc, file.Length) : null;
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
            {
                return null;
            }
        }
    }
}
