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
    /// <exception cref="SimulationException">This is no such task, or the indexes are not evenly spaced.</exception>
    public Shard Shard()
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

        var shard = new Shard(((id - min) / step) + 1, count);
        return (spanned ?? count) == count && (id - min) % step == 0 && shard.IsValid ? shard
            : throw new SimulationException(ErrorCode.Specification,
                $"task {id} has no clear place among the {count} of this job array",
                "Give the array one range, such as --array=1-8. To run chosen shards, write --shard $SLURM_ARRAY_TASK_ID/N.");
    }

    private int? Number(string name) =>
        int.TryParse(variable(name), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
