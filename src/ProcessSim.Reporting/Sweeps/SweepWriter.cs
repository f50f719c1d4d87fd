namespace ProcessSim.Reporting;

/// <summary>Solves a sweep into a CSV file that can be resumed, and joins such files. It is <c>sweep</c> and <c>merge</c>.</summary>
public sealed class SweepWriter
{
    /// <summary>What to do about a file that is already there.</summary>
    public StartMode Mode { get; init; }

    /// <summary>Which of the cases to solve.</summary>
    public Shard Shard { get; init; } = Shard.Whole;

    /// <summary>How many threads solve. By default one for each core.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The time for one case; null for no limit.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>An SVG file in which to draw a grid of one or two axes.</summary>
    public string? Plot { get; init; }

    /// <summary>Is told how it goes and how it ended.</summary>
    public TextWriter Messages { get; init; } = TextWriter.Null;

    /// <summary>Whether <see cref="Messages"/> is a terminal on which to draw a progress bar.</summary>
    public bool ShowsProgress { get; init; }

    /// <summary>
    /// Whether a file whose header is not ASCII starts with a byte-order mark, without which Excel garbles °C. By default on Windows.
    /// </summary>
    public bool MarksEncoding { get; init; } = OperatingSystem.IsWindows();

    /// <summary>What the path "-" stands for. By default standard output.</summary>
    public Stream? Output { get; init; }

    /// <summary>The shard that a sweep has begun or finished at a path; null if none has.</summary>
    /// <exception cref="SimulationException">Its record is damaged.</exception>
    public static Shard? ShardAt(string path) => File.Exists(path) ? SweepState.Read(OutputPath.Target(path))?.Shard : null;

    /// <summary>Writes the rows that the file lacks, and returns how many of all its cases are not solved.</summary>
    /// <exception cref="SimulationException">What is at the path must be left alone, or the plot cannot be drawn.</exception>
    /// <exception cref="IOException">It cannot be written. The finished rows are kept.</exception>
    /// <exception cref="OperationCanceledException">It was stopped. The finished rows are kept.</exception>
    public long Write(Sweep sweep, string path, CancellationToken cancellation = default)
    {
        var chart = Check(sweep, path);
        var state = SweepState.Of(sweep, Shard);
        using var device = path == "-" ? null : OutputPath.OpenDevice(path);
        var isFile = path != "-" && device is null;
        if (!isFile && Mode == StartMode.Resume)
            throw Refusal.Of($"'{path}' is not a file, so it cannot be resumed", "Leave out --resume, or name a file.");

        var tally = isFile
            ? WriteFile(sweep, path, state, chart, cancellation)
            : WriteStream(sweep, device ?? StandardOutput(), state.NewTally(chart), cancellation);
        SweepSummary.Write(tally, isFile ? path : null, Messages);
        if (chart is not null && tally.IsComplete)
            OutputPath.Write(Plot!, chart.Write);
        return tally.Failures;
    }

    /// <summary>
    /// Begins a file for each shard of a sweep that other machines will solve. That ties them to the flowsheet as it is now: a
    /// machine refuses to resume one that was edited meanwhile.
    /// </summary>
    /// <param name="sweep">The sweep.</param>
    /// <param name="path">The file that the shards are to be merged into.</param>
    /// <param name="shards">The file of each, in order.</param>
    /// <param name="cancellation">Stops it.</param>
    /// <exception cref="SimulationException">What is at one of the paths must be left alone.</exception>
    public void BeginShards(Sweep sweep, string path, IReadOnlyList<string> shards, CancellationToken cancellation = default)
    {
        Check(sweep, path);
        var whole = SweepState.Of(sweep, Shard.Whole);
        EarlierOutput.Judge(OutputPath.Target(path), whole, Mode);
        foreach (var (i, file) in shards.Index())
        {
            using var shard = SweepFile.Open(file, whole with { Shard = new Shard(i + 1, shards.Count) }, Mode, null, cancellation);
            if (shard.Tally.Length == 0)
                shard.Append(new SweepCsv(sweep).Header(MarksEncoding));
        }
    }

