using static System.FormattableString;
using static ProcessSim.Tests.Binary.ColumnSheet;

namespace ProcessSim.Tests.Binary;

/// <summary>Columns whose features get in one another's way.</summary>
public class AwkwardColumnTests
{
    [Theory]
    [InlineData(McCabeThiele, 1.3)]
    [InlineData(McCabeThiele, -0.2)]
    [InlineData(PonchonSavarit, 1.3)]
    [InlineData(PonchonSavarit, -0.2)]
    public void A_q_beyond_saturation_needs_no_heat_capacity(string type, double q)
    {
        var result = new ColumnSheet(Mixture.Alpha(2.5), new SheetFeed(0.5)) { Type = type }
            .Making(0.95, 0.05).With($"reflux_ratio: 4, q: {q}").Solve();
        result.Of("feed_duty").IsNear((1 - q) * 100 * 30e3);
        result.Of("boilup_ratio").IsNear(((5 * 50) - ((1 - q) * 100)) / 50);
        result.Of("reboiler_duty").IsNear(result.Of("boilup_ratio") * 50 * 30e3);
    }

    [Fact]
    public void Giving_a_cold_feed_its_own_q_changes_nothing()
    {
        var sheet = new ColumnSheet(Mixture.MethanolWater, new SheetFeed(0.4, "temperature: 20 degC")).WithEnthalpies()
            .Making(0.97, 0.02).With($"reflux_factor: 1.3");
        var found = sheet.Solve();
        var given = sheet.With($"q: {found.Of("q")}").Solve();
        Assert.Equal(0, given.Of("feed_duty"), 1e-2);
        given.Of("stages_fractional").IsNear(found.Of("stages_fractional"));
    }

    [Fact]
    public void With_open_steam_and_a_superheated_feed_the_minimum_reflux_needs_no_steam()
    {
        var sheet = new ColumnSheet(Mixture.Alpha(4), new SheetFeed(0.6)).Making(0.9, 0.4)
            .With($"reboiler: open_steam, q: -0.5");

        // With no steam D = 100 (0.6 - 0.4)/(0.9 - 0.4) = 40, and all the vapor is the feed's 150.
        sheet.With($"reflux_ratio: 6").Solve().Of("min_reflux").IsNear((150.0 / 40) - 1, 1e-7);
    }

    [Fact]
    public void A_reflux_factor_holds_where_the_products_move_with_the_reflux()
    {
        var result = new ColumnSheet(Mixture.EthanolWater, new SheetFeed(0.3, "vapor_fraction: 1"))
            .With($"reboiler: none, distillate_recovery: {{ethanol: 0.9}}, reflux_factor: 1.2").Solve();
        result.Of("reflux_ratio").IsNear(1.2 * result.Of("min_reflux"), 1e-7);
        Assert.InRange(result.Outlet("bottoms").Flow, 10, 90);
    }

    /// <summary>Its bottoms alone fix R/Rmin, at (z - x*)/(z - xB) = 1.43.</summary>
    [Fact]
    public void A_rectifier_is_not_shut_off_to_meet_a_reflux_factor() => Assert.Contains(
        "no reflux ratio was found",
        new ColumnSheet(Mixture.Alpha(2.5), new SheetFeed(0.5, "vapor_fraction: 1"))
            .With($"reboiler: none, bottoms_composition: {{a: 0.35}}, reflux_factor: 1.2").Fails("not-converged"));

    [Fact]
    public void A_rating_with_open_steam_finds_the_reflux_though_a_low_one_would_need_negative_steam()
    {
        var sheet = new ColumnSheet(Mixture.Alpha(1.85), new SheetFeed(0.6, "vapor_fraction: 1"))
            .With($"stages: 4, feed_stage: 2, reboiler: open_steam, distillate_flow: 12 mol/s");
        var purity = sheet.With($"reflux_ratio: 9").Solve().Outlet("distillate").Composition[0];
        var result = sheet.With($"distillate_composition: {{a: {purity}}}").Solve();
        result.Outlet("distillate").Composition[0].IsNear(purity);
        Assert.True(result.Of("steam_flow") > 0);
    }

