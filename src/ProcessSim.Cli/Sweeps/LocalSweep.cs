using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary>Runs a sweep in this process, and tells the user how it goes.</summary>
internal sealed class LocalSweep(Invocation invocation, Sweep sweep, int threads, TimeSpan? limit)
{
    private readonly SweepCsv csv = new(sweep);

    /// <summary>Writes the rows that the path lacks, and returns the tally of all.</summary>
    public SweepTally Write(string path, SweepState state, StartMode mode, SweepChart? chart)
    {
        using var device = path == "-" ? null : OutputPath.OpenDevice(path);
        if (path != "-" && device is null)
            return WriteFile(path, state, mode, chart);
        if (mode == StartMode.Resume)
            throw Quantity.Bad($"'{path}' is not a file, so it cannot be resumed", "Leave out --resume, or name a file.");
        var (tally, output) = (state.NewTally(chart), device ?? invocation.Output);
        Solve(tally, showsProgress: false, lines => output.Write(lines[..tally.Take(lines)]));
        SweepSummary.Write(tally, null, invocation.Error);
        return tally;
    }

    private SweepTally WriteFile(string path, SweepState state, StartMode mode, SweepChart? chart)
    {
        FileSizeLimit.MakeAnError();
        using var file = SweepFile.Open(path, state, mode, chart, invocation.Cancellation);
        var tally = file.Tally;
        SweepSummary.WriteSetAside(file.SetAside, invocation.Error);
        if (tally.Rows > 0 && !tally.IsComplete)
            invocation.Error.WriteLine($"Resuming after {tally.Rows:N0} of {tally.Total:N0} cases.");
        try
        {
            Solve(tally, Screen.IsTerminal, file.Append);
        }
        catch (OperationCanceledException)
        {
            file.Save();
            invocation.Error.WriteLine(
                Terminal.Safe($"{tally.Rows:N0} of {tally.Total:N0} cases are in '{path}'. Go on with --resume."));
            throw;
        }

        file.Save();
        SweepSummary.Write(tally, path, invocation.Error);
        return tally;
    }

    private void Solve(SweepTally tally, bool showsProgress, Action<ReadOnlySpan<byte>> append)
    {
        if (tally.Length == 0)
            append(csv.Header());
        using var progress = showsProgress ? new ProgressBar(invocation.Error, tally) : null;
        new SweepRunner(sweep, csv.WriteRow, threads, limit).Run(tally.Next, tally.End, rows =>
        {
            append(rows);
            progress?.Update();
        }, invocation.Cancellation);
    }
}