    /// <summary>Joins finished shards into the file that one run would write, and returns how many cases are not solved.</summary>
    /// <exception cref="SimulationException">They are not all the shards of one sweep, or the path must be left alone.</exception>
    public long Merge(IReadOnlyList<string> shards, string path, CancellationToken cancellation = default)
    {
        var set = new ShardSet(shards, cancellation);
        using var device = path == "-" ? null : OutputPath.OpenDevice(path);
        var isFile = path != "-" && device is null;
        var (tally, aside) = isFile ? set.Merge(path, Mode, cancellation) : (set.Merge(device ?? StandardOutput(), cancellation), null);
        SweepSummary.WriteSetAside(aside, Messages);
        SweepSummary.Write(tally, isFile ? path : null, Messages);
        return tally.Failures;
    }

    private Stream StandardOutput() => Output ?? Console.OpenStandardOutput();

    /// <summary>Refuses outputs that would replace an input or each other, and returns the chart if one is asked for.</summary>
    private SweepChart? Check(Sweep sweep, string path)
    {
        var chart = Plot is null ? null : new SweepChart(sweep);
        if (Plot is not null && (!IsSvg(OutputPath.Target(Plot)) || OutputPath.AreSame(Plot, path)))
            throw Refusal.Of($"the plot cannot be written to '{Plot}'", "Give it a name of its own that ends in .svg.");
        string?[] outputs = path == "-" ? [Plot] : [path, OutputPath.Target(path) + SweepState.Suffix, Plot];
        if (outputs.OfType<string>().FirstOrDefault(output => sweep.Files.Any(input => OutputPath.AreSame(input, output))) is { } clash)
            throw Refusal.Of($"'{clash}' is an input of this sweep", $"Give {(clash == Plot ? "--plot" : "--out")} another name.");
        return chart;
    }

    private static bool IsSvg(string path) => path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase);

    private SweepTally WriteStream(Sweep sweep, Stream output, SweepTally tally, CancellationToken cancellation)
    {
        try
        {
            Solve(sweep, tally, showsProgress: false, lines => output.Write(lines[..tally.Take(lines)]), cancellation);
        }
        catch (IOException error) when (OutputPath.IsBrokenPipe(error))
        {
            Messages.WriteLine($"The reader closed the pipe, so the sweep stops after {tally.Rows:N0} of {tally.Total:N0} cases.");
        }

        return tally;
    }

    private SweepTally WriteFile(Sweep sweep, string path, SweepState state, SweepChart? chart, CancellationToken cancellation)
    {
        using var file = SweepFile.Open(path, state, Mode, chart, cancellation);
        var tally = file.Tally;
        SweepSummary.WriteSetAside(file.SetAside, Messages);
        if (tally.Rows > 0 && !tally.IsComplete)
            Messages.WriteLine($"Resuming after {tally.Rows:N0} of {tally.Total:N0} cases.");

        try
        {
            Solve(sweep, tally, ShowsProgress, file.Append, cancellation);
        }
        catch (OperationCanceledException)
        {
            file.Save();
            Messages.WriteLine(Terminal.Safe($"{tally.Rows:N0} of {tally.Total:N0} cases are in '{path}'. Go on with --resume."));
            throw;
        }

        file.Save();
        return tally;
    }

    private void Solve(Sweep sweep, SweepTally tally, bool showsProgress, Action<ReadOnlySpan<byte>> append, CancellationToken cancellation)
    {
        var csv = new SweepCsv(sweep);
        if (tally.Length == 0)
            append(csv.Header(MarksEncoding));

        using var progress = showsProgress ? new ProgressBar(Messages, tally) : null;
        void Take(ReadOnlySpan<byte> rows)
        {
            append(rows);
            progress?.Update();
        }

        new SweepRunner(sweep, csv.WriteRow, Threads, TimeLimit).Run(tally.Next, tally.End, Take, cancellation);
    }
}
