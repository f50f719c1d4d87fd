using System.Diagnostics;

namespace ProcessSim.Reporting;

/// <summary>One line that is drawn over and over on a terminal, and wiped at the end.</summary>
internal sealed class ProgressBar(TextWriter terminal, SweepTally tally) : IDisposable
{
    private const int Cells = 20, Width = 79;
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    private readonly long rowsAtStart = tally.Rows;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan drawn;

    /// <summary>The line for a sweep of which so many rows took so long in this run.</summary>
    public static string Line(long done, long total, long failures, long timed, TimeSpan elapsed)
    {
        var bar = new string('#', (int)(Cells * done / total)).PadRight(Cells, '.');
        var left = timed == 0 ? "" : $", {Duration(elapsed.TotalSeconds * (total - done) / timed)} left";
        return $"[{bar}] {100 * done / total}% of {total:N0}{left}{(failures > 0 ? $", {failures:N0} failed" : "")}";
    }

    public void Update()
    {
        if (clock.Elapsed - drawn < Interval)
            return;
        drawn = clock.Elapsed;
        var line = Line(tally.Rows, tally.Total, tally.Failures, tally.Rows - rowsAtStart, drawn);
        terminal.Write($"\r{line.PadRight(Width)[..Width]}");
    }

    public void Dispose()
    {
        if (drawn > TimeSpan.Zero)
            terminal.Write($"\r{new string(' ', Width)}\r");
    }

    private static string Duration(double seconds) => seconds switch
    {
        < 100 => $"{Math.Ceiling(seconds)} s",
        < 100 * 60 => $"{seconds / 60:F0} min",
        < 48 * 3600 => $"{seconds / 3600:F1} h",
        _ => $"{seconds / 86400:F0} days",
    };
}
