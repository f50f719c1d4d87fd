using System.Diagnostics;

namespace ProcessSim.Cli;

/// <summary>A study's progress on one line of a terminal, which is drawn over and over and wiped at the end.</summary>
internal sealed class ProgressLine(TextWriter terminal) : IDisposable
{
    private const int Cells = 20, Width = 79;
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan drawn;

    public void Show(string text, double done)
    {
        // A study whose time has run out may still be running.
        lock (clock)
        {
            if (!clock.IsRunning || clock.Elapsed - drawn < Interval)
                return;

            drawn = clock.Elapsed;
            var bar = new string('#', (int)(Cells * Math.Clamp(done, 0, 1))).PadRight(Cells, '.');
            terminal.Write($"\r{$"[{bar}] {text}".PadRight(Width)[..Width]}");
        }
    }

    public void Dispose()
    {
        lock (clock)
        {
            clock.Stop();
            if (drawn > TimeSpan.Zero)
                terminal.Write($"\r{new string(' ', Width)}\r");
        }
    }
}
