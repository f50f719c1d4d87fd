using System.Globalization;
using static ProcessSim.Tests.Rigorous.Columns;

namespace ProcessSim.Tests.Rigorous;

public class SpecificationTests
{
    private const string Size = "stages: 14, feed_stage: 7, pressure_drop: 10 kPa";

    private static readonly FlowsheetResult Known = Solve(Alkanes, $"{Size}, reflux_ratio: 2, distillate_flow: 29 kmol/h");

    private static readonly Dictionary<string, string> Met = Describe();

    /// <summary>Every pair but those in which one follows from the other.</summary>
    public static TheoryData<string, string> Pairs()
    {
        var pairs = new TheoryData<string, string>();
        foreach (var (i, first) in Met.Keys.Index())
        {
            foreach (var second in Met.Keys.Skip(i + 1).Where(second => (first, second) != ("distillate_flow", "bottoms_flow")))
                pairs.Add(first, second);
        }

        return pairs;
    }

    /// <summary>Some pairs have a second answer, so the test is that both are met, to the digits of the text.</summary>
    [Theory]
    [MemberData(nameof(Pairs))]
    public void Any_pair_is_met(string first, string second)
    {
        var result = Solve(Alkanes, $"{Size}, {first}: {Met[first]}, {second}: {Met[second]}");

        var (wanted, actual) = (Values(Known), Values(result));
        Close(wanted[first].Value, actual[first].Value);
        Close(wanted[second].Value, actual[second].Value);
        Assert.InRange(result.Number("column.residual"), 0, 1e-8);
    }

    [Fact]
    public void An_extractive_column_takes_the_lower_of_two_refluxes()
    {
        const string Mixture = """
            components: [acetone, methanol, water]
            properties: {type: Nrtl}
            feeds:
              solvent: {flows: {water: 200 kmol/h}, pressure: 1 atm, temperature: 320 K}
              feed: {flows: {acetone: 50 kmol/h, methanol: 50 kmol/h}, pressure: 1 atm, temperature: 320 K}
            """;
        const string Products = "distillate_composition: {acetone: 0.9786489}, bottoms_composition: {acetone: 0.004270214}";

        var result = Solve(Mixture, $"stages: 40, feed_stage: [15, 28], {Products}", feed: "[solvent, feed]");

        Close(3.5, result.Number("column.reflux_ratio"), 1e-3);
    }

    [Fact]
    public void A_side_draw_by_mass_has_that_mass()
    {
        var draw = "side_draws: {side: {stage: 16, phase: vapor, flow: 900 kg/h}}";

        var result = Solve(Aromatics, $"stages: 20, feed_stage: 10, reflux_ratio: 2, distillate_flow: 35 kmol/h, {draw}");

        Close(0.25, result.Number("column.side.mass_flow"));
        Close(result.Profile("y.toluene")[15], result.Number("column.side.composition.toluene"));
    }

    [Theory]
    [InlineData("reflux_ratio: 2, distillate_flow: 30 kmol/h, stages: 20, feed_stage: 10")]
    [InlineData("distillate_recovery: {benzene: 0.98}, bottoms_recovery: {toluene: 0.98}, stages: 20, feed_stage: 10")]
    [InlineData("distillate_recovery: {benzene: 0.98}, bottoms_recovery: {toluene: 0.98}, reflux_factor: 1.3")]
    public void A_recycle_converges(string settings)
    {
        var result = Sim.Solve(Yaml(Aromatics, settings, feed: "mixer.out") + """
              mixer: {type: Mixer, feed: [feed, purge.back]}
              purge: {type: Splitter, feed: column.bottoms, fractions: {back: 0.4, out: rest}}
            """);

        Close(100 / 3.6, result.Number("column.distillate.flow") + result.Number("purge.out.flow"));
        if (settings.Contains("stages", StringComparison.Ordinal))
            Assert.InRange(result.Number("column.iterations"), 0, 1);
    }

    private static Dictionary<string, string> Describe() =>
        Values(Known)
            .ToDictionary(one => one.Key, one => string.Format(CultureInfo.InvariantCulture, one.Value.Form, one.Value.Value));

    private static Dictionary<string, (string Form, double Value)> Values(FlowsheetResult result)
    {
        double Of(string address) => result.Number($"column.{address}");
        var (top, bottom) = (result.Stream("column.distillate"), result.Stream("column.bottoms"));
        var pentaneMass = bottom.Flow * bottom.Composition[2] * result.Components[2].MolarMass!.Value;
        return new()
        {
            ["reflux_ratio"] = ("{0}", Of("reflux_ratio")),
            ["boilup_ratio"] = ("{0}", Of("boilup_ratio")),
            ["condenser_duty"] = ("{0} W", Of("condenser_duty")),
            ["reboiler_duty"] = ("{0} W", Of("reboiler_duty")),
            ["distillate_flow"] = ("{0} mol/s", top.Flow),
            ["bottoms_flow"] = ("{0} kg/s", Of("bottoms.mass_flow")),
            ["distillate_composition"] = ("{{n-butane: {0}}}", top.Composition[1]),
            ["bottoms_composition"] = ("{{propane: {0}}}", bottom.Composition[0]),
            ["bottoms_mass_composition"] = ("{{n-pentane: {0}}}", pentaneMass / Of("bottoms.mass_flow")),
            ["distillate_recovery"] = ("{{propane: {0}}}", top.Flow * top.Composition[0] / (30 / 3.6)),
            ["stage_temperature"] = ("{{5: {0} K}}", result.Profile("temperature")[4]),
        };
    }
}
