namespace ProcessSim.Tests.Binary;

public class RefusalTests
{
    private const string Products = "distillate_composition: {a: 0.95}, bottoms_composition: {a: 0.05}";

    private static readonly ColumnSheet Even = new(Mixture.Alpha(2.5), new SheetFeed(0.5));

    [Theory]
    [InlineData(Products + ", reflux_ratio: 1", "below the minimum of 1.1")]
    [InlineData(Products + ", reflux_ratio: 1.1", "at the minimum")]
    [InlineData(Products + ", reflux_factor: 1", "factor above 1")]
    [InlineData(Products + ", boilup_ratio: 2", "below the minimum of 2.1")]
    [InlineData(Products + ", reflux_ratio: 1.3, feed_stage: 2", "The best is feed_stage: 8")]
    [InlineData(Products + ", reflux_ratio: 30, feed_stage: 30", "before they reach the feed stage")]
    [InlineData(Products + ", condenser: none", "leaner distillate")]
    [InlineData(Products + ", condenser: none, q: 0", "no liquid runs down")]
    [InlineData(Products + ", reboiler: none, q: 0", "Take less distillate")]
    [InlineData(Products + ", reboiler: none", "no vapor rises")]
    [InlineData(Products + ", reboiler: open_steam, q: -2, reflux_ratio: 1", "of open steam")]
    [InlineData(Products + ", reflux_ratio: 2, murphree_vapor: 1e-5", "more than 10,000 stages")]
    [InlineData(Products + ", stages: 6", "more than 6.5285")]
    [InlineData(
        "stages: 4, reboiler: open_steam, distillate_composition: {a: 0.99}, bottoms_composition: {a: 1e-5}",
        "even at total reflux")]
    [InlineData(Products + ", reflux_ratio: 2, light_key: b", "a, not b, is the more volatile")]
    [InlineData(Products + ", reflux_ratio: 2, side_draws: {s: {flow: 1 mol/s, composition: {a: 0.99}}}", "must lie between")]
    [InlineData(Products + ", reflux_ratio: 2, side_draws: {s: {flow: 90 mol/s, composition: {a: 0.7}}}", "Draw less")]
    [InlineData("distillate_composition: {a: 0.4}, bottoms_composition: {a: 0.05}, reflux_ratio: 2", "more than 0.5 a")]
    [InlineData("distillate_composition: {b: 0.95}, bottoms_composition: {b: 0.05}, reflux_ratio: 2", "a is the more volatile")]
    [InlineData("distillate_composition: {a: 0.95}, distillate_flow: 60 mol/s, reflux_ratio: 2", "of a in the bottoms")]
    [InlineData("stages: 10, feed_stage: 5, reflux_ratio: 2, distillate_flow: 101 mol/s", "bottoms")]
    [InlineData("stages: 10, feed_stage: 5, reflux_ratio: 1, distillate_flow: 30 mol/s, q: 0", "negative boil-up")]
    [InlineData("stages: 10, feed_stage: 5, boilup_ratio: 0.5, distillate_flow: 60 mol/s", "negative reflux")]
    [InlineData("stages: 5, feed_stage: 3, reflux_ratio: 1, distillate_composition: {a: 0.999}", "they give from about")]
    [InlineData("stages: 30, feed_stage: 15, distillate_composition: {a: 0.6}, bottoms_composition: {a: 0.3}", "even with no reflux")]
    [InlineData(
        "stages: 9, feed_stage: 6, reflux_ratio: 1, distillate_flow: 10 mol/s, side_draws: {s: {stage: 2, flow: 30 mol/s}}",
        "under stage 2")]
    public void What_no_column_can_do_is_infeasible_with_the_reason(string settings, string reason) =>
        Assert.Contains(reason, Even.With($"{settings}").Fails("infeasible"));

    [Theory]
    [InlineData(Products, "Add reflux_ratio")]
    [InlineData("reflux_ratio: 2", "takes 3 specifications but has 1")]
    [InlineData(Products + ", reflux_ratio: 2, boilup_ratio: 2", "Remove one")]
    [InlineData(Products + ", reflux_ratio: 2, stages: 12", "or remove stages")]
    [InlineData(Products + ", distillate_flow: 50 mol/s", "already fix both products")]
    [InlineData(Products + ", reflux_ratio: 2, total_reflux: true", "infinite")]
    [InlineData(Products + ", reflux_ratio: 2, feed_stage: [3, 5]", "2 values for 1 feed")]
    [InlineData(Products + ", reflux_ratio: 2, murphree_vapor: 0.5, overall_efficiency: 0.5", "real ones already")]
    [InlineData(Products + ", reflux_ratio: 2, side_draws: {s: {flow: 1 mol/s, stage: 3}}", "needs stages and feed_stage")]
    [InlineData(Products + ", condenser: none, reflux_ratio: 2", "no condenser")]
    [InlineData("distillate_flow: 40 mol/s, bottoms_flow: 60 mol/s, reflux_ratio: 2", "fix the same thing")]
    [InlineData("distillate_flow: 40 mol/s, reflux_ratio: 2, boilup_ratio: 2", "follows from the reflux and the boil-up")]
    [InlineData("stages: 9, distillate_flow: 40 mol/s, reflux_factor: 2", "give reflux_ratio")]
    [InlineData("stages: 9, feed_stage: 4, condenser: none, boilup_ratio: 2", "Put a feed on stage 1")]
    public void Wrong_specifications_say_what_to_add_or_drop(string settings, string remedy) =>
        Assert.Contains(remedy, Even.With($"{settings}").Fails("specification"));

    [Fact]
    public void Either_kind_of_azeotrope_is_named_with_its_composition()
    {
        var top = new ColumnSheet(Mixture.EthanolWater, new SheetFeed(0.3)).Making(0.97, 0.01).With($"reflux_factor: 2");
        Assert.Matches(@"minimum-boiling azeotrope at 0\.(8[7-9]|90)\d* ethanol", top.Fails("infeasible"));
        var bottom = new ColumnSheet(Mixture.AcetoneChloroform, new SheetFeed(0.7)).Making(0.97, 0.05).With($"reflux_factor: 2");
        Assert.Matches(@"maximum-boiling azeotrope at 0\.3\d* acetone", bottom.Fails("infeasible"));
    }

    [Fact]
    public void A_third_component_in_the_feed_points_to_the_other_methods()
    {
        var yaml =
            new ColumnSheet(Mixture.BenzeneToluene, new SheetFeed(0.5)).Making(0.9, 0.1).With($"reflux_ratio: 2").ToString()
            .Replace("toluene]", "toluene, o-xylene]", StringComparison.Ordinal)
            .Replace("toluene: 0.5", "toluene: 0.4, o-xylene: 0.1", StringComparison.Ordinal);
        Assert.Contains("RigorousColumn", Assert.Single(Sim.Run(yaml).Errors).Hint);
    }
}
