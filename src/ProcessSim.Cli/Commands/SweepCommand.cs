using System.CommandLine;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary><c>processsim sweep</c>.</summary>
internal sealed record SweepCommand(Invocation Invocation, string File, string Out)
{
    /// <summary>The time that loading plugins may take on top of a case's own limit.</summary>
    private static readonly TimeSpan LoadingTime = TimeSpan.FromSeconds(10);

    public string[] Assignments { get; init; } = [];

    public UnitSystem Units { get; init; }

    public StartMode Mode { get; init; }

    public int? Threads { get; init; }

    public string? ShardText { get; init; }

    public bool AllowsFailures { get; init; }

    public bool MarksEncoding { get; init; }

    public TimeSpan? Timeout { get; init; }

    public string? Plot { get; init; }

    public int? SlurmTasks { get; init; }

    public string[] SbatchOptions { get; init; } = [];

    public static Command Create(Invocation invocation)
    {
        var (file, set, units, output) = (CommonOptions.File(), CommonOptions.Set(), CommonOptions.Units(), SweepOptions.Out());
        var (threads, overwrite) = (SweepOptions.Threads(), SweepOptions.Overwrite());
        var timeout = CommonOptions.Timeout("Fails a case after this long.");
        var slurm = SweepOptions.Count("--slurm", "Submits N shards as a Slurm job array, and a job that merges them.", 10_000);
        Option<string> shard = new("--shard")
        {
            Description = "Solves only part I of N, or this task's part of a Slurm job array.",
            HelpName = "I/N|slurm",
        };
        Option<bool> resume = new("--resume")
        {
            Description = "Keeps the rows that the file has, and refuses a file of other input.",
        };
        Option<bool> allow = new("--allow-failures") { Description = "Exits with 0 even if cases fail." };
        Option<bool> mark = new("--bom") { Description = "Starts with a byte-order mark if Excel needs one. The default on Windows." };
        Option<string> plot = new("--plot") { Description = "Draws a grid of one or two axes.", HelpName = "FILE.svg" };
        Option<string[]> sbatch = new("--sbatch")
        {
            Description = "An option for sbatch, as in --sbatch=--time=30. May be repeated.",
            HelpName = "OPTION",
        };
        Command command = new("sweep", "Solve the cases of a flowsheet's sweep section, and write a row for each.")
        {
            file, output, threads, shard, resume, overwrite, allow, set, units, timeout, mark, plot, slurm, sbatch,
        };
        SweepOptions.Exclude(command, (resume, overwrite), (shard, slurm), (shard, plot));
        command.SetAction(parsed => new SweepCommand(invocation, parsed.GetRequiredValue(file), parsed.GetRequiredValue(output))
        {
            Assignments = parsed.GetValue(set) ?? [],
            Units = parsed.GetValue(units),
            Mode = parsed.GetValue(resume) ? StartMode.Resume : parsed.GetValue(overwrite) ? StartMode.Overwrite : default,
            Threads = parsed.GetValue(threads),
            ShardText = parsed.GetValue(shard),
            AllowsFailures = parsed.GetValue(allow),
            MarksEncoding = parsed.GetValue(mark) || OperatingSystem.IsWindows(),
            Timeout = parsed.GetValue(timeout),
            Plot = parsed.GetValue(plot),
            SlurmTasks = parsed.GetValue(slurm),
            SbatchOptions = parsed.GetValue(sbatch) ?? [],
        }.Run());
        return command;
    }

    private int Run()
    {
        var task = "slurm".Equals(ShardText, StringComparison.OrdinalIgnoreCase)
            ? new ArrayTask(Environment.GetEnvironmentVariable) : null;
        var shard = task?.Shard(Out == "-" ? null : SweepWriter.ShardAt(Out)) ?? (ShardText is null ? Shard.Whole : Shard.Parse(ShardText));
        var (flowsheet, sweep) = Load();
        Invocation.Show([.. flowsheet.Warnings, .. sweep.Warnings], areErrors: false);
        if (task is not null && shard == Shard.Whole)
            Invocation.Error.WriteLine("This array has one task, which solves every case. For one shard of several, write --shard I/N.");
        RefuseMisuse();
        FileSizeLimit.MakeAnError();
        var writer = new SweepWriter
        {
            Mode = Mode,
            Shard = shard,
            Threads = Threads ?? Math.Min(task?.Cores ?? int.MaxValue, Environment.ProcessorCount),
            TimeLimit = Timeout,
            MarksEncoding = MarksEncoding,
            Plot = Plot,
            Messages = Invocation.Error,
            ShowsProgress = Screen.IsTerminal,
            Output = Invocation.Output,
        };
        if (SlurmTasks is { } tasks)
        {
            new SlurmSweep(this, tasks).Submit(sweep, writer);
            return ExitCode.Success;
        }

        var failures = writer.Write(sweep, Out, Invocation.Cancellation);
        return failures == 0 || AllowsFailures ? ExitCode.Success : ExitCode.Failure;
    }

    /// <summary>Plugins run while a flowsheet is checked too, and may hang there.</summary>
    private (Flowsheet, Sweep) Load()
    {
        (Flowsheet, Sweep) Read()
        {
            var flowsheet = Invocation.Simulator.Load(File, Assignments);
            return (flowsheet, flowsheet.ReadSweep(Units));
        }

        if (Timeout + LoadingTime is not { } limit)
            return Read();

        try
        {
            return Task.Run(Read).WaitAsync(limit, Invocation.Cancellation).GetAwaiter().GetResult();
        }
        catch (TimeoutException)
        {
            throw new SimulationException(ErrorCode.NotConverged, $"the time limit of {limit.TotalSeconds:g4} s ran out",
                "Raise --timeout. If a plugin never returns, tell its author.");
        }
    }

    private void RefuseMisuse()
    {
        if (SlurmTasks is not null && (File == "-" || Out == "-"))
        {
            throw new SimulationException(ErrorCode.BadValue, "--slurm needs a flowsheet and an output that the cluster's nodes can open",
                "Name files, not '-'.");
        }

        if (SlurmTasks is null && SbatchOptions.Length > 0)
            throw new SimulationException(ErrorCode.BadValue, "--sbatch has no use without --slurm", "Add --slurm N.");
    }
}
