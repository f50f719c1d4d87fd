using System.Runtime.ExceptionServices;

namespace ProcessSim.Engine;

/// <summary>
/// A time limit that holds even against a plugin that ignores cancellation. .NET cannot stop a thread, so the work runs on a
/// background thread, which is left behind if it does not end. Use one instance for one piece of work.
/// </summary>
/// <param name="limit">Null for none.</param>
internal sealed class Deadline(TimeSpan? limit)
{
    /// <summary>The feed or unit being solved.</summary>
    public Site? Current { get; set; }

    /// <summary>The error to report once the time is up.</summary>
    public Diagnostic Error => new(ErrorCode.NotConverged.Text(), Current?.Name ?? "",
        $"the time limit of {limit?.TotalSeconds:g4} s ran out{(Current is { } site ? $" while solving {Wording.Quote(site.Name)}" : "")}")
    {
        Hint = "Raise --timeout. If a plugin never returns, tell its author.",
        Location = Current?.Key.Location,
    };

    /// <summary>The result of the work, or null if the time runs out first.</summary>
    /// <exception cref="OperationCanceledException">The caller cancelled it.</exception>
    public T? Run<T>(Func<CancellationToken, T> work, CancellationToken cancellation)
        where T : class
    {
        if (limit is not { } time)
            return work(cancellation);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var token = stop.Token;
        var task = Task.Factory.StartNew(() => work(token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            if (task.Wait(time, cancellation))
                return task.Result;
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(error.InnerException ?? error);
        }

        stop.Cancel();
        return null;
    }
}