    [Fact]
    public void Feeds_on_both_sides_of_an_azeotrope_are_rated_and_drawn()
    {
        SheetFeed[] feeds = [new(1e-3, "vapor_fraction: 1", 75), new(0.35, Flow: 80), new(0.55, "vapor_fraction: 0.8", 77)];
        var sheet = new ColumnSheet(Mixture.AcetoneChloroform, feeds)
            .With($"stages: 6, feed_stage: [6, 2, 2], condenser: partial, reboiler: none, reflux_ratio: 2");
        var result = Sim.Solve(sheet.ToString(), charts: true);
        Assert.True(result.Outlet("distillate").Composition[0] > result.Outlet("bottoms").Composition[0]);
        Assert.NotEmpty(result.Units[0].Charts);
    }

    [Fact]
    public void A_purity_close_to_the_best_that_the_column_can_do_is_found()
    {
        var result = new ColumnSheet(Mixture.Alpha(5.48873), new SheetFeed(0.3483, "vapor_fraction: 0.121"))
            .With($"stages: 5, feed_stage: 3, murphree_vapor: 0.9432, boilup_ratio: 16.567")
            .With($"bottoms_composition: {{a: 0.0008644}}").Solve();
        result.Outlet("bottoms").Composition[0].IsNear(0.0008644);
    }

    [Fact]
    public void A_feed_leaner_than_the_bottoms_enters_at_the_bottom()
    {
        var result = new ColumnSheet(Mixture.Alpha(2), new SheetFeed(0.7), new SheetFeed(0.1)).Making(0.9, 0.2)
            .With($"reflux_factor: 1.3").Solve();
        Assert.Equal(result.Of("stages"), result.Each("feed_stage")[1]);
        result.Outlet("distillate").Flow.IsNear(200 * (0.4 - 0.2) / (0.9 - 0.2));
    }

    [Fact]
    public void A_purity_that_two_distillate_flows_give_is_flagged()
    {
        SheetFeed[] feeds = [new(0.35, Flow: 20), new(0.56, "vapor_fraction: 1", 77), new(0.25, "vapor_fraction: 0.5", 24)];
        var sheet = new ColumnSheet(Mixture.MethanolWater, feeds)
            .With($"stages: 6, feed_stage: [4, 3, 2], condenser: partial, reflux_ratio: 23");
        var purity = sheet.With($"distillate_flow: 23 mol/s").Solve().Outlet("distillate").Composition[0];
        var result = sheet.With($"distillate_composition: {{methanol: {purity}}}").Solve();
        Assert.Contains("give distillate_flow", result.Warnings.Single(each => each.Code == "multiple-solutions").Message);
    }

    /// <summary>At first there is too little feed for the distillate flow that is asked for.</summary>
    [Theory]
    [InlineData(McCabeThiele, "distillate_composition: {benzene: 0.95}")]
    [InlineData(PonchonSavarit, "stages: 15, feed_stage: 7")]
    public void A_column_in_a_recycle_converges_from_an_empty_loop(string type, string settings)
    {
        var result = Sim.Solve(Invariant($$"""
            components: [benzene, toluene]
            properties: {type: AntoineRaoult}
            feeds:
              f: {flows: {benzene: 40 mol/s, toluene: 60 mol/s}, pressure: 1 atm, vapor_fraction: 0}
            units:
              mixer: {type: Mixer, feed: [f, tee.back]}
              column: {type: {{type}}, feed: mixer.out, {{settings}}, distillate_flow: 150 mol/s, reflux_ratio: 2}
              tee: {type: Splitter, feed: column.distillate, fractions: {back: 0.75, onward: rest} }
            """));
        result.Outlet("bottoms").Flow.IsNear(62.5, 1e-7);
        var (onward, bottoms) = (result.Stream("tee.onward"), result.Outlet("bottoms"));
        ((onward.Flow * onward.Composition[0]) + (bottoms.Flow * bottoms.Composition[0])).IsNear(40, 1e-7);
    }
}
