using ProcessSim.Reporting;

namespace ProcessSim.Tests.Sweeps;

public class ResumeTests
{
    [Theory]
    [InlineData("2")]
    [InlineData("13")]
    public void Any_number_of_threads_writes_the_same_bytes(string threads)
    {
        using var study = new Study();

        study.Sweep("--threads", threads);

        Assert.Equal(study.Reference(), File.ReadAllBytes(study.Out));
    }

    [Fact]
    public void A_file_that_ends_at_any_byte_is_finished_to_the_same_bytes()
    {
        using var study = new Study("vary: {crude.flow: [1 mol/s, -1 mol/s, 2 mol/s]}\nreport: drum.temperature");
        var whole = study.Reference();

        for (var length = 0; length <= whole.Length; length += length < 70 ? 1 : 7)
        {
            Interrupt(study, whole[..length]);
            Assert.Equal(1, study.Sweep("--resume").ExitCode);
            Assert.Equal(whole, File.ReadAllBytes(study.Out));
        }
    }

    [Fact]
    public void Zeros_that_a_power_cut_left_are_solved_again()
    {
        using var study = new Study();
        var whole = study.Reference();
        Interrupt(study, [.. whole[..1000], .. new byte[500], .. whole[1500..2000]]);

        study.Sweep("--resume");

        Assert.Equal(whole, File.ReadAllBytes(study.Out));
    }

    [Theory]
    [InlineData("--resume")]
    [InlineData("--allow-failures")]
    public void Finished_rows_are_kept_even_if_resume_is_forgotten(string option)
    {
        using var study = new Study();
        var whole = study.Reference();
        Interrupt(study, whole[..^1]);

        Assert.Contains("Resuming after 239 of 240 cases.", study.Sweep(option).Error);
        Assert.Equal(whole, File.ReadAllBytes(study.Out));
    }

    [Theory]
    [InlineData("flowsheet", "a different flowsheet")]
    [InlineData("cases", "different data files or cases")]
    [InlineData("table", "different data files or cases")]
    [InlineData("--set crude.pressure=2bar", "different --set options")]
    [InlineData("--units us", "different --units")]
    [InlineData("--shard 1/2", "--shard 1/1, not 1/2")]
    [InlineData("row", "changed after the sweep wrote it")]
    [InlineData("format", "is in format 2")]
    [InlineData("state", "is damaged")]
    public void A_change_is_refused_and_the_file_left_alone(string change, string words)
    {
        using var study = new Study("cases: cases.csv\nreport: crude.flow", """
            components: [a, b]
            properties: {type: Tabulated, pressure: 1 atm, file: xy.csv}
            feeds:
              crude: {flow: 1 mol/s, composition: {a: 0.5, b: 0.5}, pressure: 1 atm, vapor_fraction: 0}

            """);
        study.Folder.Write("xy.csv", "x,y\n0.2,0.4\n0.5,0.7\n0.8,0.9\n");
        study.Folder.Write("cases.csv", "crude.flow [mol/s]\n1\n2\n");
        study.Rows();
        var (file, old, replacement) = change switch
        {
            "flowsheet" => ("plant.yaml", "a: 0.5, b: 0.5", "a: 0.4, b: 0.6"),
            "cases" => ("cases.csv", "2", "3"),
            "table" => ("xy.csv", "0.7", "0.71"),
            "row" => ("out.csv", "7.2", "7.3"),
            "format" => ("out.csv.sweep.json", "\"format\": 1", "\"format\": 2"),
            "state" => ("out.csv.sweep.json", "cases", "vases"),
            _ => ("xy.csv", "\n", "\r\n"),
        };
        study.Folder.Write(file, File.ReadAllText(study.Folder[file]).Swap(old, replacement));
        var before = File.ReadAllBytes(study.Out);

        Study.AssertRefused(study.Sweep(["--resume", .. change[0] == '-' ? change.Split(' ') : []]), words);

        Assert.Equal(before, File.ReadAllBytes(study.Out));
    }

    [Fact]
    public void A_file_that_no_sweep_wrote_is_replaced_only_on_request()
    {
        using var study = new Study();
        study.Folder.Write("out.csv", "precious");

        Study.AssertRefused(study.Sweep(), "--overwrite");
        Study.AssertRefused(study.Sweep("--resume"), "--overwrite");
        Study.AssertRefused(study.SweepTo("plant.yaml", "--overwrite"), "is an input");
        Assert.Equal("precious", File.ReadAllText(study.Out));
        study.Sweep("--overwrite");
        Assert.Equal(study.Reference(), File.ReadAllBytes(study.Out));
    }

    [Fact]
    public void The_results_of_another_sweep_are_set_aside()
    {
        using var study = new Study();
        study.Sweep();
        var first = File.ReadAllBytes(study.Out);

        var outcome = study.Sweep("--set", "drum.pressure=1 bar");

        Assert.Contains("out.csv.previous", outcome.Error);
        Assert.NotEqual(first, File.ReadAllBytes(study.Out));
        Assert.Equal(1, study.SweepTo("out.csv.previous", "--resume").ExitCode);
        Assert.Equal(first, File.ReadAllBytes(study.Folder["out.csv.previous"]));
    }

    [Fact]
    public void A_second_writer_is_kept_out()
    {
        using var study = new Study();
        using var first = Begin(study);

        Study.AssertRefused(study.Sweep("--overwrite"), "another process");
    }

    /// <summary>Leaves what a killed sweep does: the state as it was at the start, and some of the bytes.</summary>
    private static void Interrupt(Study study, byte[] written)
    {
        Begin(study).Dispose();
        File.WriteAllBytes(study.Out, written);
    }

    private static SweepFile Begin(Study study) => SweepFile.Open(study.Out,
        SweepState.Of(Sim.Simulator.Load(study.Flowsheet).ReadSweep(), Shard.Whole), StartMode.Overwrite, null, default);
}
