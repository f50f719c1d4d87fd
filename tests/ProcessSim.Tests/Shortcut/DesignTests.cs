using static System.FormattableString;
using static ProcessSim.Tests.Shortcut.Shortcuts;

namespace ProcessSim.Tests.Shortcut;

public sealed class DesignTests
{
    private const string Keys = "light_key: benzene, heavy_key: toluene";

    [Theory]
    [InlineData("molokanov")]
    [InlineData("eduljee")]
    public void Stages_fall_toward_their_minimum_as_reflux_rises(string fit)
    {
        var column = Sim.Load(Aromatics($"{SharpKeys}, reflux_factor: 2, gilliland: {fit}"));
        var stages = Enumerable.Range(-8, 30)
            .Select(power => column.With("column.reflux_factor", 1 + Math.Pow(2, power)).Solve())
            .Select(result => result.Number("column.stages_fractional")).ToArray();

        Assert.All(stages.Zip(stages.Skip(1)), pair => Assert.True(pair.Second < pair.First));
        Assert.Equal(column.Solve().Number("column.min_stages"), stages[^1], 1e-4);
    }

    [Theory]
    [InlineData("molokanov", 9)]
    [InlineData("molokanov", 60)]
    [InlineData("eduljee", 20)]
    public void Stages_reflux_and_boilup_are_three_names_for_one_design(string fit, int stages)
    {
        FlowsheetResult With(FormattableString setting) =>
            Sim.Solve(Aromatics($"{SharpKeys}, gilliland: {fit}, {Invariant(setting)}"));

        var design = With($"stages: {stages}");

        Assert.Equal(
            stages, With($"reflux_ratio: {design.Number("column.reflux_ratio"):R}").Number("column.stages_fractional"), 6);
        Assert.Equal(
            stages, With($"boilup_ratio: {design.Number("column.boilup_ratio"):R}").Number("column.stages_fractional"), 6);
    }

    [Theory]
    [InlineData("distillate_composition.benzene", "bottoms_composition.benzene")]
    [InlineData("distillate_composition.toluene", "bottoms_composition.benzene")]
    [InlineData("distillate_composition.o-xylene", "bottoms_composition.benzene")]
    [InlineData("distillate_composition.benzene", "distillate_flow")]
    [InlineData("bottoms_flow", "bottoms_composition.benzene")]
    public void Any_two_facts_about_the_products_give_the_same_design(string first, string second)
    {
        var known = Sim.Solve(Aromatics($"{SharpKeys}, reflux_factor: 1.3"));
        string Statement(string key) => (key.Split('.'), known.Number($"column.{key.Replace('_', '.')}")) switch
        {
            ([var setting, var component], var value) => Invariant($"{setting}: {{{component}: {value:R}}}"),
            (_, var value) => Invariant($"{key}: {value:R} mol/s"),
        };

        var result = Sim.Solve(Aromatics($"{Keys}, {Statement(first)}, {Statement(second)}, reflux_factor: 1.3"));

        Assert.Equal(known.Number("column.stages_fractional"), result.Number("column.stages_fractional"), 5);
        Assert.Equal(known.Number("column.reboiler_duty"), result.Number("column.reboiler_duty"), 1.0);
    }

    [Fact]
    public void Mass_specifications_are_met()
    {
        var result = Sim.Solve(
            Aromatics($"{Keys}, distillate_mass_composition: {{toluene: 1 ppm}}, distillate_flow: 2.3 kg/s, stages: 40"));
        var distillate = result.Stream("column.distillate");
        var toluene = result.Components[1];

        Assert.Equal(2.3, distillate.MassFlow!.Value, 9);
        Assert.Equal(1e-6, distillate.FlowOf(toluene) * toluene.MolarMass!.Value / 2.3, 14);
    }

    [Fact]
    public void A_partial_condenser_is_a_stage_and_condenses_only_the_reflux()
    {
        FlowsheetResult With(string condenser) => Sim.Solve(Flowsheet(
            "a, b",
            "{type: ConstantAlpha, alpha: 2.5, latent_heat: 30 kJ/mol}",
            "a: 0.5, b: 0.5",
            $"distillate_composition: {{a: 0.95}}, bottoms_composition: {{b: 0.95}}, reflux_ratio: 2, condenser: {condenser}, "
            + "overall_efficiency: 0.5"));

        var (total, partial) = (With("total"), With("partial"));

        Assert.Equal(-3 * 50 * 30e3, total.Number("column.condenser_duty"), 1e-3);
        Assert.Equal(-2 * 50 * 30e3, partial.Number("column.condenser_duty"), 1e-3);
        Assert.Equal(3 * 50 * 30e3, partial.Number("column.reboiler_duty"), 1e-3);
        Assert.Equal(total.Number("column.trays") - 1, partial.Number("column.trays"));
        Assert.Equal(total.Number("column.real_trays") - 2, partial.Number("column.real_trays"));
        Assert.Equal(total.Number("column.stages_fractional") / 2, total.Number("column.rectifying_stages"), 9);
    }

    [Fact]
    public void Components_of_one_phase_leave_whole_at_their_own_end()
    {
        var result = Sim.Solve(Flowsheet(
            "{name: nitrogen, phase: noncondensable}, benzene, toluene, {name: n-hexadecane, phase: nonvolatile}",
            "{type: AntoineRaoult}",
            "nitrogen: 0.02, benzene: 0.44, toluene: 0.44, n-hexadecane: 0.1",
            $"{SharpKeys}, reflux_factor: 1.3, condenser: partial",
            vaporFraction: 0.2));

        Assert.Equal(2 + (44 * 0.98) + (44 * 0.03), result.Number("column.distillate.flow"), 9);
        Assert.Equal(0, result.Number("column.bottoms.composition.nitrogen"));
        Assert.Equal(0, result.Number("column.distillate.composition.n-hexadecane"));
    }

