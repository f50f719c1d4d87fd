namespace ProcessSim.Reporting;

/// <summary>The finished shards of one sweep, each once and in order.</summary>
internal sealed class ShardSet
{
    private readonly List<(string Path, SweepState State)> shards;

    /// <summary>Checks the files against each other and against their checksums.</summary>
    /// <exception cref="SimulationException">They are not all the finished shards of one sweep.</exception>
    public ShardSet(IReadOnlyList<string> paths, CancellationToken cancellation)
    {
        // A pattern such as shard* names the states too.
        var files = paths.Where(path =>
            !(path.EndsWith(SweepState.Suffix, StringComparison.Ordinal) && paths.Contains(path[..^SweepState.Suffix.Length])));
        shards = [.. files.Select(path => (path, ReadState(path))).OrderBy(shard => shard.Item2.Shard.Number)];
        RefuseStrangers();
        RefuseGaps();
        shards.ForEach(shard => RefuseChange(shard.Path, shard.State, cancellation));
    }

    /// <summary>Joins the rows into the file that one run of the whole sweep writes, with its state.</summary>
    /// <returns>The rows' tally, and where the results of another sweep went that were at the path.</returns>
    /// <exception cref="SimulationException">What is at the path must be left alone.</exception>
    public (SweepTally Tally, string? SetAside) Merge(string path, StartMode mode, CancellationToken cancellation)
    {
        if (shards.Exists(shard => OutputPath.AreSame(shard.Path, path)))
            throw Refuse($"'{path}' is one of the shards", "Give --out another name.");
        var (whole, target, aside) = (shards[0].State with { Shard = Shard.Whole }, OutputPath.Target(path), (string?)null);
        var (fate, tally) = (EarlierOutput.Judge(target, whole, mode), whole.NewTally());
        OutputPath.Write(target, output =>
        {
            Copy(output, tally, cancellation);
            output.Flush();
            aside = fate == EarlierOutput.Fate.SetAside ? EarlierOutput.SetAside(target) : null;

            // The state comes first: without it, a second attempt would take the file for someone else's.
            whole.After(tally).Write(target);
        });
        return (tally, aside);
    }

    /// <summary>Joins the rows into a pipe or device.</summary>
    public SweepTally Merge(Stream output, CancellationToken cancellation)
    {
        var tally = new SweepTally(0, shards[0].State.Cases);
        Copy(output, tally, cancellation);
        return tally;
    }

    private static SweepState ReadState(string path)
    {
        if (!File.Exists(path))
            throw new SimulationException(ErrorCode.MissingData, $"the shard '{path}' does not exist", "Name each shard's CSV.");
        return SweepState.Read(OutputPath.Target(path)) ?? throw new SimulationException(ErrorCode.MissingData,
            $"'{path}' has no {Path.GetFileName(path)}{SweepState.Suffix} beside it", "Copy both files that a sweep writes.");
    }

    private static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.Read, 0);

    private static void RefuseChange(string path, SweepState state, CancellationToken cancellation)
    {
        using var file = Open(path);
        var tally = state.NewTally();
        tally.Read(file, file.Length, null, cancellation);
        if (file.Length != state.Length || state.After(tally) != state)
        {
            throw Refuse(
                $"'{path}' was {(file.Length < state.Length ? "cut short" : "changed")} after shard {state.Shard} was finished",
                "Copy it again, or run that shard again.");
        }
    }

    private static SimulationException Refuse(string message, string hint) => new(ErrorCode.Specification, message, hint);

    private void RefuseStrangers()
    {
        var (firstPath, first) = shards[0];
        foreach (var (path, state) in shards)
        {
            var difference = (first with { Shard = state.Shard }).Difference(state)
                ?? (state.Shard.Count == first.Shard.Count ? null : $"{state.Shard.Count} shards, not {first.Shard.Count}");
            if (difference is not null)
            {
                throw Refuse($"'{path}' does not belong with '{firstPath}': it was made with {difference}",
                    "Run every shard from the same input.");
            }
        }
    }

    private void RefuseGaps()
    {
        var count = shards[0].State.Shard.Count;
        if (shards.GroupBy(shard => shard.State.Shard).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw Refuse($"shard {twice.Key} is given twice, as {Wording.List(twice.Select(shard => $"'{shard.Path}'"))}",
                "Name each shard once.");
        }

        List<string> missing = [.. Enumerable.Range(1, count).Except(shards.Select(shard => shard.State.Shard.Number))
            .Select(number => $"{number}/{count}")];
        if (missing.Count > 0)
        {
            throw Refuse(missing is [var one] ? $"shard {one} is missing" : $"the shards {Wording.List(missing)} are missing",
                $"Name all {count} files.");
        }

        if (shards.Find(shard => !shard.State.IsFinished) is ({ } path, { } state))
        {
            throw Refuse($"shard {state.Shard} is unfinished, in '{path}'",
                $"Wait for it, or finish it with --shard {state.Shard} --resume.");
        }
    }

    /// <summary>Only the first header is copied. The others are passed over by a tally of no cases.</summary>
    private void Copy(Stream output, SweepTally tally, CancellationToken cancellation)
    {
        foreach (var (path, state) in shards)
        {
            using var file = Open(path);
            if (tally.Length > 0)
                new SweepTally(0, 0).Read(file, state.Length, null, cancellation);
            tally.Read(file, state.Length, output, cancellation);
        }

        if (!tally.IsComplete)
            throw Refuse("a shard changed while it was being merged", "Merge again when all are finished.");
    }
}
