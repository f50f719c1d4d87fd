using System.Diagnostics;
using ProcessSim.Reporting;

namespace ProcessSim.Tests.Sweeps;

/// <summary>What needs a process of its own: signals, limits and the environment.</summary>
public class ProcessTests
{
    [SkippableTheory]
    [InlineData("KILL", 137)]
    [InlineData("TERM", 130)]
    public void A_signal_leaves_the_start_of_the_finished_file(string signal, int exitCode)
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no signals.");
        using var study = new Study("vary: {crude.flow: {from: 1 mol/s, to: 1e9 mol/s, step: 1 mol/s}}\nreport: drum.duty",
            Sheets.Drum);
        using var process = Process.Start(Shell.Command("sweep", study.Flowsheet, "--out", study.Out))!;
        while (!process.HasExited && new FileInfo(study.Out) is not { Exists: true, Length: > 200 })
            Thread.Sleep(5);

        Shell.Run(InShell($"kill -{signal} {process.Id}"));

        Assert.Equal(exitCode, Shell.Finish(process).ExitCode);
        var state = SweepState.Read(study.Out)!;
        var rows = File.ReadAllBytes(study.Out).Count(b => b == '\n') - 1;
        using var resumed = SweepFile.Open(study.Out, state, StartMode.Resume, null, default);
        Assert.False(state.IsFinished);
        Assert.Equal(rows, resumed.Tally.Rows);
    }

    [SkippableFact]
    public void A_full_disk_is_an_error_that_keeps_every_whole_row()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no limit on a process's file size.");
        using var study = new Study();
        var command = Shell.Command("sweep", study.Flowsheet, "--out", study.Out);

        // The runtime keeps its own code in a file unless told not to, and that would meet the limit first.
        var outcome = Shell.Run(
            InShell("ulimit -f 9; DOTNET_EnableWriteXorExecute=0 exec \"$@\"", [command.FileName, .. command.ArgumentList]));

        Study.AssertRefused(outcome, "finished rows are kept");
        var whole = study.Reference();
        Assert.Equal(whole[..(Array.LastIndexOf(whole, (byte)'\n', (9 * 512) - 1) + 1)], File.ReadAllBytes(study.Out));
        study.Sweep("--resume");
        Assert.Equal(whole, File.ReadAllBytes(study.Out));
    }

    /// <summary>
    /// The real Slurm is tested by .ci/slurm. This stand-in runs each job at once, and is the only sbatch on the path.
    /// </summary>
    [SkippableFact]
    public void The_jobs_given_to_sbatch_make_the_file_of_one_run()
    {
        Skip.If(OperatingSystem.IsWindows(), "Slurm does not run on Windows.");
        using var study = new Study();
        var sbatch = study.Folder.Write("bin/sbatch", """
            #!/bin/sh
            echo "$*" >>"$0.log"
            for script; do :; done
            case "$*" in
              *--array=1-2*)
                for i in 1 2; do SLURM_ARRAY_TASK_ID=$i SLURM_ARRAY_TASK_COUNT=2 /bin/sh "$script"; done
                echo '41;north';;
              *) /bin/sh "$script"; echo "$?" >>"$0.log"; echo '43;north';;
            esac
            """);
        Shell.Run(InShell("chmod +x \"$1\"", sbatch));
        var command = Shell.Command("sweep", study.Flowsheet, "--out", study.Out, "--slurm", "2", "--sbatch=--time=5");
        command.Environment["PATH"] = study.Folder["bin"];

        var outcome = Shell.Run(command);

        Assert.True(outcome.ExitCode == 0, outcome.Error);
        Assert.Equal(study.Reference(), File.ReadAllBytes(study.Out));
        var log = File.ReadAllLines($"{sbatch}.log");
        Assert.Contains("--time=5 --array=1-2", log[0]);
        Assert.Contains("--clusters=north --dependency=afterok:41", log[1]);
        Assert.Equal("1", log[2]);
    }

    [Theory]
    [InlineData("ID=1 MIN=1 MAX=8 COUNT=8 STEP=1", "1/8")]
    [InlineData("ID=0 MIN=0 MAX=3 COUNT=4", "1/4")]
    [InlineData("ID=7 MIN=1 MAX=7 COUNT=4 STEP=2", "4/4")]
    [InlineData("ID=3 MIN=0 MAX=3", "4/4")]
    [InlineData("ID=2 MIN=1 MAX=7 COUNT=3 STEP=1", null)]
    [InlineData("ID=x COUNT=3", null)]
    [InlineData("COUNT=3", null)]
    public void A_task_finds_its_shard_in_any_evenly_spaced_array(string variables, string? shard)
    {
        var values = variables.Split(' ').Select(pair => pair.Split('='))
            .ToDictionary(pair => $"SLURM_ARRAY_TASK_{pair[0]}", pair => pair[1]);
        var task = new Cli.ArrayTask(values.GetValueOrDefault);

        if (shard is null)
            Assert.Throws<SimulationException>(() => task.Shard());
        else
            Assert.Equal(shard, task.Shard().ToString());
    }

    private static ProcessStartInfo InShell(string script, params string[] args) => new("/bin/sh", ["-c", script, "sh", .. args])
    {
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    };
}
