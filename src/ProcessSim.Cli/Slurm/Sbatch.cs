using System.ComponentModel;
using System.Diagnostics;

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

/// <summary>Slurm's <c>sbatch</c> command.</summary>
internal static class Sbatch
{
    /// <exception cref="SimulationException">There is no sbatch, or it refuses.</exception>
    public static SlurmJob Submit(IEnumerable<string> options, string script)
    {
        using var process = Start(new ProcessStartInfo("sbatch", ["--parsable", .. options, script])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        process.StandardInput.Close();
        var complaint = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        var said = Wording.Cut($"{complaint.Result} {output}".ReplaceLineEndings(" ").Trim(), 600);
        return (process.ExitCode == 0 ? SlurmJob.Parse(output) : null) ?? throw new SimulationException(ErrorCode.Specification,
            $"sbatch did not accept {Path.GetFileName(script)}: {said}",
            "Give the partition, account or time that the cluster needs with --sbatch, as in --sbatch=--partition=short.");
    }

    /// <summary>A path as <c>--output</c> takes it, where % starts a pattern.</summary>
    public static string Literal(string path) => path.Replace("%", "%%");

    private static Process Start(ProcessStartInfo command)
    {
        try
        {
            return Process.Start(command)!;
        }
        catch (Win32Exception)
        {
            throw new SimulationException(ErrorCode.MissingData, "--slurm needs Slurm's sbatch, and it is not on the PATH",
                "Run this on a login node of the cluster, or split the sweep with --shard I/N.");
        }
    }
}
