using System.Text;
using System.Text.Json;
using ProcessSim.Tests.Sweeps;

namespace ProcessSim.Tests.Reporting;

public sealed class DiffTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_flowsheet_is_the_same_as_its_stored_result_in_any_encoding()
    {
        var plant = folder.Write("a.yaml", Study.Plant);
        var json = Shell.RunLoaded("run", plant, "--format", "json").Output;
        var stored = folder.Write("result.json", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(json)]);

        Assert.Equal(new Outcome(0, $"The results are the same, to within 1e-6.{Environment.NewLine}", ""),
            Shell.RunLoaded("diff", stored, plant));
    }

    [Fact]
    public void Changes_come_largest_first_with_their_units()
    {
        var changed = Changes(Study.Plant.Swap("reflux_factor: 1.3", "reflux_factor: 2.6"));

        var reflux = changed.Single(change => change.GetProperty("address").GetString() == "column.reflux_ratio");
        Assert.Equal(2, reflux.GetProperty("after").GetDouble() / reflux.GetProperty("before").GetDouble(), 1e-9);
        Assert.Equal("W",
            changed.Single(change => change.GetProperty("address").GetString() == "column.reboiler_duty").GetProperty("unit").GetString());
        Assert.Equal(changed.Max(change => change.GetProperty("relative").GetDouble()), changed[0].GetProperty("relative").GetDouble());
        Assert.DoesNotContain(changed, change => change.GetProperty("address").GetString()!.StartsWith("drum", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("1e-6", 1)]
    [InlineData("0.1%", 0)]
    public void The_tolerance_decides_the_exit_code(string tolerance, int code) =>
        Assert.Equal(code, Diff(Study.Plant.Swap("reflux_factor: 1.3", "reflux_factor: 1.3001"), "--tolerance", tolerance).ExitCode);

    [Fact]
    public void Added_parts_are_named_and_stay_text_in_Markdown()
    {
        var outcome =
            Diff($"{Study.Plant}  '@a|<b>*': {{type: Heater, feed: column.bottoms, temperature: 900 K}}\n", "--format", "markdown");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("- Added unit @\u2060a\\|&lt;b>\\* (Heater)", outcome.Output);
        Assert.Contains("- Added stream @\u2060a", outcome.Output);
    }

    [Fact]
    public void A_failure_is_a_difference_and_wrong_input_is_not()
    {
        var failed = Diff(Study.Plant.Swap("reflux_factor: 1.3", "reflux_ratio: 0.1"));

        Assert.Equal(1, failed.ExitCode);
        Assert.Contains("The status was solved, and is now failed", failed.Output);
        Assert.Contains("Added error infeasible", failed.Output);
        Assert.Equal(2, Diff(Study.Plant.Swap("reflux_factor", "reflex")).ExitCode);
    }

    [Fact]
    public void A_damaged_result_is_compared_or_refused()
    {
        var sound = Shell.RunLoaded("run", folder.Write("a.yaml", Study.Plant), "--format", "json").Output;
        var (stored, random) = (folder.Write("a.json", sound), new Random(3));
        string[] pieces = ["", "null", "[", "{}", "[1]", "1e999", "\"", "\"x\"", "true", "\\ud800"];
        for (var i = 0; i < (Seeded.IsFull ? 20_000 : 150); i++)
        {
            var lines = sound.Split('\n');
            var at = random.Next(lines.Length);
            lines[at] = lines[at].Split(':') is [var key, _] ? $"{key}: {pieces[random.Next(pieces.Length)]},"
                : pieces[random.Next(pieces.Length)];
            Assert.InRange(Shell.RunLoaded("diff", stored, folder.Write("b.json", string.Join('\n', lines))).ExitCode, 0, 2);
        }
    }

    private Outcome Diff(string after, params string[] options) =>
        Shell.RunLoaded(["diff", folder.Write("a.yaml", Study.Plant), folder.Write("b.yaml", after), .. options]);

    private List<JsonElement> Changes(string after) =>
        [.. JsonDocument.Parse(Diff(after, "--format", "json").Output).RootElement.GetProperty("changed").EnumerateArray()];
}
