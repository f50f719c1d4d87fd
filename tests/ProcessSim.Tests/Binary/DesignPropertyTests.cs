using static System.FormattableString;
using static ProcessSim.Tests.Binary.ColumnSheet;

namespace ProcessSim.Tests.Binary;

public class DesignPropertyTests
{
    [Fact]
    public void At_equal_latent_heats_Ponchon_Savarit_equals_McCabe_Thiele() => Dice.Roll(40, dice =>
    {
        var sheet = dice.Subject = AnyDesign(dice, Mixture.Alpha(dice.Between(1.3, 5)))
            .With($"reflux_factor: {dice.Between(1.05, 3)}");
        var (overflow, enthalpy) = (sheet.Solve(), (sheet with { Type = PonchonSavarit }).Solve());
        string[] keys = ["min_reflux", "boilup_ratio", "stages_fractional", "condenser_duty", "reboiler_duty"];
        foreach (var key in keys)
            enthalpy.Of(key).IsNear(overflow.Of(key), 1e-6);
        Assert.Equal(overflow.Each("feed_stage"), enthalpy.Each("feed_stage"));
    });

    [Fact]
    public void At_constant_alpha_the_pinch_is_Underwoods() => Dice.Roll(50, dice =>
    {
        var (alpha, z, q) = (dice.Between(1.1, 4), dice.Between(0.2, 0.7), dice.Between(-0.3, 1.4));
        var top = 1 - dice.LogBetween(1e-9, 1e-2);
        dice.Subject = new ColumnSheet(Mixture.Alpha(alpha), new SheetFeed(z)).Making(top, dice.LogBetween(1e-9, 1e-2))
            .With($"q: {q}, reflux_factor: 1.2");

        // α z/(α - θ) + (1 - z)/(1 - θ) = 1 - q has one root between 1 and α.
        var theta = Methods.Roots.Find(t => (alpha * z / (alpha - t)) + ((1 - z) / (1 - t)) - 1 + q, 1 + 1e-12, alpha - 1e-12);
        dice.Subject.Solve().Of("min_reflux").IsNear((alpha * top / (alpha - theta)) + ((1 - top) / (1 - theta)) - 1, 1e-7);
    });

    [Fact]
    public void Stages_fall_as_reflux_rises_and_grow_without_end_at_its_minimum() => Dice.Roll(20, dice =>
    {
        var sheet = dice.Subject = AnyDesign(dice, AnyMixture(dice)) with { Type = dice.OneOf(McCabeThiele, PonchonSavarit) };
        var first = sheet.With($"reflux_factor: 1.002").Solve();
        var (least, stages) = (first.Of("min_reflux"), first.Of("stages_fractional"));
        foreach (var reflux in new[] { (1.1 * least) + 0.01, (2 * least) + 0.1, (20 * least) + 1 })
        {
            var fewer = sheet.With($"reflux_ratio: {reflux}").Solve().Of("stages_fractional");
            Assert.True(fewer < stages, $"{fewer} stages at R = {reflux}, after {stages}");
            stages = fewer;
        }

        Assert.True(stages > first.Of("min_stages") || sheet.Has("open_steam"));
        if (least > 0)
            Assert.Contains("below the minimum", sheet.With($"reflux_ratio: {0.998 * least}").Fails("infeasible"));
    });

    [Fact]
    public void A_design_fed_back_as_a_rating_returns_its_products() => Dice.Roll(15, dice =>
    {
        var (top, bottom) = (1 - dice.LogBetween(1e-9, 0.1), dice.LogBetween(1e-9, 0.1));
        var bare = new ColumnSheet(
            AnyMixture(dice), new SheetFeed(dice.Between(0.3, 0.6), Invariant($"vapor_fraction: {dice.Between(0, 1)}")))
        {
            Type = dice.OneOf(McCabeThiele, PonchonSavarit),
        };
        var sheet = dice.Subject = bare.Making(top, bottom);

        // A design has a fraction of a stage to spare, so lower the reflux until the steps fit exactly.
        var stages = sheet.With($"reflux_factor: {dice.Between(1.1, 1.5)}").Solve().Of("stages") + 1;
        var fitted = sheet.With($"stages: {stages}").Run();
        if (fitted.Errors is [var error] && error.Message.Contains("more sharply", StringComparison.Ordinal))
            return;
        var design = sheet.With($"reflux_ratio: {fitted.Of("reflux_ratio")}").Solve();
        Assert.InRange(design.Of("stages_fractional"), stages - 1e-3, stages + 1e-3);

        var rated = bare.With(
            $"stages: {stages}, feed_stage: {design.Of("feed_stage")}, reflux_ratio: {design.Of("reflux_ratio")}")
            .With($"distillate_flow: {design.Outlet("distillate").Flow} mol/s").Solve();
        rated.Outlet("distillate").Composition[1].IsNear(1 - top, 1e-4);
        rated.Outlet("bottoms").Composition[0].IsNear(bottom, 1e-4);
    });

