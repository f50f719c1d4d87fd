using System.Text.Json;

namespace ProcessSim.Tests.Release;

/// <summary>The release's flowsheets give the release's JSON and exit code, but for what tests/release/corrections.txt lists.</summary>
public class ReleasedResultTests
{
    private static readonly Correction[] Corrections =
    [
        .. from line in File.ReadLines(Repository.PathOf("tests/release/corrections.txt"))
           where line.Length > 0 && line[0] != '#'
           let parts = line.Split('|', StringSplitOptions.TrimEntries)
           from path in parts[1].Split(',', StringSplitOptions.TrimEntries)
           select new Correction(parts[0], path, parts[2]),
    ];

    public static TheoryData<string> Names => [.. FlowsheetNames];

    private static IEnumerable<string> FlowsheetNames =>
        Repository.Flowsheets("tests/release/flowsheets").Select(path => Path.GetFileNameWithoutExtension(path));

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_field_stays_with_its_value(string name)
    {
        var stem = Repository.PathOf($"tests/release/flowsheets/{name}");
        using var record = JsonDocument.Parse(File.ReadAllText($"{stem}.json"));
        var corrected = Corrections.Where(correction => correction.Flowsheet == name).Select(correction => correction.Path).ToList();

        var outcome = Shell.RunLoaded("run", $"{stem}.yaml", "--format", "json");

        Assert.True(record.RootElement.GetProperty("exit_code").GetInt32() == outcome.ExitCode, outcome.Error);
        using var result = JsonDocument.Parse(outcome.Output);
        var changes = ReleasedJson.Changes(record.RootElement.GetProperty("output"), result.RootElement).ToList();
        var broken = changes.FindAll(change => change.IsLost || !corrected.Exists(change.IsUnder));
        Assert.True(broken.Count == 0, $"{broken.Count} fields of {name} differ from the release:\n{string.Join('\n', broken.Take(12))}");
        Assert.All(corrected, path => Assert.True(changes.Exists(change => change.IsUnder(path)), $"{path} needs no correction"));
    }

    [Fact]
    public void Every_correction_is_explained_to_users()
    {
        var headings = File.ReadLines(Repository.PathOf("docs/upgrading.md"))
            .Where(line => line.StartsWith('#')).Select(line => line.TrimStart('#', ' ')).ToList();

        Assert.All(Corrections, correction => Assert.Contains(correction.Heading, headings));
        Assert.All(Corrections, correction => Assert.Contains(correction.Flowsheet, FlowsheetNames));
    }

    [Theory]
    [InlineData("""{"a": {"b": 1.0000001, "new": 2}, "list": [0, 100], "warnings": [{"code": "y"}, {"code": "x", "where": "u"}]}""", "")]
    [InlineData("""{"a": {"b": 1.00001}, "list": [1e-5, 100], "warnings": [{"code": "x", "where": "u"}]}""", "a.b")]
    [InlineData("""{"a": {}, "list": [0, 100, 3], "warnings": [{"code": "x", "where": "v"}]}""", "a.b list warnings.x")]
    [InlineData("""{"a": {"b": null}, "list": [0.01, 100]}""", "a.b list.0 warnings")]
    public void The_comparison_sees_what_is_lost_or_changed(string now, string paths)
    {
        using var was = JsonDocument.Parse("""{"a": {"b": 1}, "list": [0, 100], "warnings": [{"code": "x", "where": "u"}]}""");
        using var changed = JsonDocument.Parse(now);

        Assert.Equal(paths, string.Join(' ', ReleasedJson.Changes(was.RootElement, changed.RootElement).Select(change => change.Path)));
    }

    private sealed record Correction(string Flowsheet, string Path, string Heading);
}
