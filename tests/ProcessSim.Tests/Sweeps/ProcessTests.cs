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
        var command = Shell.Command("sweep", study.Flowsheet, "--out", study.Out, "--slurm", "2", "--sbatch=--time=5",
            "--sbatch=--array=1-2%1");
        command.Environment["PATH"] = study.Folder["bin"];

        var outcome = Shell.Run(command);

        Assert.True(outcome.ExitCode == 0, outcome.Error);
        Assert.Equal(study.Reference(), File.ReadAllBytes(study.Out));
        var log = File.ReadAllLines($"{sbatch}.log");
        Assert.Contains("--time=5 --array=1-2%1 ", log[0]);
        Assert.DoesNotContain("--array", log[1]);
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
    [InlineData("ID=7 MIN=7 MAX=7 COUNT=1", null)]
    public void A_task_finds_its_shard_in_any_evenly_spaced_array(string variables, string? shard)
    {
        var values = variables.Split(' ').Select(pair => pair.Split('='))
            .ToDictionary(pair => $"SLURM_ARRAY_TASK_{pair[0]}", pair => pair[1]);
        var task = new Cli.ArrayTask(values.GetValueOrDefault);

        if (shard is null)
            Assert.Throws<SimulationException>(() => task.Shard(null));
        else
            Assert.Equal(shard, task.Shard(null).ToString());
    }

    [Theory]
    [InlineData("ID=7 MIN=7 MAX=7 COUNT=1", "7/32")]
    [InlineData("ID=0 MIN=0 MAX=0 COUNT=1", "1/32")]
    [InlineData("ID=8 MIN=7 MAX=9 COUNT=3", "8/32")]
    [InlineData("ID=2 MIN=1 MAX=7 COUNT=3", "2/32")]
    public void A_task_that_is_submitted_again_keeps_the_shard_in_its_file(string variables, string begun)
    {
        var values = variables.Split(' ').Select(pair => pair.Split('='))
            .ToDictionary(pair => $"SLURM_ARRAY_TASK_{pair[0]}", pair => pair[1]);

        Assert.Equal(begun, new Cli.ArrayTask(values.GetValueOrDefault).Shard(ProcessSim.Reporting.Shard.Parse(begun)).ToString());
    }

    [Theory]
    [InlineData("--array=1-32%4", null, "--array=1-32%4")]
    [InlineData("-a|0-31%4", null, "--array=1-32%4")]
    [InlineData("--arr=%4", "1-5", "--array=1-32%4")]
    [InlineData("--account=x", "1-32%2", "--array=1-32%2")]
    [InlineData("--array=1-8%4", null, null)]
    [InlineData("-a1-32%x", null, null)]
    public void Only_the_throttle_of_a_users_array_is_kept(string options, string? variable, string? array)
    {
        Cli.ArrayOptions Split() => Cli.ArrayOptions.Split(options.Split('|'), variable, 32);

        if (array is null)
            Assert.Contains("1-32%4", Assert.Throws<SimulationException>(Split).Hint);
        else
            Assert.Equal((array, options == "--account=x" ? 1 : 0), (Split().Array, Split().Others.Count));
    }

    [SkippableFact]
    public void More_shards_than_the_cluster_takes_are_refused_before_any_is_begun()
    {
        Skip.If(OperatingSystem.IsWindows(), "Slurm does not run on Windows.");
        using var study = new Study();
        Shell.Run(InShell("chmod +x \"$1\"", study.Folder.Write("bin/scontrol", "#!/bin/sh\necho 'MaxArraySize    = 1001'\n")));
        var command = Shell.Command("sweep", study.Flowsheet, "--out", study.Out, "--slurm", "1001");
        command.Environment["PATH"] = study.Folder["bin"];

        Assert.Contains("--slurm 1000 or less", Shell.Run(command).Error);
        Assert.False(Directory.Exists($"{study.Out}.shards"));
    }

    [Fact]
    public void A_sweep_stops_when_its_reader_closes_the_pipe()
    {
        using var study = new Study("vary: {drum.temperature: {from: 378 K, to: 386 K, points: 1000000000}}\nreport: drum.duty");
        using var process = Process.Start(Shell.Command("sweep", study.Flowsheet, "--out", "-", "--threads", "1"))!;

        Assert.StartsWith("case,status", process.StandardOutput.ReadLine());
        process.StandardOutput.Close();

        var hasEnded = process.WaitForExit(TimeSpan.FromMinutes(2));
        process.Kill();
        Assert.True(hasEnded);
        Assert.Contains("The reader closed the pipe", process.StandardError.ReadToEnd());
    }

    private static ProcessStartInfo InShell(string script, params string[] args) => new("/bin/sh", ["-c", script, "sh", .. args])
    {
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    };
}
