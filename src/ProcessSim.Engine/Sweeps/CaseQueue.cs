namespace ProcessSim.Engine;

/// <summary>
/// Hands out batches of cases to threads, and gives their rows back in order. Memory is bounded: while too many rows wait for a
/// slow case or a slow disk, no new cases go out. Thread-safe.
/// </summary>
internal sealed class CaseQueue(long first, long end)
{
    private const int MostWaitingBytes = 8 << 20;

    private readonly object gate = new();
    private readonly PriorityQueue<(long First, long End), long> returned = new();
    private readonly Dictionary<long, CaseBatch> finished = [];
    private long fresh = first, due = first, unsolved = end - first, waitingBytes;
    private bool isClosed;

    /// <summary>The earliest cases that no thread has, when there are any; null once the queue is closed.</summary>
    public CaseBatch? Take(int size)
    {
        lock (gate)
        {
            while (!isClosed)
            {
                if (returned.TryDequeue(out var range, out _))
                {
                    Return(range.First + size, range.End);
                    return new CaseBatch(range.First, Math.Min(range.First + size, range.End));
                }

                if (fresh < end && waitingBytes < MostWaitingBytes)
                    return new CaseBatch(fresh, fresh = Math.Min(fresh + size, end));
                Monitor.Wait(gate);
            }

            return null;
        }
    }

    /// <summary>Takes a batch's rows. The cases that it did not reach go out again.</summary>
    public void Finish(CaseBatch batch)
    {
        lock (gate)
        {
            finished.Add(batch.First, batch);
            waitingBytes += batch.Capacity;
            unsolved -= batch.Reached - batch.First;
            Return(batch.Reached, batch.End);

            // Otherwise the writer is left asleep: waking it for each batch would take time from the solving threads.
            if (unsolved == 0 || waitingBytes > MostWaitingBytes / 4)
                Monitor.PulseAll(gate);
        }
    }

    /// <summary>The batch whose rows come next, or null if it is not finished within the time.</summary>
    public CaseBatch? Next(TimeSpan patience)
    {
        lock (gate)
        {
            if (!finished.ContainsKey(due))
                Monitor.Wait(gate, patience);
            if (!finished.Remove(due, out var batch))
                return null;
            if (waitingBytes >= MostWaitingBytes)
                Monitor.PulseAll(gate);
            (due, waitingBytes) = (batch.Reached, waitingBytes - batch.Capacity);
            return batch;
        }
    }

    public void Close()
    {
        lock (gate)
        {
            isClosed = true;
            Monitor.PulseAll(gate);
        }
    }

    private void Return(long from, long to)
    {
        if (from >= to)
            return;
        returned.Enqueue((from, to), from);
        Monitor.PulseAll(gate);
    }
}