    [Fact]
    public void No_feed_stage_beats_the_one_chosen() => Dice.Roll(20, dice =>
    {
        var sheet = dice.Subject = new ColumnSheet(AnyMixture(dice), new SheetFeed(dice.Between(0.3, 0.6)))
            .Making(0.99, 0.01).With($"q: {dice.Between(-0.2, 1.2)}, reflux_factor: {dice.Between(1.2, 3)}");
        var best = sheet.Solve();
        foreach (var stage in new[] { best.Of("feed_stage") - 1, best.Of("feed_stage") + 1 }.Where(stage => stage >= 1))
        {
            var moved = sheet.With($"feed_stage: {stage}").Run();
            Assert.True(moved.Errors is [{ Code: "infeasible" }] || moved.Of("stages_fractional") > best.Of("stages_fractional"));
        }
    });

    [Fact]
    public void The_order_of_components_and_of_feeds_does_not_matter() => Dice.Roll(20, dice =>
    {
        var sheet = dice.Subject = AnyDesign(dice, dice.OneOf(Mixture.BenzeneToluene, Mixture.MethanolWater))
            .With($"reflux_factor: 1.3");
        var mirrored = sheet with
        {
            Mixture = sheet.Mixture with { First = sheet.Mixture.Second, Second = sheet.Mixture.First },
            Feeds = [.. Enumerable.Reverse(sheet.Feeds).Select(feed => feed with { Z = 1 - feed.Z })],
        };
        var (expected, actual) = (sheet.Solve(), mirrored.Solve());
        actual.Of("stages_fractional").IsNear(expected.Of("stages_fractional"), 1e-6);
        Assert.Equal(Enumerable.Reverse(expected.Each("feed_stage")), actual.Each("feed_stage"));
    });

    private static Mixture AnyMixture(Dice dice) =>
        dice.OneOf(Mixture.Alpha(dice.Between(1.3, 5)), Mixture.BenzeneToluene, Mixture.MethanolWater, Mixture.PropanePentane);

    /// <summary>Up to three feeds, a draw, any ends and any efficiency, with only the reflux left to give.</summary>
    private static ColumnSheet AnyDesign(Dice dice, Mixture mixture)
    {
        var feeds = Enumerable.Range(0, dice.Whole(1, 3)).Select(_ => new SheetFeed(
            dice.Between(0.2, 0.75),
            Invariant($"vapor_fraction: {dice.OneOf(0, 1, dice.Between(0, 1))}"),
            dice.Between(40, 100)));
        var sheet = new ColumnSheet(mixture, [.. feeds]).Making(1 - dice.LogBetween(1e-6, 0.08), dice.LogBetween(1e-6, 0.05))
            .With($"condenser: {dice.OneOf("total", "partial")}")
            .With($"reboiler: {dice.OneOf("partial", "partial", "total", "open_steam")}");
        if (dice.Whole(0, 2) == 0)
        {
            var draw = Invariant($"phase: {dice.OneOf("liquid", "vapor")}, flow: {dice.Between(1, 6)} mol/s");
            sheet = sheet.With($"side_draws: {{side: {{{draw}, composition: {{{mixture.First}: {dice.Between(0.1, 0.85)}}}}}}}");
        }

        return dice.Whole(0, 2) > 0 ? sheet : sheet.With($"murphree_{dice.OneOf("vapor", "liquid")}: {dice.Between(0.4, 1)}");
    }
}
