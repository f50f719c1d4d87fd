using System.Buffers;

namespace ProcessSim.Engine;

/// <summary>Writes a case as a row.</summary>
public delegate void RowFormat(SweepCase solved, IBufferWriter<byte> output);

/// <summary>
/// One thread of a sweep. It sizes its batches by their time, so that quick cases share a lock and slow ones reach the disk.
/// </summary>
internal sealed class SweepWorker : IDisposable
{
    private const int LargestBatch = 512, QuickMilliseconds = 10, SlowMilliseconds = 100;

    private readonly SweepVariants variants;
    private readonly CaseQueue queue;
    private readonly RowFormat format;
    private readonly TimeSpan? limit;
    private readonly Deadline deadline;
    private readonly CancellationTokenSource stop = new();
    private volatile CaseBatch? current;
    private (long Case, TimeSpan Time) watched = (-1, default);

    /// <summary>
    /// Starts the thread, which is a background thread: one that a plugin holds does not keep the process alive.
    /// </summary>
    public SweepWorker(SweepVariants variants, CaseQueue queue, RowFormat format, TimeSpan? limit)
    {
        (this.variants, this.queue, this.format, this.limit, deadline) = (variants, queue, format, limit, new Deadline(limit));
        var token = stop.Token;
        Task = Task.Factory.StartNew(() => Work(token), token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public Task Task { get; }

    /// <summary>
    /// Called now and then from another thread. Fails a case whose time is up, and gives its batch back to the queue.
    /// </summary>
    /// <param name="elapsed">The time since the last call.</param>
    /// <returns>Whether this worker is lost to such a case.</returns>
    public bool Watch(TimeSpan elapsed)
    {
        var batch = current;
        var index = batch?.Solving ?? -1;
        watched = (index, index == watched.Case ? watched.Time + elapsed : default);
        if (batch is null || index < 0 || !(watched.Time >= limit) || !batch.Seize(index))
            return false;
        var late = new SweepCase(variants);
        late.MoveTo(index);
        late.Fail([deadline.Error]);
        format(late, batch);
        batch.Reached++;
        queue.Finish(batch);
        return true;
    }

    /// <summary>Asks the case being solved to stop, and does not wait for it.</summary>
    public void Dispose()
    {
        stop.Cancel();
        stop.Dispose();
    }

    private void Work(CancellationToken cancellation)
    {
        var options = limit is null ? SolveOptions.ValuesOnly : SolveOptions.ValuesOnly with { Deadline = deadline };
        for (var size = 1; (current = queue.Take(size)) is { } batch;)
        {
            // New for each batch, so that it lies among this thread's own objects and shares no cache line with another's.
            var each = new SweepCase(variants);
            var start = Environment.TickCount64;
            do
            {
                each.MoveTo(batch.Reached);
                options.Deadline?.Current = null;
                batch.BeginCase();
                each.Solve(options, cancellation);
                if (!batch.EndCase())
                    return;
                format(each, batch);
            }
            while (++batch.Reached < batch.End && Environment.TickCount64 - start < SlowMilliseconds);

            var solved = (int)(batch.Reached - batch.First);
            size = Environment.TickCount64 - start < QuickMilliseconds
                ? Math.Min(2 * size, LargestBatch)
                : Math.Max(1, solved / 2);
            queue.Finish(batch);
        }
    }
}
