using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace ProcessSim.Cli;

/// <summary>A job that Slurm has accepted.</summary>
/// <param name="Id">Its number.</param>
/// <param name="Cluster">Where it went, if there are several clusters.</param>
internal sealed record SlurmJob(string Id, string? Cluster)
{
    /// <summary>
    /// Reads the line that <c>--parsable</c> prints, ID or ID;CLUSTER. A site's wrapper may print others round it.
    /// </summary>
    public static SlurmJob? Parse(string output) =>
        output.Split('\n', StringSplitOptions.TrimEntries).Select(line => line.Split(';'))
        .Where(parts => parts is [[_, ..] id, ..] && id.All(char.IsAsciiDigit))
        .Select(parts => new SlurmJob(parts[0], parts.ElementAtOrDefault(1))).LastOrDefault();
}

/// <summary>Slurm's commands.</summary>
internal static partial class Sbatch
{
    /// <summary>Would make every job an array, the merge too.</summary>
    public const string ArrayVariable = "SBATCH_ARRAY_INX";

    /// <exception cref="SimulationException">There is no sbatch, or it refuses.</exception>
    public static SlurmJob Submit(IEnumerable<string> options, string script)
    {
        var (code, output, complaint) = Run("sbatch", ["--parsable", .. options, script]) ?? throw new SimulationException(
            ErrorCode.MissingData, "--slurm needs Slurm's sbatch, and it is not on the PATH",
            "Run this on a login node of the cluster, or split the sweep with --shard I/N.");
        var said = Wording.Cut($"{complaint} {output}".ReplaceLineEndings(" ").Trim(), 600);
        return (code == 0 ? SlurmJob.Parse(output) : null) ?? throw new SimulationException(ErrorCode.Specification,
            $"sbatch did not accept {Path.GetFileName(script)}: {said}",
            said.Contains("job array", StringComparison.OrdinalIgnoreCase)
                ? "Lower --slurm: it must be below the cluster's MaxArraySize, by default 1001. 'scontrol show config' shows it."
                : "Give the partition, account or time that the cluster needs with --sbatch, as in --sbatch=--partition=short.");
    }

    /// <summary>How many tasks an array that counts from 1 may have; null if the cluster does not say.</summary>
    public static int? LargestArray() => ArrayLimit().Matches(Run("scontrol", ["show", "config"])?.Output ?? "")
        .Min(limit => (int?)int.Parse(limit.Groups["count"].Value, CultureInfo.InvariantCulture) - (limit.Value[0] == 'M' ? 1 : 0));

    /// <summary>A path as <c>--output</c> takes it, where % starts a pattern.</summary>
    public static string Literal(string path) => path.Replace("%", "%%");

    /// <summary>Null if there is no such program.</summary>
    private static (int Code, string Output, string Complaint)? Run(string program, string[] arguments)
    {
        var command = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        command.Environment.Remove(ArrayVariable);
        try
        {
            using var process = Process.Start(command)!;
            process.StandardInput.Close();
            var complaint = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, output, complaint.Result);
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    [GeneratedRegex(@"(MaxArraySize|max_array_tasks) *= *(?<count>[0-9]{1,9})")]
    private static partial Regex ArrayLimit();
}
