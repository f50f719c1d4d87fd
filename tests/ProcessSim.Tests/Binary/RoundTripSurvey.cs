using static System.FormattableString;
using static ProcessSim.Tests.Binary.ColumnSheet;

namespace ProcessSim.Tests.Binary;

/// <summary>Rates a column, and asks for its products again: with the feed stages free, and as a design.</summary>
public class RoundTripSurvey
{
    /// <summary>The impurities are eased by this share, since a pinched column's are known only as well as its reflux.</summary>
    private const double Ease = 1e-4;

    [Fact]
    public void The_products_of_a_rated_column_are_never_called_impossible()
    {
        var tally = new RoundTripTally();
        Dice.Roll(25, dice =>
        {
            var (sheet, stages) = (AnyColumn(dice), (int)dice.LogBetween(4, 30));
            var rated = Rate(dice, sheet, stages);
            if (rated.Errors.Any(error => error.Message.Contains("condenser holds two liquids", StringComparison.Ordinal)))
                return;
            var (top, bottom) = (rated.Outlet("distillate").Composition[0], rated.Outlet("bottoms").Composition[0]);
            if (Math.Min(1 - top, bottom) < 1e-9 || top <= bottom)
                return;

            var reflux = rated.Of("reflux_ratio");
            var asked = sheet.Making(top - (Ease * (1 - top)), bottom * (1 + Ease));
            tally.Ask(asked.With($"stages: {stages}").ToString(), result => result.Of("reflux_ratio") <= reflux * (1 + 1e-3));
            tally.Ask(asked.With($"reflux_ratio: {reflux}").ToString(), result => result.Of("stages") <= stages);
        });
        tally.Check();
    }

    private static ColumnSheet AnyColumn(Dice dice)
    {
        var (mixture, leanest, richest) = dice.OneOf(
            (Mixture.Alpha(dice.LogBetween(1.2, 8)), 0.05, 0.95),
            (Mixture.BenzeneToluene, 0.05, 0.95),
            (Mixture.MethanolWater, 0.05, 0.95),
            (Mixture.EthanolWater, 0.03, 0.75),
            (Mixture.AcetoneChloroform, 0.45, 0.95),
            (Mixture.WaterButanol, 0.05, 0.6),
            (Mixture.PropanePentane, 0.05, 0.95),
            (new Mixture("methane", "ethane", "type: PengRobinson", "25 bar"), 0.05, 0.95));
        var feeds = Enumerable.Range(0, dice.OneOf(1, 1, 1, 2)).Select(_ => new SheetFeed(
            dice.Between(leanest, richest), Invariant($"vapor_fraction: {dice.OneOf(0, 1, dice.Between(0, 1))}"), dice.Between(20, 100)));
        var sheet = new ColumnSheet(mixture, [.. feeds]) { Type = dice.OneOf(McCabeThiele, PonchonSavarit) }
            .With($"condenser: {dice.OneOf("total", "partial")}, reboiler: {dice.OneOf("partial", "partial", "total", "open_steam")}");
        return dice.Whole(0, 4) > 0 ? sheet : sheet.With($"murphree_{dice.OneOf("vapor", "liquid")}: {dice.Between(0.4, 1)}");
    }

    /// <summary>With the feeds on any stages, and a reflux that leaves some boil-up.</summary>
    private static FlowsheetResult Rate(Dice dice, ColumnSheet sheet, int stages)
    {
        var feed = sheet.Feeds.Sum(each => each.Flow);
        var distillate = sheet.Feeds.Sum(each => each.Flow * each.Z) * dice.Between(0.5, 1.04);
        var isLiquid = sheet.Feeds.All(each => each.Condition == "vapor_fraction: 0");
        var reflux = (isLiquid ? 0 : (1.8 * feed / distillate) - 1) + dice.LogBetween(0.3, 10);
        dice.Subject = sheet
            .With($"stages: {stages}, feed_stage: [{string.Join(", ", sheet.Feeds.Select(_ => dice.Whole(2, stages - 1)))}]")
            .With($"reflux_ratio: {reflux}, distillate_flow: {distillate} mol/s");
        return dice.Subject.Run();
    }
}
