using System.Globalization;
using ProcessSim.Reporting;

namespace ProcessSim.Cli;

/// <summary>What Slurm's variables say about the task of a job array that this process is.</summary>
/// <param name="variable">Looks one up.</param>
internal sealed class ArrayTask(Func<string, string?> variable)
{
    /// <summary>The cores that the task was given. Not every cluster hides the others from it.</summary>
    public int? Cores => (Number("SLURM_CPUS_PER_TASK") ?? Number("SLURM_CPUS_ON_NODE")) is > 0 and var cores ? cores : null;

    /// <summary>The task's place in its array, whatever index that starts at and whatever its step.</summary>
    /// <param name="begun">The shard that is already in the task's file. Tasks that are submitted again keep theirs.</param>
    /// <exception cref="SimulationException">This is no such task, or its place is in doubt.</exception>
    public Shard Shard(Shard? begun)
    {
        var (min, max) = (Number("SLURM_ARRAY_TASK_MIN") ?? 1, Number("SLURM_ARRAY_TASK_MAX"));
        var step = Math.Max(Number("SLURM_ARRAY_TASK_STEP") ?? 1, 1);
        var spanned = ((max - min) / step) + 1;
        if (Number("SLURM_ARRAY_TASK_ID") is not { } id || (Number("SLURM_ARRAY_TASK_COUNT") ?? spanned) is not { } count)
        {
            throw new SimulationException(ErrorCode.Specification,
                "--shard slurm needs SLURM_ARRAY_TASK_ID and SLURM_ARRAY_TASK_COUNT",
                "Run it in a job array, as with sbatch --array=1-8, or write --shard I/N.");
        }

        // Slurm tells nothing of the array that a task was first part of.
        var isOneRange = (spanned ?? count) == count && (id - min) % step == 0;
        if (begun is { } earlier && earlier.Count > count && (count == 1 || min > 1 || !isOneRange || earlier.Number == id))
            return earlier;

        var shard = new Shard(((id - min) / step) + 1, count);
        return isOneRange && shard.IsValid && (count > 1 || id <= 1) ? shard
            : throw new SimulationException(ErrorCode.Specification,
                count == 1 ? $"task {id} is alone in its job array, so the number of shards is unknown"
                    : $"task {id} has no clear place among the {count} of this job array",
                "To run chosen shards, write --shard $SLURM_ARRAY_TASK_ID/N. Or give the array one range, such as --array=1-8.");
    }

    private int? Number(string name) =>
        int.TryParse(variable(name), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
