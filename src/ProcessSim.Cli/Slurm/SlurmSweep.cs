using System.Text;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary>Submits a sweep as a job array of shards, and a job that merges them.</summary>
/// <param name="command">The sweep as the user asked for it.</param>
/// <param name="tasks">How many shards.</param>
internal sealed class SlurmSweep(SweepCommand command, int tasks)
{
    private readonly string output = Path.GetFullPath(command.Out);
    private readonly string folder = $"{Path.GetFullPath(command.Out)}.shards";

    /// <exception cref="SimulationException">An earlier output is in the way, or Slurm refuses.</exception>
    public void Submit(Sweep sweep, SweepWriter writer)
    {
        var report = command.Invocation.Out;
        var (options, indexes) = ArrayOptions.Split(command.SbatchOptions, Environment.GetEnvironmentVariable(Sbatch.ArrayVariable), tasks);
        if (!options.Any(NamesCluster) && Sbatch.LargestArray() is { } largest && tasks > largest)
        {
            throw new SimulationException(ErrorCode.Limit, $"this cluster takes at most {largest} tasks in a job array (MaxArraySize)",
                $"Write --slurm {largest} or less. With --threads, each task uses more cores.");
        }

        string[] shards = [.. Enumerable.Range(1, tasks).Select(number => Path.Join(folder, $"{number}-of-{tasks}.csv"))];
        writer.BeginShards(sweep, output, shards, command.Invocation.Cancellation);

        var (task, merge) = (Script("task.sh", TaskLine()), Script("merge.sh", MergeLines()));
        string[] cores = command.Threads is { } threads ? [$"--cpus-per-task={threads}"] : [];
        var array = Sbatch.Submit([.. Options("sweep", $"%a-of-{tasks}.log"), .. cores, .. options, indexes], task);
        report.WriteLine(Terminal.Safe($"Submitted job array {array.Id} of {tasks} tasks, with shards and logs in {folder}"));
        report.Flush();

        string[] cluster = array.Cluster is null ? [] : [$"--clusters={array.Cluster}"];
        string[] dependency = [$"--dependency=afterok:{array.Id}", "--kill-on-invalid-dep=yes"];
        try
        {
            var last = Sbatch.Submit([.. Options("merge", "merge.log"), .. options, .. cluster, .. dependency], merge);
            report.WriteLine(Terminal.Safe($"Submitted job {last.Id}, which then merges them into {output}"));
        }
        catch (SimulationException refusal)
        {
            throw new SimulationException(refusal.Code, refusal.Message,
                $"When job {array.Id} has ended, run: sh {Quote(merge)}");
        }
    }

    /// <summary>Another cluster has limits of its own.</summary>
    private static bool NamesCluster(string option) => option is ['-', 'M', ..] || option.StartsWith("--cluster", StringComparison.Ordinal);

    /// <summary>Words for a POSIX shell, in which nothing is expanded.</summary>
    private static string Quote(params IEnumerable<string> words) => string.Join(' ', words.Select(word =>
        word.Length > 0 && word.All(c => char.IsAsciiLetterOrDigit(c) || "-_./=".Contains(c))
            ? word
            : $"'{word.Replace("'", @"'\''")}'"));

    /// <summary>This program, whether it was started by its own name or through dotnet.</summary>
    private static string Program() => Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
        ? Quote(Environment.ProcessPath!, Path.Join(AppContext.BaseDirectory, "processsim.dll"))
        : Quote(Environment.ProcessPath!);

    private string[] Options(string job, string log) =>
        [$"--job-name=processsim-{job}", "--requeue", "--open-mode=append", $"--output={Sbatch.Literal(folder)}/{log}"];

    /// <summary>A failed case does not fail its task, or the merge would never start.</summary>
    private string TaskLine()
    {
        string[] timeout = command.Timeout is { } limit ? [FormattableString.Invariant($"--timeout={limit.TotalSeconds}")] : [];
        var shard = $"{Quote(folder)}/\"$SLURM_ARRAY_TASK_ID\"-of-{tasks}.csv";
        return $"exec {Resume(["--shard", "slurm", "--allow-failures", .. timeout])} --out {shard}";
    }

    /// <summary>
    /// Resuming the merged file solves nothing. It draws the plot, and ends the job as the sweep would have ended.
    /// </summary>
    private string[] MergeLines()
    {
        string[] plot = command.Plot is null ? [] : ["--plot", Path.GetFullPath(command.Plot)];
        string[] overwrite = command.Mode == StartMode.Overwrite ? ["--overwrite"] : [];
        string[] failures = command.AllowsFailures ? ["--allow-failures"] : [];
        return
        [
            $"{Program()} merge {Quote(folder)}/*-of-{tasks}.csv {Quote(["--out", output, .. overwrite])}",
            $"exec {Resume(["--out", output, .. plot, .. failures])}",
        ];
    }

    private string Resume(string[] options)
    {
        var plugins = command.Invocation.Parsed?.GetValue(command.Invocation.PluginsOption) ?? [];
        string[] words =
        [
            "sweep", Path.GetFullPath(command.File), "--resume", $"--units={command.Units.ToString().ToLowerInvariant()}",
            .. command.Assignments.SelectMany(assignment => new[] { "--set", assignment }),
            .. plugins.SelectMany(each => new[] { "--plugins", Path.GetFullPath(each) }), .. options,
        ];
        return $"{Program()} {Quote(words)}";
    }

    private string Script(string name, params string[] lines)
    {
        var path = Path.Join(folder, name);
        OutputPath.Write(path, file => file.Write(Encoding.UTF8.GetBytes($"#!/bin/sh\nset -e\n{string.Join('\n', lines)}\n")));
        return path;
    }
}
