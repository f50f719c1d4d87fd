using static ProcessSim.Tests.Rigorous.Columns;

namespace ProcessSim.Tests.Rigorous;

public class DesignTests
{
    private const string Products = "distillate_recovery: {benzene: 0.98}, bottoms_recovery: {toluene: 0.98}";

    [Fact]
    public void No_column_with_a_stage_less_meets_the_specifications_at_that_reflux()
    {
        var design = Solve(Aromatics, $"{Products}, reflux_factor: 1.5");
        var (stages, feed, reflux) =
            ((int)design.Number("column.stages"), FeedStage(design), design.Number("column.reflux_ratio"));

        Close(1.5 * design.Number("column.min_reflux"), reflux);
        Assert.True(design.Stream("column.distillate").FlowOf(design.Components[0]) > 0.98 * 35 / 3.6);
        Assert.True(design.Stream("column.bottoms").FlowOf(design.Components[1]) > 0.98 * 35 / 3.6);
        Assert.True(RefluxNeeded(stages, feed) < reflux);
        Assert.All(Enumerable.Range(feed - 3, 7), other => Assert.True(RefluxNeeded(stages - 1, other) > reflux));
    }

    [Fact]
    public void Given_the_stages_it_finds_the_feed_stage_that_needs_least_reflux()
    {
        var design = Solve(Aromatics, $"{Products}, stages: 18");

        Assert.Equal(Enumerable.Range(5, 9).MinBy(feed => RefluxNeeded(18, feed)), FeedStage(design));
    }

    /// <summary>Column A of Skogestad and Morari (1988) makes these products at a reflux ratio of 5.41258.</summary>
    [Fact]
    public void It_finds_Skogestads_column()
    {
        var design = Solve(
            ConstantAlpha, "distillate_composition: {light: 0.99}, bottoms_composition: {light: 0.01}, reflux_ratio: 5.413");

        Assert.Equal((40, 20), ((int)design.Number("column.stages"), FeedStage(design)));
    }

    [Fact]
    public void A_factor_close_to_one_multiplies_the_true_minimum()
    {
        const string Settings =
            "distillate_composition: {benzene: 0.98}, bottoms_composition: {benzene: 0.02}, reflux_factor: 1.02";
        var mixture = BenzeneToluene.Replace("vapor_fraction: 0", "vapor_fraction: 0.001", StringComparison.Ordinal);

        var design = Solve(mixture, Settings);

        Close(
            Solve(mixture, Settings, "PonchonSavaritColumn").Number("column.min_reflux"),
            design.Number("column.min_reflux"),
            1e-3);
    }

    [Theory]
    [InlineData("condenser: partial, reflux_flow: 3000 kg/h")]
    [InlineData("condenser: vented, vent_flow: 2 kmol/h, reflux_factor: 1.3")]
    [InlineData("condenser: vented, stage_temperature: {1: 300 K}, reflux_ratio: 2")]
    [InlineData("condenser: vented, vent_flow: 2 kmol/h, stages: 14")]
    public void A_feed_with_hydrogen_is_designed_for_with_any_condenser(string settings)
    {
        const string Mixture = """
            components: [hydrogen, propane, n-butane, n-hexane]
            properties: {type: PengRobinson}
            feeds:
              feed:
                flows: {hydrogen: 1 kmol/h, propane: 10 kmol/h, n-butane: 30 kmol/h, n-hexane: 59 kmol/h}
                pressure: 10 bar
                temperature: 340 K
            """;

        var design = Solve(Mixture, $"bottoms_recovery: {{n-butane: 0.01}}, distillate_composition: {{n-hexane: 0.002}}, {settings}");

        Assert.InRange(design.Number("column.bottoms.flows.n-butane") * 3.6, 0.15, 0.3 + 1e-7);
        Assert.InRange(design.Number("column.distillate.composition.n-hexane"), 0.001, 0.002 + 1e-9);
        Assert.InRange(design.Number("column.min_reflux"), 0.1, design.Number("column.reflux_ratio"));
        Assert.InRange(design.Number("column.min_stages"), 3, design.Number("column.stages"));
    }

    [Fact]
    public void An_absorber_gets_the_fewest_stages_that_recover_enough()
    {
        const string Mixture = """
            components: [methane, propane, n-decane]
            properties: {type: PengRobinson}
            feeds:
              gas: {flows: {methane: 95 kmol/h, propane: 5 kmol/h}, pressure: 20 bar, temperature: 300 K}
              oil: {flows: {n-decane: 80 kmol/h}, pressure: 20 bar, temperature: 300 K}
            """;
        const string Ends = "condenser: none, reboiler: none";
        double Recovered(FlowsheetResult result) => result.Number("column.bottoms.flows.propane") * 3.6 / 5;

        var design = Solve(Mixture, $"{Ends}, bottoms_recovery: {{propane: 0.99}}", feed: "[gas, oil]");

        var fewer = (int)design.Number("column.stages") - 1;
        Assert.InRange(Recovered(design), 0.99, 1);
        Assert.InRange(Recovered(Solve(Mixture, $"{Ends}, stages: {fewer}, feed_stage: [{fewer}, 1]", feed: "[gas, oil]")), 0.9, 0.99);
    }

    /// <summary>Total reflux would wash the water out, so there are no minimum stages.</summary>
    [Fact]
    public void An_extractive_column_gets_its_solvent_above_its_feed()
    {
        const string Mixture = """
            components: [acetone, methanol, water]
            properties: {type: Nrtl}
            feeds:
              solvent: {flows: {water: 200 kmol/h}, pressure: 1 atm, temperature: 320 K}
              feed: {flows: {acetone: 50 kmol/h, methanol: 50 kmol/h}, pressure: 1 atm, temperature: 320 K}
            """;

        var design = Solve(
            Mixture,
            "distillate_composition: {acetone: 0.978}, bottoms_composition: {acetone: 0.0043}, reflux_ratio: 3.5",
            feed: "[solvent, feed]");

        Assert.InRange(design.Number("column.stages"), 15, 40);
        Assert.True(design.Number("column.feed_stage.1") < design.Number("column.feed_stage.2"));
        Assert.InRange(design.Number("column.min_reflux"), 0.5, 3.5);
        Assert.Null(design.Read("column.min_stages").Value);
    }

    [Fact]
    public void More_stages_than_a_loose_split_can_use_better_it_with_a_warning()
    {
        var design = Solve(BenzeneToluene, "distillate_composition: {benzene: 0.6}, bottoms_composition: {benzene: 0.3}, stages: 20");

        Assert.InRange(design.Number("column.reflux_ratio"), 0, 1e-3);
        Assert.Contains(design.Warnings, warning => warning.Message.Contains("fewer would do", StringComparison.Ordinal));
    }

    private static int FeedStage(FlowsheetResult result) => (int)result.Number("column.feed_stage");

    private static double RefluxNeeded(int stages, int feed) =>
        Solve(Aromatics, $"{Products}, stages: {stages}, feed_stage: {feed}").Number("column.reflux_ratio");
}
