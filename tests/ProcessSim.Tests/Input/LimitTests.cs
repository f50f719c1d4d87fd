using System.IO.Compression;

namespace ProcessSim.Tests.Input;

/// <summary>Input past a stated limit is refused by the real program, inside a heap of 256 MiB.</summary>
public class LimitTests
{
    private const string Table = "components: [a, b]\nproperties: {type: Tabulated, pressure: 1 atm, file: data}\n";

    private static readonly Dictionary<string, Func<TemporaryFolder, string>> Inputs = new()
    {
        ["size"] = _ => $"name: {new string('a', Limits.TextBytes)}",
        ["nesting"] = _ => $"a: {new string('[', 1_000_000)}",
        ["values"] = _ => $"a: [{Repeat(2_000_000, _ => "1, ")}]",
        ["aliases"] = _ => "a0: &a0 [x, x]\n" + Repeat(40, i => $"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n"),
        ["merges"] = _ => "a0: &a0 {x: 1}\n" + Repeat(40, i => $"a{i + 1}: &a{i + 1} {{<<: [*a{i}, *a{i}]}}\n"),
        ["components"] = _ => $"components: [{Repeat(Limits.Components + 1, i => $"c{i}, ")}]\nproperties: AntoineRaoult",
        ["units"] = _ => Sheets.Aromatics + Repeat(Limits.Units + 1, i => $"  u{i}: {{type: Mixer, feed: u{i + 1}.out}}\n"),
        ["errors"] = _ => Sheets.Aromatics + Repeat(20_000, i => $"  u{i}: {{type: Mixer, feed: v{i}.out}}\n"),
        ["rows"] = folder =>
            WithData(folder, file => file.Write(System.Text.Encoding.UTF8.GetBytes("x,y\n" + Repeat(1_900_000, _ => "0,0\n")))),
        ["archive"] = folder => WithData(folder, file =>
        {
            using var archive = new ZipArchive(file, ZipArchiveMode.Create);
            using var entry = archive.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open();
            entry.Write(new byte[2 * Limits.WorkbookBytes]);
        }),
    };

    public static TheoryData<string> Kinds => [.. Inputs.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Refuses_too_much(string kind)
    {
        using var folder = new TemporaryFolder();
        var command = Shell.Command("run", folder.Write("plant.yaml", Inputs[kind](folder)));
        command.Environment["DOTNET_GCHeapHardLimit"] = "0x10000000";

        var outcome = Shell.Run(command);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("error limit:", outcome.Error);
    }

    private static string Repeat(int count, Func<int, string> piece) => string.Concat(Enumerable.Range(0, count).Select(piece));

    private static string WithData(TemporaryFolder folder, Action<Stream> write)
    {
        using var file = File.Create(folder["data"]);
        write(file);
        return Table;
    }
}
