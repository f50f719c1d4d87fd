using System.Xml.Linq;

namespace ProcessSim.Tests.Checking;

public sealed class TestCommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    [Theory]
    [InlineData("drum.temperature: 108.85 degC", true)]
    [InlineData("drum.temperature: 382.0003 K", true)]
    [InlineData("drum.temperature: 382.0005 K", false)]
    [InlineData("drum.temperature: 226 degF ± 2", true)]
    [InlineData("drum.temperature: 226 degF ± 1.9", false)]
    [InlineData("drum.temperature: 226 degF +/- 1.1 K", true)]
    [InlineData("drum.temperature: 381 ± 1.5 K", true)]
    [InlineData("drum.pressure: 100 kPa ± 1.4 %", true)]
    [InlineData("drum.pressure: 100 kPa ± 1.3 %", false)]
    [InlineData("drum.vapor_fraction: 42 % ± 0.4", true)]
    [InlineData("drum.duty: {min: 0.49 MW, max: 491 kW}", true)]
    [InlineData("drum.duty: {max: 490 kW}", false)]
    [InlineData("drum.duty: null", false)]
    [InlineData("drum.duty:", false)]
    [InlineData("warnings: []", true)]
    [InlineData("warnings: [no-flow]", false)]
    [InlineData("error: infeasible", false)]
    public void An_entry_is_met_only_within_its_tolerance(string entry, bool isMet) =>
        Assert.Equal(isMet ? 0 : 1, Shell.RunLoaded("test", Write("a.yaml", entry)).ExitCode);

    [Theory]
    [InlineData("drum.pressure: 15 psia", "a.yaml:17:3: drum.pressure: wanted 15 psia, got 14.695949 psia")]
    [InlineData("drum.dutty: 1 kW", "Did you mean 'duty'?")]
    [InlineData("drum.duty: 490 K", "not of power")]
    [InlineData("drum.duty: 490 kW ± -1", "is negative")]
    [InlineData("drum.duty: {min: 2 kW, max: 1 kW}", "min is above max")]
    [InlineData("error: unfeasible", "Did you mean 'infeasible'?")]
    [InlineData("", "there is nothing to test")]
    public void A_failure_says_where_and_why(string entry, string words)
    {
        var outcome = Shell.RunLoaded("test", Write("a.yaml", entry));

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(words, outcome.Output);
    }

    [Theory]
    [InlineData("type: FlashDrum", "type: FlushDrum", "unknown-name", 0)]
    [InlineData("type: FlashDrum", "type: FlushDrum", "infeasible", 1)]
    [InlineData("    feed: crude", "\tfeed: [crude", "syntax", 0)]
    public void An_expected_error_passes_and_another_does_not(string old, string replacement, string code, int exitCode)
    {
        var file = folder.Write("a.yaml", $"{Sheets.Drum.Swap(old, replacement)}expect:\n  error: {code}\n");

        Assert.Equal(exitCode, Shell.RunLoaded("test", file).ExitCode);
    }

    [Fact]
    public void Finding_nothing_to_test_is_a_failure()
    {
        var (plain, good) = (folder.Write("plain/a.yaml", Sheets.Drum), Write("good/a.yaml", "warnings: []"));
        folder.Write("good/databank.yaml", "components: []");

        Assert.Equal(0, Shell.RunLoaded("test", folder["good"]).ExitCode);
        Assert.Equal(1, Shell.RunLoaded("test", folder["good"], folder["plain"]).ExitCode);
        Assert.Equal(1, Shell.RunLoaded("test", good, plain).ExitCode);
        Assert.Equal(2, Shell.RunLoaded("test", good, folder["absent"]).ExitCode);
        folder.Write("good/b.yaml", $"{Sheets.Drum}expects:\n  drum.duty: 1 kW\n");
        Assert.Equal(1, Shell.RunLoaded("test", folder["good"]).ExitCode);
    }

    [Fact]
    public void JUnit_has_each_file_once_in_order_with_totals_that_agree()
    {
        var again = Write("b/pass.YML", "warnings: []");
        Write("a/fail & co.yaml", "drum.duty: 1 kW\n  drum.pressure: 2 bar");
        Write("a/odd.yaml", "\"<x>\\e]]>\\0.flow\": 1");
        Write(".hidden/ignored.yaml", "drum.duty: 1 kW");
        folder.Write("b/skip.yaml", Sheets.Drum);

        var outcome = Shell.RunLoaded("test", folder.Path, again, "--junit", folder["out/junit.xml"]);

        var root = XDocument.Load(folder["out/junit.xml"]).Root!;
        var cases = root.Elements("testsuite").Elements("testcase").ToList();
        string Totals(XElement suite) =>
            $"{(int)suite.Attribute("tests")!} {(int)suite.Attribute("failures")!} {(int)suite.Attribute("errors")!}";
        Assert.Equal(["4 1 1", "2 1 1", "2 0 0"], root.Elements().Prepend(root).Select(Totals));
        Assert.Equal(["fail & co.yaml failure", "odd.yaml error", "pass.YML ", "skip.yaml skipped"],
            cases.Select(each => $"{Path.GetFileName(each.Attribute("name")!.Value)} {each.Elements().SingleOrDefault()?.Name}"));
        Assert.Contains("drum.pressure: wanted 2 bar, got 1.01325 bar", cases[0].Value);
        Assert.Equal(17, (int)cases[0].Attribute("line")!);
        Assert.Contains("1 passed, 2 failed, 1 skipped", outcome.Output);
        Assert.DoesNotContain('\e', outcome.Output);
    }

    [Fact]
    public void The_report_is_never_written_over_a_flowsheet()
    {
        var (one, other) = (Write("a.yaml", "warnings: []"), Write("b.yaml", "warnings: []"));

        Assert.Equal(2, Shell.RunLoaded("test", "--junit", one, other).ExitCode);
        Assert.Equal(File.ReadAllText(other), File.ReadAllText(one));
    }

    public void Dispose() => folder.Dispose();

    private string Write(string name, string entries) => folder.Write(name, $"{Sheets.Drum}expect:\n  {entries}\n");
}
