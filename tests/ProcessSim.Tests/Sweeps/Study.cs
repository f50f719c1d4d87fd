using nietras.SeparatedValues;

namespace ProcessSim.Tests.Sweeps;

/// <summary>A flowsheet with a sweep section, in a folder of its own.</summary>
internal sealed class Study : IDisposable
{
    public const string Plant = Sheets.Drum + """
          column:
            type: ShortcutFUGColumn
            feed: drum.liquid
            light_key: benzene
            heavy_key: toluene
            distillate_recovery: {benzene: 0.98}
            bottoms_recovery: {toluene: 0.98}
            reflux_factor: 1.3

        """;

    /// <summary>240 cases, of which the 20 with a negative flow are not solved.</summary>
    public const string Grid = """
        vary:
          drum.temperature: {from: 378 K, to: 386 K, points: 20}
          crude.flow: {from: -5 kmol/h, to: 105 kmol/h, step: 10 kmol/h}
        report: [column.stages, column.reboiler_duty in kW]
        """;

    public Study(string section = Grid, string flowsheet = Plant) =>
        Flowsheet = Folder.Write("plant.yaml", $"{flowsheet}sweep:\n  {section.Replace("\n", "\n  ")}\n");

    public TemporaryFolder Folder { get; } = new();

    public string Flowsheet { get; }

    public string Out => Folder["out.csv"];

    public Outcome Sweep(params string[] options) => SweepTo("out.csv", options);

    public Outcome SweepTo(string name, params string[] options) =>
        Shell.RunLoaded(["sweep", Flowsheet, "--out", Folder[name], .. options]);

    /// <summary>What one undisturbed run on one thread writes.</summary>
    public byte[] Reference()
    {
        var outcome = SweepTo("reference.csv", "--threads", "1", "--allow-failures");
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return File.ReadAllBytes(Folder["reference.csv"]);
    }

    /// <summary>Sweeps, and reads the file with a CSV library. The first row is the header.</summary>
    public List<string[]> Rows(params string[] options)
    {
        var outcome = Sweep(["--allow-failures", .. options]);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        using var reader = Sep.New(',').Reader(o => o with { HasHeader = false, Unescape = true }).FromFile(Out);
        List<string[]> rows = [];
        foreach (var row in reader)
            rows.Add(row[..].ToStringsArray());
        return rows;
    }

    /// <summary>A column's values, without its header.</summary>
    public string[] Column(int index) => [.. Rows().Skip(1).Select(row => row[index])];

    public void Edit(string old, string replacement) =>
        File.WriteAllText(Flowsheet, File.ReadAllText(Flowsheet).Swap(old, replacement));

    public static void AssertRefused(Outcome outcome, string words)
    {
        Assert.True(outcome.ExitCode == 2, $"exit {outcome.ExitCode}: {outcome.Error}");
        Assert.Contains(words, outcome.Error);
    }

    public void Dispose() => Folder.Dispose();
}
