namespace ProcessSim.Tests.Sweeps;

public sealed class MergeTests : IDisposable
{
    private readonly Study study = new("vary: {crude.flow: {from: -1 mol/s, to: 5 mol/s, points: 7}}\nreport: drum.duty");

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(9)]
    public void Shards_in_any_order_merge_to_the_bytes_of_one_run(int count)
    {
        var outcome = Merge([.. Enumerable.Range(1, count).Reverse().Select(number => Run(number, count))]);

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("7 cases, 6 solved, 1 not", outcome.Error);
        Assert.Equal(study.Reference(), File.ReadAllBytes(study.Out));
        Assert.Equal(File.ReadAllText(study.Folder["reference.csv.sweep.json"]), File.ReadAllText($"{study.Out}.sweep.json"));
    }

    [Fact]
    public void Shards_may_come_from_other_folders_and_a_pattern_may_name_their_states()
    {
        var elsewhere = study.Folder.Write("agent/copy.yaml", File.ReadAllText(study.Flowsheet).ReplaceLineEndings("\r\n"));
        var second = study.Folder["agent/2.csv"];
        Shell.RunLoaded("sweep", elsewhere, "--shard", "2/2", "--out", second);

        Merge(Run(1, 2), second, $"{second}.sweep.json");

        Assert.Equal(study.Reference(), File.ReadAllBytes(study.Out));
    }

    [Fact]
    public void A_shard_that_is_missing_repeated_or_of_another_sweep_is_refused()
    {
        var (one, two, three) = (Run(1, 3), Run(2, 3), Run(3, 3));

        Study.AssertRefused(Merge(one, three), "shard 2/3 is missing");
        Study.AssertRefused(Merge(one, two, three, two), "shard 2/3 is given twice");
        Study.AssertRefused(Merge(one, two, study.Folder["3.csv"]), "does not exist");
        Study.AssertRefused(Merge(one, Run(2, 2), three), "2 shards, not 3");
        Study.AssertRefused(Merge(one, two, study.Flowsheet), "has no plant.yaml.sweep.json");
        Study.AssertRefused(Shell.RunLoaded("merge", one, two, three, "--out", two, "--overwrite"), "is one of the shards");
        Study.AssertRefused(Shell.RunLoaded("merge", one, two, three, "--out", study.Flowsheet), "exists");
        study.Edit("382 K", "381 K");
        Study.AssertRefused(Merge(one, two, Run(3, 3)), "a different flowsheet");
        Assert.False(File.Exists(study.Out));
    }

    [Theory]
    [InlineData(".sweep.json", "true", "false", "shard 2/2 is unfinished")]
    [InlineData("", "5,solved,3", "5,solved,8", "was changed")]
    [InlineData("", ",\n", ",\r\n", "was changed")]
    [InlineData("", "7,solved", "", "was cut short")]
    public void A_shard_that_is_unfinished_or_damaged_is_refused(string suffix, string old, string replacement, string words)
    {
        var (one, two) = (Run(1, 2), Run(2, 2));
        File.WriteAllText(two + suffix, File.ReadAllText(two + suffix).Swap(old, replacement));

        Study.AssertRefused(Merge(one, two), words);
        Assert.False(File.Exists(study.Out));
    }

    public void Dispose() => study.Dispose();

    private string Run(int number, int count)
    {
        Assert.Equal(0, study.SweepTo($"{number}-of-{count}.csv", "--shard", $"{number}/{count}", "--allow-failures").ExitCode);
        return study.Folder[$"{number}-of-{count}.csv"];
    }

    private Outcome Merge(params string[] shards) => Shell.RunLoaded(["merge", .. shards, "--out", study.Out]);
}
