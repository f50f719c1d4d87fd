using System.Diagnostics;

namespace ProcessSim.Engine;

/// <summary>
/// Solves a run of a sweep's cases on several threads. The calling thread takes the rows, in order, and keeps the time.
/// </summary>
/// <param name="Sweep">The cases.</param>
/// <param name="Format">Is called on the solving threads.</param>
/// <param name="Threads">How many of those there are.</param>
/// <param name="Limit">The time for one case; null for no limit.</param>
public sealed record SweepRunner(Sweep Sweep, RowFormat Format, int Threads, TimeSpan? Limit = null)
{
    /// <summary>.NET cannot end a thread, so each case that hangs keeps one for good.</summary>
    private const int MostLostThreads = 500;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(25);

    /// <summary>Solves the cases, and returns when the last row is written.</summary>
    /// <param name="first">The index of the first case.</param>
    /// <param name="end">The index after the last.</param>
    /// <param name="write">Takes whole rows, or none if a moment has passed without any.</param>
    /// <param name="cancellation">Stops it, even while a plugin hangs.</param>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    /// <exception cref="SimulationException">Too many cases hang.</exception>
    public void Run(long first, long end, Action<ReadOnlySpan<byte>> write, CancellationToken cancellation)
    {
        var (queue, variants, lost) = (new CaseQueue(first, end), new SweepVariants(Sweep), new List<Task>());
        SweepWorker Start() => new(variants, queue, Format, Limit);
        List<SweepWorker> workers = [.. Enumerable.Range(0, (int)Math.Min(Threads, end - first)).Select(_ => Start())];
        try
        {
            for (var clock = Stopwatch.StartNew(); first < end;)
            {
                cancellation.ThrowIfCancellationRequested();
                var batch = queue.Next(Tick);
                write(batch is null ? [] : batch.Rows);
                first = batch?.Reached ?? first;
                batch?.Release();

                // A long gap means that the whole process was suspended, which is no fault of a case.
                var elapsed = clock.Elapsed < 10 * Tick ? clock.Elapsed : 10 * Tick;
                clock.Restart();
                for (var i = 0; i < workers.Count; i++)
                {
                    if (workers[i].Task.IsFaulted)
                        workers[i].Task.GetAwaiter().GetResult();
                    if (Limit is null || !workers[i].Watch(elapsed))
                        continue;
                    Remember(workers[i].Task, lost);
                    workers[i].Dispose();
                    workers[i] = Start();
                }
            }
        }
        finally
        {
            queue.Close();
            workers.ForEach(worker => worker.Dispose());
        }
    }

    private static void Remember(Task thread, List<Task> lost)
    {
        lost.RemoveAll(task => task.IsCompleted);
        lost.Add(thread);
        if (lost.Count > MostLostThreads)
        {
            throw new SimulationException(ErrorCode.UnitFault,
                $"a plugin has not returned from {MostLostThreads} cases whose time ran out",
                "Go on with --resume, which frees their threads, and tell the plugin's author.");
        }
    }
}
