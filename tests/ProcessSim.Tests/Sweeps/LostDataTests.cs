using System.Diagnostics;

namespace ProcessSim.Tests.Sweeps;

/// <summary>No output replaces an input, or a file that a sweep is writing.</summary>
public class LostDataTests
{
    private const string Cases = "drum.temperature [K]\n380\n";

    [SkippableTheory]
    [InlineData("ln -s . link", "link/cases.csv")]
    [InlineData("mkdir -p a/b && ln -s a/b up && ln -s ../../cases.csv a/b/out.csv", "up/out.csv")]
    [InlineData("ln cases.csv hard.csv", "hard.csv")]
    [InlineData("ln -s \"$PWD\" link", "link/plant.yaml")]
    public void A_sweep_refuses_to_overwrite_its_input_through_a_link(string script, string output)
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need a privilege there.");
        using var study = new Study("cases: cases.csv\nreport: drum.duty");
        var cases = study.Folder.Write("cases.csv", Cases);
        Process.Start(new ProcessStartInfo("/bin/sh", ["-c", script]) { WorkingDirectory = Path.GetDirectoryName(cases) })!.WaitForExit();

        var outcome = study.SweepTo(output, "--overwrite");

        Assert.Contains("is an input of this sweep", outcome.Error);
        Assert.Equal(Cases, File.ReadAllText(cases));
    }

    [Fact]
    public void A_merge_leaves_alone_a_file_that_a_sweep_holds()
    {
        using var study = new Study();
        study.SweepTo("part-1.csv", "--shard", "1/2");
        study.SweepTo("part-2.csv", "--shard", "2/2");
        using (var held = new FileStream(study.Out, FileMode.Create, FileAccess.ReadWrite, FileShare.None))
        {
            held.Write("case,status,"u8);
            held.Flush();
            Assert.Equal(2, Shell.Run("merge", study.Folder["part-*.csv"], "--out", study.Out, "--overwrite").ExitCode);
        }

        Assert.Equal("case,status,", File.ReadAllText(study.Out));
        Assert.Equal(0, Shell.Run("merge", study.Folder["part-?.csv"], "--out", study.Out, "--overwrite").ExitCode);
        Assert.Equal(study.Reference(), File.ReadAllBytes(study.Out));
    }

    [Fact]
    public void Shards_with_a_byte_order_mark_merge_and_resume()
    {
        using var study = new Study("vary: {drum.temperature: [107 °C, 108 °C]}\nreport: drum.duty");
        study.SweepTo("part-1.csv", "--shard", "1/2", "--bom");
        study.SweepTo("part-2.csv", "--shard", "2/2", "--bom");
        study.SweepTo("whole.csv", "--bom");

        Shell.Run("merge", study.Folder["part-*.csv"], "--out", study.Out);

        Assert.Equal(0, study.Sweep("--resume").ExitCode);
        Assert.Equal([0xEF, 0xBB, 0xBF, (byte)'c'], File.ReadAllBytes(study.Out)[..4]);
        Assert.Equal(File.ReadAllBytes(study.Folder["whole.csv"]), File.ReadAllBytes(study.Out));
    }
}
