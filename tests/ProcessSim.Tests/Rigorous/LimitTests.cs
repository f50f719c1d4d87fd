using static ProcessSim.Tests.Rigorous.Columns;

namespace ProcessSim.Tests.Rigorous;

/// <summary>Designs of binary columns against Ponchon and Savarit's method, which shares no code with them.</summary>
public class LimitTests
{
    private const string Pure = "distillate_composition: {benzene: 0.98}, bottoms_composition: {benzene: 0.02}";
    private const string Spirit = "distillate_composition: {ethanol: 0.8}, bottoms_composition: {ethanol: 0.001}";

    [Theory]
    [InlineData(BenzeneToluene, Pure + ", reflux_factor: 1.3")]
    [InlineData(BenzeneToluene, Pure + ", reflux_ratio: 4, condenser: partial, q: 0")]
    [InlineData(BenzeneToluene, Pure + ", boilup_ratio: 3, reboiler: total, q: 1.3")]
    [InlineData(BenzeneToluene, Pure + ", reflux_flow: 100 kmol/h")]
    [InlineData(BenzeneToluene, Pure + ", reflux_factor: 1.3, reflux_subcooling: 20 K")]
    [InlineData(BenzeneToluene, "distillate_composition: {benzene: 0.9}, bottoms_composition: {benzene: 0.35}, q: 0, reflux_factor: 1.2")]
    [InlineData(Beer, Spirit + ", reflux_factor: 1.4")]
    [InlineData(Beer, "distillate_composition: {ethanol: 0.87}, bottoms_composition: {ethanol: 0.01}, reflux_factor: 1.2")]
    [InlineData(Beer, Spirit + ", reflux_factor: 1.5, reboiler: open_steam")]
    [InlineData(ConstantAlpha, "distillate_composition: {light: 0.99}, bottoms_recovery: {light: 0.01}, reflux_factor: 1.3")]
    public void The_limits_and_the_stages_are_those_of_stepping(string mixture, string settings)
    {
        var design = Solve(mixture, settings);
        var stepped = Solve(mixture, settings, mixture == ConstantAlpha ? "McCabeThieleColumn" : "PonchonSavaritColumn");

        Close(stepped.Number("column.min_reflux"), design.Number("column.min_reflux"), 2e-3);
        Assert.InRange(design.Number("column.stages") - stepped.Number("column.stages_fractional"), -0.2, 1.2);
        if (!settings.Contains("steam", StringComparison.Ordinal))
            Close(stepped.Number("column.min_stages"), design.Number("column.min_stages"), 0.015);
    }

    [Theory]
    [InlineData(Beer, "condenser: none, boilup_ratio: 0.4, bottoms_composition: {ethanol: 0.0001}")]
    [InlineData(Beer, "condenser: none, distillate_composition: {ethanol: 0.4}, bottoms_composition: {ethanol: 0.0001}")]
    [InlineData(Beer, "condenser: none, reboiler: open_steam, distillate_flow: 25 kmol/h, distillate_recovery: {ethanol: 0.999}")]
    [InlineData(BenzeneToluene, "reboiler: none, q: 0, reflux_ratio: 4, distillate_composition: {benzene: 0.99}")]
    [InlineData(BenzeneToluene, "reboiler: none, q: 0, reflux_factor: 1.3, distillate_composition: {benzene: 0.99}")]
    [InlineData(BenzeneToluene, "reboiler: none, q: 0, distillate_composition: {benzene: 0.99}, bottoms_composition: {benzene: 0.36}")]
    public void A_stripper_or_a_rectifier_has_the_stages_of_stepping(string mixture, string settings)
    {
        var (design, stepped) = (Solve(mixture, settings), Solve(mixture, settings, "PonchonSavaritColumn"));

        Assert.Equal(stepped.Number("column.stages"), design.Number("column.stages"));
        var isStripper = settings.Contains("condenser", StringComparison.Ordinal);
        Assert.Equal(isStripper ? 1 : design.Number("column.stages"), design.Number("column.feed_stage"));
    }

    [Fact]
    public void At_constant_volatility_the_minimum_reflux_is_Underwoods()
    {
        const string Mixture = """
            components: [a, b, c, d]
            properties: {type: ConstantAlpha, alpha: {a: 6, b: 2.5, c: 1, d: 0.3}}
            feeds: {feed: {flows: {a: 1 mol/s, b: 3 mol/s, c: 4 mol/s, d: 2 mol/s}, pressure: 1 atm, vapor_fraction: 0.4}}
            """;
        const string Settings = "distillate_recovery: {b: 0.99}, bottoms_recovery: {c: 0.98}, reflux_factor: 1.3";

        var (design, shortcut) = (Solve(Mixture, Settings), Solve(Mixture, Settings, "ShortcutFUGColumn"));

        Close(shortcut.Number("column.min_reflux"), design.Number("column.min_reflux"), 1e-3);
        Assert.InRange(design.Number("column.min_stages") - shortcut.Number("column.min_stages"), 0, 0.15);
    }

    [Theory]
    [InlineData(Aromatics, "distillate_recovery: {benzene: 0.99}, bottoms_recovery: {toluene: 0.99}")]
    [InlineData(Beer, "distillate_composition: {ethanol: 0.85}, bottoms_composition: {ethanol: 0.002}")]
    public void Every_factor_multiplies_one_minimum_and_more_reflux_never_needs_more_stages(string mixture, string products)
    {
        string[] factors = ["1.03", "1.08", "1.1", "1.12", "1.2", "1.5", "3", "30"];

        var designs = Array.ConvertAll(factors, factor => Solve(mixture, $"{products}, reflux_factor: {factor}"));

        var stages = Array.ConvertAll(designs, design => design.Number("column.stages"));
        Assert.Equal(stages.OrderDescending(), stages);
        Assert.Single(designs.Select(design => design.Number("column.min_reflux")).Distinct());
        Assert.Equal(Math.Ceiling(designs[^1].Number("column.min_stages")), stages[^1], 1.0);
    }
}
