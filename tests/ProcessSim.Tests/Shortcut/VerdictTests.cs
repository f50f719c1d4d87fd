using static System.FormattableString;
using static ProcessSim.Tests.Shortcut.Shortcuts;

namespace ProcessSim.Tests.Shortcut;

public sealed class VerdictTests
{
    [Theory]
    [InlineData("temperature: 340 K")]
    [InlineData("temperature: 450 K")]
    public void A_little_hydrogen_changes_the_design_little(string state)
    {
        FlowsheetResult With(double hydrogen) => Sim.Solve(Flowsheet(
            "hydrogen, propane, n-butane, n-hexane",
            "{type: PengRobinson}",
            Invariant($"hydrogen: {hydrogen}, propane: 0.1, n-butane: 0.3, n-hexane: {0.6 - hydrogen}"),
            "condenser: partial, distillate_recovery: {n-butane: 0.98}, bottoms_recovery: {n-hexane: 0.99}, reflux_factor: 1.3")
            .Swap("pressure: 1 atm, vapor_fraction: 0", $"pressure: 10 bar, {state}"));

        var (without, with) = (With(0), With(0.01));
        Assert.InRange(with.Number("column.min_stages") / without.Number("column.min_stages"), 0.9, 1.1);
        Assert.InRange(with.Number("column.min_reflux") / without.Number("column.min_reflux"), 0.75, 1.25);
    }

    [Fact]
    public void A_reflux_flow_is_the_ratio_times_the_distillate()
    {
        var known = Sim.Solve(Aromatics($"{SharpKeys}, reflux_ratio: 3"));
        var (stages, top) = (known.Number("column.stages_fractional"), known.Stream("column.distillate"));
        string[] others =
        [
            Invariant($"{SharpKeys}, reflux_flow: {3 * top.Flow} mol/s"),
            Invariant($"{SharpKeys}, reflux_flow: {3 * top.MassFlow} kg/s"),
            Invariant($"light_key: benzene, bottoms_recovery: {{toluene: 0.97}}, reflux_ratio: 3, reflux_flow: {3 * top.Flow} mol/s"),
        ];
        Assert.All(others, settings => Assert.Equal(stages, Sim.Solve(Aromatics(settings)).Number("column.stages_fractional"), 5));
    }

    [Fact]
    public void Of_two_splits_the_one_with_less_reflux_is_taken()
    {
        string Column(string products) => ConstantAlpha([4, 2, 1], [1, 1, 1], $"light_key: c1, heavy_key: c2, {products}, stages: 12");
        var known = Sim.Solve(Column("distillate_recovery: {c1: 0.2}, bottoms_recovery: {c2: 0.96}"));
        var (top, bottom) = (known.Number("column.distillate.composition.c2"), known.Number("column.bottoms.composition.c1"));

        var result = Sim.Solve(Column(Invariant($"distillate_composition: {{c2: {top}}}, bottoms_composition: {{c1: {bottom}}}")));

        Assert.Contains(result.Warnings, warning => warning.Code == "multiple-solutions");
        Assert.True(result.Number("column.reflux_ratio") <= known.Number("column.reflux_ratio") * (1 + 1e-9));
    }

    /// <summary>The rigorous column makes these products with 17 stages: acetone carries the keys past their azeotrope.</summary>
    [Fact]
    public void The_azeotrope_of_the_keys_is_no_proof_beside_a_third_component()
    {
        var result = Sim.Run(Flowsheet(
            "acetone, 2-propanol, water",
            "{type: Nrtl}",
            "acetone: 0.365, 2-propanol: 0.247, water: 0.388",
            "distillate_recovery: {2-propanol: 0.67708}, bottoms_recovery: {water: 0.75021}, reflux_ratio: 5"));
        Assert.DoesNotContain(result.Errors, error => error.Code == "infeasible");
    }

    /// <summary>The balance alone allows the middle component half of the distillate, and Fenske's equation less.</summary>
    [Theory]
    [InlineData(0.45, "not-converged")]
    [InlineData(0.55, "infeasible")]
    public void Only_the_material_balance_proves_a_split_impossible(double middle, string code)
    {
        var products = Invariant($"distillate_composition: {{c1: {middle}}}, bottoms_composition: {{c2: 0.45}}");
        var result = Sim.Run(ConstantAlpha([4, 2, 1], [1, 1, 1], $"light_key: c1, heavy_key: c2, {products}, stages: 30"));
        Assert.Equal(code, Assert.Single(result.Errors).Code);
    }
}
