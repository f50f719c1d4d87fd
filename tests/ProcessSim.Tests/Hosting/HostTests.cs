using ProcessSim.Reporting;

namespace ProcessSim.Tests.Hosting;

public sealed class HostTests : IDisposable
{
    private const string Swept = Sheets.Drum + "sweep: {vary: {drum.temperature: [380 K, 382 K]}, report: [drum.vapor.flow]}";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void One_specification_can_replace_another_and_changed_numbers_stay()
    {
        var flowsheet = Sim.Load(Sheets.Drum).With("crude.flow", 10);

        var swapped = flowsheet.With("drum.temperature=", $"drum.vapor_fraction={Sheets.DrumVaporFraction}").Solve();

        Assert.Throws<InvalidFlowsheetException>(() => flowsheet.With("drum.vapor_fraction=0.5"));
        Assert.Equal(382, swapped.Number("drum.temperature"), 1e-4);
        Assert.Equal(10, swapped.Number("crude.flow"));
    }

    [Fact]
    public void A_sweep_of_changed_numbers_is_that_of_the_same_changes_as_text()
    {
        var flowsheet = Sim.Load(Swept);
        var changed = flowsheet.With(new Dictionary<string, double> { ["crude.flow"] = 10, ["drum.pressure"] = 1e5 }).ReadSweep();

        new SweepWriter().Write(changed, folder["numbers.csv"]);
        new SweepWriter().Write(flowsheet.With("crude.flow=36 kmol/h", "drum.pressure=1 bar").ReadSweep(), folder["text.csv"]);

        Assert.Equal(File.ReadAllText(folder["text.csv"]), File.ReadAllText(folder["numbers.csv"]));
        Assert.NotEqual(flowsheet.ReadSweep().Fingerprint, changed.Fingerprint);
    }

    [Theory]
    [InlineData("run --fromat json plant.yaml", "'--fromat'", "Did you mean '--format'?")]
    [InlineData("validate plant.yaml --verbos", "'--verbos'", "Did you mean '--verbose'?")]
    [InlineData("test . --junt=out.xml", "'--junt'", "Did you mean '--junit'?")]
    [InlineData("run -watch", "'-watch'", "Did you mean '--watch'?")]
    [InlineData("sweep plant.yaml --out a.csv --allow", "'--allow'", "Did you mean '--allow-failures'?")]
    [InlineData("describe --nonsense", "'--nonsense'", "processsim describe --help")]
    public void A_mistyped_option_is_named_and_not_taken_for_a_path(string line, string named, string hint)
    {
        var outcome = Shell.RunLoaded(line.Split(' '));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains($"there is no option {named}", outcome.Error);
        Assert.Contains(hint, outcome.Error);
    }

    [Fact]
    public void After_two_dashes_any_word_is_a_path() =>
        Assert.Contains("'--odd.yaml' does not exist", Shell.RunLoaded("run", "--", "--odd.yaml").Error);
}
