using static ProcessSim.Tests.Rigorous.Columns;

namespace ProcessSim.Tests.Rigorous;

public class ExtractionTests
{
    [Fact]
    public void One_adiabatic_stage_is_a_decanter()
    {
        var result = Sim.Solve(Plant(0.2, 30, "stages: 1") + "\n  drum: {type: Decanter, feed: [again, more]}");

        Close(result.Number("drum.light.flow"), result.Number("column.light.flow"));
        Close(result.Number("drum.temperature"), result.Number("column.heavy.temperature"));
        Close(result.Number("drum.heavy.composition.acetone"), result.Number("column.heavy.composition.acetone"));
    }

    /// <summary>What stays behind is (E - 1)/(E^(N + 1) - 1), where E is the solute's flow in the extract over the raffinate's.</summary>
    [Fact]
    public void A_trace_follows_Kremser()
    {
        var (one, six) = (Sim.Solve(Plant(1e-6, 40, "stages: 1")), Sim.Solve(Plant(1e-6, 40, "stages: 6")));
        var factor = one.Number("column.light.flows.acetone") / one.Number("column.heavy.flows.acetone");

        Close((factor - 1) / (Math.Pow(factor, 7) - 1), 1 - six.Number("column.transferred.acetone"), 0.03);
    }

    /// <summary>Each stage, settled anew from what enters it, must give the profile's own liquids.</summary>
    [Theory]
    [InlineData(0.3, 10, 12)]
    [InlineData(0.45, 25, 8)]
    [InlineData(0.1, 2, 40)]
    [InlineData(0.1, 500, 60)]
    public void Rich_feeds_and_long_columns_converge(double acetone, double solvent, int stages)
    {
        var yaml = Plant(acetone, solvent, $"stages: {stages}, temperature: 300 K");
        var (result, flash) = (Sim.Solve(yaml), Sim.Flash(yaml));
        double[] Flows(string liquid, int j) =>
            [.. flash.Model.Components.Select(one => result.Profile($"{liquid}_flow")[j] * result.Profile($"{liquid}.{one.Name}")[j])];

        for (var j = 1; j < stages - 1; j++)
        {
            double[] entering = [.. Flows("heavy", j - 1).Zip(Flows("light", j + 1), (down, up) => down + up)];
            var settled = flash.SplitLiquid([.. entering.Select(flow => flow / entering.Sum())], 300, 101325);
            Close(result.Profile("light_flow")[j], settled.Liquids[0].Fraction * entering.Sum());
        }
    }

    [Fact]
    public void Three_components_get_a_triangle()
    {
        var chart = Sim.Solve(Plant(0.2, 30, "stages: 4"), charts: true).Units[0].Charts.Single(one => one.Name == "triangle");

        var gap = chart.Panels[0].Series.Single(series => series.Style == SeriesStyle.Area).Points;
        Assert.Equal(4, chart.Panels[0].Series.Count(series => series.Style == SeriesStyle.Line));
        Assert.InRange(gap.Max(point => point.X) - gap.Min(point => point.X), 0.98, 1);
    }

    [Theory]
    [InlineData(0.9, 10, "stages: 3", "dissolve in each other")]
    [InlineData(0.1, 30, "stages: 3, temperature: 380 K", "would boil")]
    public void Feeds_that_are_not_two_liquids_are_refused(double acetone, double solvent, string settings, string words) =>
        Assert.Contains(words, Assert.Single(Sim.Run(Plant(acetone, solvent, settings)).Errors).Message, StringComparison.Ordinal);

    [Fact]
    public void Exchanged_inlets_are_warned_of()
    {
        var exchanged = Plant(0.1, 30, "stages: 3").Replace("heavy: broth, light: solvent", "heavy: solvent, light: broth");

        Assert.Contains(Sim.Solve(exchanged).Warnings, warning => warning.Message.Contains("exchange", StringComparison.Ordinal));
    }

    private static string Plant(double acetone, double solvent, string settings) => FormattableString.Invariant($$"""
        {{TwoLiquidPairs.Header("acetone", "toluene", "water")}}
        feeds:
          broth: {flow: 100 kmol/h, composition: {acetone: {{acetone}}, water: {{1 - acetone}} }, pressure: 1 atm, temperature: 300 K}
          again: {flow: 100 kmol/h, composition: {acetone: {{acetone}}, water: {{1 - acetone}} }, pressure: 1 atm, temperature: 300 K}
          solvent: {flows: {toluene: {{solvent}} kmol/h}, pressure: 1 atm, temperature: 300 K}
          more: {flows: {toluene: {{solvent}} kmol/h}, pressure: 1 atm, temperature: 300 K}
        units:
          column: {type: ExtractionColumn, heavy: broth, light: solvent, {{settings}} }
        """);
}
