using static System.FormattableString;
using static ProcessSim.Tests.Binary.ColumnSheet;

namespace ProcessSim.Tests.Binary;

public class RatingPropertyTests
{
    [Fact]
    public void Every_stage_of_a_rated_column_balances() => Dice.Roll(16, dice =>
    {
        var (sheet, efficiency) = AnyColumn(dice);
        dice.Subject = sheet = AtAnyOperatingPoint(dice, sheet);
        StageAudit.Check(sheet, sheet.Solve(), efficiency);
    });

    [Fact]
    public void Any_pair_of_specifications_recovers_the_column_that_gave_them() => Dice.Roll(20, dice =>
    {
        // Few stages, so that neither end pinches and each specification pins the column down.
        var (sheet, efficiency) = AnyColumn(dice, mostStages: 9, withDraws: false);
        dice.Subject = AtAnyOperatingPoint(dice, sheet);
        var first = dice.Subject.Solve();
        var (top, bottom, name) = (first.Outlet("distillate"), first.Outlet("bottoms"), sheet.Mixture.First);
        var fed = sheet.Feeds.Sum(feed => feed.Flow * feed.Z);
        FormattableString reflux = $"reflux_ratio: {first.Of("reflux_ratio")}";
        FormattableString boilup = $"boilup_ratio: {first.Of("boilup_ratio")}";
        FormattableString topPurity = $"distillate_composition: {{{name}: {top.Composition[0]}}}";
        FormattableString bottomPurity = $"bottoms_composition: {{{name}: {bottom.Composition[0]}}}";
        FormattableString recovery = $"distillate_recovery: {{{name}: {top.Flow * top.Composition[0] / fed}}}";
        FormattableString flow = $"distillate_flow: {top.Flow} mol/s";
        var (a, b) = dice.OneOf(
            (reflux, boilup), (reflux, topPurity), (reflux, bottomPurity), (reflux, recovery),
            (boilup, flow), (boilup, topPurity), (boilup, bottomPurity),
            (topPurity, bottomPurity), (topPurity, flow), (recovery, topPurity));

        dice.Subject = sheet.With(a).With(b);
        var second = dice.Subject.Solve();
        StageAudit.Check(dice.Subject, second, efficiency);
        if (!sheet.Has("open_steam") && !second.Warnings.Any(warning => warning.Code == "multiple-solutions"))
            second.Outlet("distillate").Flow.IsNear(top.Flow, 1e-4);
    });

    private static (ColumnSheet Sheet, double Efficiency) AnyColumn(Dice dice, int mostStages = 24, bool withDraws = true)
    {
        var mixture = dice.OneOf(
            Mixture.Alpha(dice.LogBetween(1.1, 8)),
            Mixture.BenzeneToluene,
            Mixture.MethanolWater,
            Mixture.EthanolWater,
            Mixture.PropanePentane);
        var feeds = Enumerable.Range(0, dice.OneOf(1, 1, 2, 3)).Select(_ => new SheetFeed(
            dice.Between(0.05, 0.75),
            Invariant($"vapor_fraction: {dice.OneOf(0, 1, dice.Between(0, 1))}"),
            dice.Between(20, 100))).ToArray();
        var stages = (int)dice.LogBetween(4, mostStages);
        var sheet = new ColumnSheet(mixture, feeds) { Type = dice.OneOf(McCabeThiele, PonchonSavarit) }
            .With($"stages: {stages}, feed_stage: [{string.Join(", ", feeds.Select(_ => dice.Whole(2, stages - 1)))}]")
            .With($"condenser: {dice.OneOf("total", "partial")}")
            .With($"reboiler: {dice.OneOf("partial", "partial", "total", "open_steam")}");
        var draws = Enumerable.Range(0, withDraws ? dice.OneOf(0, 0, 1, 2) : 0).Select(i =>
            Invariant($"s{i}: {{phase: {dice.OneOf("liquid", "vapor")}, flow: {dice.Between(0.5, 2)} mol/s, ")
            + $"stage: {dice.Whole(2, stages - 1)}}}").ToArray();
        if (draws.Length > 0)
            sheet = sheet.With($"side_draws: {{{string.Join(", ", draws)}}}");
        var efficiency = dice.OneOf(1, 1, dice.Between(0.3, 1));
        return (efficiency == 1 ? sheet : sheet.With($"murphree_{dice.OneOf("vapor", "liquid")}: {efficiency}"), efficiency);
    }

    /// <summary>The distillate may be exactly the light component's feed. The reflux is enough for a boil-up.</summary>
    private static ColumnSheet AtAnyOperatingPoint(Dice dice, ColumnSheet sheet)
    {
        var feed = sheet.Feeds.Sum(each => each.Flow);
        var distillate = dice.OneOf(dice.Between(0.1, 0.75) * feed, sheet.Feeds.Sum(each => each.Flow * each.Z));
        var isLiquid = sheet.Feeds.All(each => each.Condition == "vapor_fraction: 0") && !sheet.Has("side_draws");
        var reflux = (isLiquid ? 0 : 2 * feed / distillate) + dice.LogBetween(0.3, 30);
        return sheet.With($"reflux_ratio: {reflux}, distillate_flow: {distillate} mol/s");
    }
}
