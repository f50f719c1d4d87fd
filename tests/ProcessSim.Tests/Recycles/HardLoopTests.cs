using System.Text.Json;

namespace ProcessSim.Tests.Recycles;

public class HardLoopTests
{
    private const string Extraction = Sheets.Aromatics + """
          cut: {type: ComponentSeparator, feed: [crude, still.bottom], fractions: {benzene: 0.9, toluene: 0.5, o-xylene: 0}}
          still: {type: ComponentSeparator, feed: cut.bottom, fractions: {benzene: 1, toluene: 0.9, o-xylene: 0}}

        """;

    private static readonly string WithoutXylene =
        Extraction.Swap("benzene: 0.35, toluene: 0.35, o-xylene: 0.30", "benzene: 0.5, toluene: 0.5");

    /// <summary>A column whose stages are drums, with a total condenser and the bottom drum as reboiler.</summary>
    public static string Drums(string head, string feed, int count, int feedStage, double back, double boiled)
    {
        string Drum(int i) =>
            $"  d{i}: {{type: FlashDrum, pressure: 1 atm, {(i == count ? $"vapor_fraction: {boiled}" : "duty: 0")}, feed: ["
            + $"{(i == 1 ? "tee.back" : $"d{i - 1}.liquid")}{(i < count ? $", d{i + 1}.vapor" : "")}"
            + $"{(i == feedStage ? ", feed" : "")}]}}\n";

        return $$$"""
            {{{head}}}
            feeds:
              feed: {flows: {{{feed}}}, pressure: 1 atm, vapor_fraction: 0}
            units:
              condenser: {type: Heater, feed: d1.vapor, vapor_fraction: 0}
              tee: {type: Splitter, feed: condenser.out, fractions: {back: {{{back}}}, top: rest}}
            {{{string.Concat(Enumerable.Range(1, count).Select(Drum))}}}
            """;
    }

    [Theory]
    [InlineData("[benzene, toluene, o-xylene]", "AntoineRaoult", "{benzene: 3 mol/s, toluene: 4 mol/s, o-xylene: 3 mol/s}", 30, 0.8, 0.7)]
    [InlineData("[ethanol, water]", "Nrtl", "{ethanol: 2 mol/s, water: 8 mol/s}", 20, 0.75, 0.5)]
    public void A_column_of_drums_agrees_with_the_rigorous_one(
        string components, string package, string feed, int count, double back, double boiled)
    {
        var head = $"components: {components}\nproperties: {package}";
        var rigorous = Sim.Solve($$$"""
            {{{head}}}
            feeds:
              feed: {flows: {{{feed}}}, pressure: 1 atm, vapor_fraction: 0}
            units:
              column: {type: RigorousColumn, feed: feed, stages: {{{count}}}, feed_stage: {{{count / 2}}},
                       reflux_ratio: = {{{back}}} / (1 - {{{back}}}), boilup_ratio: = {{{boiled}}} / (1 - {{{boiled}}})}
            """);

        var drums = Sim.Solve(Drums(head, feed, count, count / 2, back, boiled));

        Assert.All(drums.Components,
            c => Assert.Equal(rigorous.Stream("column.distillate").FlowOf(c), drums.Stream("tee.top").FlowOf(c), 1e-5));
        Assert.InRange(drums.Recycles[0].Passes, 1, 150);
    }

    [Fact]
    public void A_solvent_loop_whose_units_cannot_work_empty_is_charged_from_its_make_up()
    {
        var result = Sim.Solve("""
            components: [benzene, o-xylene]
            properties: AntoineRaoult
            feeds:
              crude: {flows: {benzene: 10 mol/s}, temperature: 300 K, pressure: 1 atm}
              makeup: {flows: {o-xylene: 0.01 mol/s}, temperature: 300 K, pressure: 1 atm}
            units:
              column: {type: RigorousColumn, feed: [crude, makeup, column.bottoms], stages: 12, feed_stage: [6, 6, 6],
                       reflux_ratio: 1, bottoms_flow: 15 mol/s}
            """);

        Assert.Equal(0.01, result.Number("column.distillate.flows.o-xylene"), 1e-8);
    }

    [Fact]
    public void A_component_that_neither_enters_nor_leaves_is_named()
    {
        var result = Sim.Solve(WithoutXylene);

        var warning = Assert.Single(result.Warnings);
        Assert.Equal("multiple-solutions", warning.Code);
        Assert.Contains("neither takes in nor lets out o-xylene", warning.Message);
        Assert.Equal(0, result.Number("still.bottom.flows.o-xylene"));
    }

    [Fact]
    public void A_guess_fixes_its_amount()
    {
        var result = Sim.Solve(WithoutXylene
            + "recycles: {guesses: {still.bottom: {flows: {o-xylene: 7 mol/s}, temperature: 360 K, pressure: 2 bar}}}");

        Assert.Empty(result.Warnings);
        Assert.Equal(7, result.Number("still.bottom.flows.o-xylene"), 1e-7);
    }

    [Fact]
    public void An_absent_component_with_a_way_out_needs_no_word() =>
        Assert.Empty(Sim.Solve(WithoutXylene.Swap("toluene: 0.9, o-xylene: 0}", "toluene: 0.9, o-xylene: 0.0001}")).Warnings);

    [Fact]
    public void A_failed_loop_shows_its_last_pass_apart_from_the_results()
    {
        using var folder = new TemporaryFolder();

        var text = Shell.RunLoaded("run", folder.Write("a.yaml", Extraction), "--out", folder.Path).Output;

        var json = JsonDocument.Parse(File.ReadAllText(folder["result.json"])).RootElement;
        var pass = json.GetProperty("unconverged").GetProperty("last_passes")[0];
        Assert.Equal(["crude"], json.GetProperty("streams").EnumerateObject().Select(stream => stream.Name));
        Assert.Equal(30 / 3.6, pass.GetProperty("entering").GetProperty("o-xylene").GetDouble(), 1e-9);
        Assert.Equal(0, pass.GetProperty("leaving").GetProperty("o-xylene").GetDouble());
        Assert.True(pass.GetProperty("streams").GetProperty("still.bottom").GetProperty("flow").GetDouble() > 1e6);
        Assert.Matches(@"NOT CONVERGED: the last pass\n +These numbers are not a solution(?s:.*)o-xylene +30.000 +0 +30.000", text);
        Assert.Contains("NOT CONVERGED: the last pass", File.ReadAllText(folder["report.html"]));
    }
}
