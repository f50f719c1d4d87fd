using System.Globalization;

namespace ProcessSim.Tests.Release;

/// <summary>The sweep files that the release wrote, finished and cut short, still merge and resume.</summary>
public sealed class ReleasedSweepTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public ReleasedSweepTests()
    {
        foreach (var file in Directory.EnumerateFiles(Repository.PathOf("tests/release/sweeps")))
            File.Copy(file, folder[Path.GetFileName(file)]);
    }

    public static TheoryData<string> Names => ["grid", "samples", "table"];

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_shards_merge_into_its_whole_file(string name)
    {
        Succeed("merge", folder[$"{name}-1.csv"], folder[$"{name}-2.csv"], "--out", folder["merged.csv"]);

        Assert.Equal(File.ReadAllBytes(folder[$"{name}.csv"]), File.ReadAllBytes(folder["merged.csv"]));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_shard_merges_with_one_of_today(string name)
    {
        Succeed("sweep", folder[$"{name}.yaml"], "--shard", "2/2", "--out", folder["today.csv"]);

        Succeed("merge", folder[$"{name}-1.csv"], folder["today.csv"], "--out", folder["merged.csv"]);

        AssertSameRows($"{name}.csv", "merged.csv");
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_file_that_was_cut_short_keeps_its_rows_and_gets_the_rest(string name)
    {
        var begun = File.ReadAllText(folder[$"{name}-cut.csv"]);

        var outcome = Succeed("sweep", folder[$"{name}.yaml"], "--out", folder[$"{name}-cut.csv"], "--resume");

        Assert.Contains($"Resuming after {begun.Count('\n') - 1} of", outcome.Error);
        Assert.StartsWith(begun, File.ReadAllText(folder[$"{name}-cut.csv"]));
        AssertSameRows($"{name}.csv", $"{name}-cut.csv");
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_finished_file_is_left_as_it_is(string name)
    {
        var finished = File.ReadAllBytes(folder[$"{name}.csv"]);

        Succeed("sweep", folder[$"{name}.yaml"], "--out", folder[$"{name}.csv"], "--resume");

        Assert.Equal(finished, File.ReadAllBytes(folder[$"{name}.csv"]));
    }

    public void Dispose() => folder.Dispose();

    private static Outcome Succeed(params string[] args)
    {
        var outcome = Shell.RunLoaded(args[0] == "sweep" ? [.. args, "--allow-failures"] : args);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return outcome;
    }

    private static void AssertSameCell(string was, string now)
    {
        var isClose = double.TryParse(was, CultureInfo.InvariantCulture, out var old)
            && double.TryParse(now, CultureInfo.InvariantCulture, out var value) && ReleasedJson.Agree(old, value);
        Assert.True(isClose || was == now, $"{was} is now {now}");
    }

    /// <summary>Every cell is compared but a failure's message, which comes last.</summary>
    private void AssertSameRows(string released, string today)
    {
        string[] was = File.ReadAllLines(folder[released]), now = File.ReadAllLines(folder[today]);
        Assert.Equal((was[0], was.Length), (now[0], now.Length));
        var compared = was[0].Count(',');
        foreach (var (oldRow, newRow) in was.Zip(now))
            Assert.All(oldRow.Split(',').Zip(newRow.Split(',')).Take(compared), cells => AssertSameCell(cells.First, cells.Second));
    }
}
