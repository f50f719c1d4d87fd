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

    private static int FeedStage(FlowsheetResult result) => (int)result.Number("column.feed_stage");

    private static double RefluxNeeded(int stages, int feed) =>
        Solve(Aromatics, $"{Products}, stages: {stages}, feed_stage: {feed}").Number("column.reflux_ratio");
}