    [Theory]
    [InlineData(SharpKeys, "specification", "nothing sets the reflux")]
    [InlineData(SharpKeys + ", reflux_ratio: 3, stages: 20", "specification", "a second time")]
    [InlineData(SharpKeys + ", reflux_ratio: 3, feed_stage: 5", "specification", "finds the feed stage")]
    [InlineData(SharpKeys + ", reflux_ratio: 3, reboiler: open_steam", "specification", "needs a reboiler")]
    [InlineData(SharpKeys + ", reflux_ratio: 1", "infeasible", "below the minimum")]
    [InlineData(SharpKeys + ", reflux_factor: 1", "infeasible", "too close to the minimum")]
    [InlineData(SharpKeys + ", boilup_ratio: 0.1", "infeasible", "boil-up ratio 0.1 is below")]
    [InlineData(SharpKeys + ", stages: 5", "infeasible", "even at total reflux")]
    [InlineData(SharpKeys + ", stages: 90, gilliland: eduljee", "not-converged", "molokanov")]
    [InlineData("distillate_flow: 30 mol/s, bottoms_flow: 70 mol/s, stages: 20", "specification", "follows from")]
    [InlineData("distillate_flow: 30 mol/s, bottoms_recovery: {toluene: 0.9}, stages: 20", "specification", "light_key")]
    [InlineData("distillate_recovery: {benzene: 0.4}, bottoms_recovery: {toluene: 0.5}, stages: 20", "infeasible", "share")]
    [InlineData(Keys + ", distillate_flow: 130 mol/s, bottoms_recovery: {toluene: 0.9}, stages: 20", "infeasible", "whole feed")]
    [InlineData(Keys + ", distillate_flow: 60 mol/s, distillate_composition: {benzene: 0.9}, stages: 9", "infeasible", "0.5.")]
    public void Refuses(string settings, string code, string words) => Sim.Run(Aromatics(settings)).Refusal(code, words);

    [Theory]
    [InlineData(0.95, false, "azeotrope")]
    [InlineData(0.8, true, "too far from constant")]
    public void Ethanol_and_water_are_doubted_or_refused(double purity, bool isSolved, string words)
    {
        var result = Sim.Run(Flowsheet(
            "ethanol, water",
            "{type: Nrtl}",
            "ethanol: 0.2, water: 0.8",
            Invariant(
                $"distillate_composition: {{ethanol: {purity}}}, bottoms_composition: {{ethanol: 0.01}}, reflux_ratio: 3")));

        Assert.Equal(isSolved, result.Status == SolveStatus.Solved);
        Assert.Contains(
            isSolved ? result.Warnings : result.Errors, finding => finding.Message.Contains(words, StringComparison.Ordinal));
    }

    [Fact]
    public void A_cold_feed_has_a_q_though_its_oil_leaves_it_no_dew_point()
    {
        var yaml = Flowsheet(
            "benzene, toluene, {name: n-hexadecane, phase: nonvolatile}",
            "{type: AntoineRaoult}",
            "benzene: 0.5, toluene: 0.499, n-hexadecane: 0.001",
            $"{SharpKeys}, reflux_factor: 1.3").Swap("vapor_fraction: 0", "temperature: 315 K");

        // The first bubble's latent heat is a few per cent short of the heat from bubble to dew point.
        var withoutOil = Sim.Solve(yaml.Swap("0.499, n-hexadecane: 0.001", "0.5")).Number("column.q");
        Assert.InRange((Sim.Solve(yaml).Number("column.q") - 1) / (withoutOil - 1), 1, 1.1);
    }

    [Fact]
    public void Products_that_only_the_mean_volatilities_allow_are_found()
    {
        static FlowsheetResult With(string products) => Sim.Solve(Flowsheet(
            "methanol, ethanol, water",
            "{type: Nrtl}",
            "methanol: 0.336, ethanol: 0.114, water: 0.55",
            $"light_key: ethanol, heavy_key: water, reflux_factor: 1.3, {products}"));

        var known = With("distillate_recovery: {ethanol: 0.9988}, bottoms_recovery: {water: 0.9999}");
        var impurity = known.Number("column.bottoms.composition.ethanol");
        var again = With(Invariant(
            $"distillate_flow: {known.Number("column.distillate.flow")} mol/s, bottoms_composition: {{ethanol: {impurity}}}"));

        Assert.Equal(known.Number("column.distillate.flow"), again.Number("column.distillate.flow"), 8);
        Assert.Equal(impurity, again.Number("column.bottoms.composition.ethanol"), 12);
    }

    [Fact]
    public void A_reboiler_that_would_have_to_cool_is_flagged()
    {
        var result = Sim.Solve(Flowsheet(
            "methane, ethane",
            "{type: PengRobinson}",
            "methane: 0.075, ethane: 0.925",
            "distillate_recovery: {methane: 0.9999}, bottoms_recovery: {ethane: 0.9999}, reflux_factor: 1.3")
            .Swap("pressure: 1 atm, vapor_fraction: 0", "pressure: 28 bar, temperature: 328 K"));

        Assert.True(result.Number("column.reboiler_duty") < 0);
        Assert.Contains("reboiler duty is negative", string.Join('\n', result.Warnings));
    }

    [Fact]
    public void Warns_only_outside_the_range_of_Gillilands_data()
    {
        Assert.Empty(Sim.Solve(Aromatics($"{SharpKeys}, reflux_factor: 1.3")).Warnings);
        Assert.Contains(
            "q is 0, not 0.28", Assert.Single(Sim.Solve(Aromatics($"{SharpKeys}, reflux_factor: 1.3, q: 0")).Warnings).Message);
    }
}
