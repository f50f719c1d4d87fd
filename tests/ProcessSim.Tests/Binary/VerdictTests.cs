using static ProcessSim.Tests.Binary.ColumnSheet;

namespace ProcessSim.Tests.Binary;

public class VerdictTests
{
    private static readonly ColumnSheet Even = new(Mixture.Alpha(2.5), new SheetFeed(0.5));

    /// <summary>At α = 2.5 the vapor over bottoms of 0.05 is 0.11628, and the liquid under a distillate of 0.95 is 0.88372.</summary>
    [Theory]
    [InlineData("vapor", 0.116, false)]
    [InlineData("vapor", 0.117, true)]
    [InlineData("liquid", 0.883, true)]
    [InlineData("liquid", 0.884, false)]
    public void A_draw_must_lie_between_the_end_stages(string phase, double fraction, bool isOnAStage)
    {
        var sheet = Even.Making(0.95, 0.05)
            .With($"reflux_ratio: 3, side_draws: {{s: {{phase: {phase}, flow: 5 mol/s, composition: {{a: {fraction}}}}}}}");
        if (isOnAStage)
            sheet.Solve();
        else
            Assert.Contains("no stage holds", sheet.Fails("infeasible"));
    }

    [Theory]
    [InlineData(McCabeThiele, "total", "partial")]
    [InlineData(McCabeThiele, "partial", "open_steam")]
    [InlineData(PonchonSavarit, "total", "total")]
    [InlineData(PonchonSavarit, "partial", "partial")]
    public void A_reflux_flow_gives_the_column_that_its_ratio_gives(string type, string condenser, string reboiler)
    {
        var free = new ColumnSheet(Mixture.MethanolWater, new SheetFeed(0.4)) { Type = type }
            .With($"condenser: {condenser}, reboiler: {reboiler}");
        var built = free.With($"stages: 8, feed_stage: 5");
        var known = built.With($"reflux_ratio: 1.5, distillate_flow: 40 mol/s").Solve();
        var (top, bottom) = (known.Outlet("distillate"), known.Outlet("bottoms"));
        var mass = 60 * top.State.Model.MolarMass(condenser == "total" ? top.Composition : top.State.X);

        ColumnSheet[] others =
        [
            built.With($"reflux_flow: 60 mol/s, distillate_flow: 40 mol/s"),
            built.With($"reflux_flow: 60 mol/s, reflux_ratio: 1.5"),
            built.With($"reflux_flow: {mass} kg/s, boilup_ratio: {known.Of("boilup_ratio")}"),
            built.With($"reflux_flow: 60 mol/s, bottoms_composition: {{methanol: {bottom.Composition[0]}}}"),
            free.Making(top.Composition[0], bottom.Composition[0]).With($"reflux_flow: {mass} kg/s"),
        ];
        Assert.All(others, sheet => sheet.Solve().Of("reflux_ratio").IsNear(1.5, 1e-6));
    }

    [Theory]
    [InlineData(McCabeThiele)]
    [InlineData(PonchonSavarit)]
    [InlineData("ShortcutFUGColumn")]
    public void A_feed_with_more_hydrogen_than_dissolves_is_not_called_impossible(string type)
    {
        var mixture = new Mixture("hydrogen", "propane", "type: PengRobinson", "20 bar");
        var sheet = new ColumnSheet(mixture, new SheetFeed(0.3, "temperature: 290 K")) { Type = type }.Making(0.9, 1e-4);
        var result = sheet.With($"condenser: partial, reflux_ratio: 2").Run();

        Assert.DoesNotContain(result.Errors, error => error.Code != "not-converged");
        Assert.True(result.Status == SolveStatus.Solved, string.Join(' ', result.Errors));
        sheet.With($"reflux_ratio: 2").Fails("infeasible");
    }

    [Fact]
    public void A_reflux_flow_below_the_minimum_is_told_the_least_flow() =>
        Assert.Contains("minimum of 198 kmol/h", Even.Making(0.95, 0.05).With($"reflux_flow: 50 mol/s").Fails("infeasible"));

    [Fact]
    public void A_column_with_stages_to_spare_wastes_them_by_its_feed_stage()
    {
        var sheet = Even.Making(0.6, 0.3).With($"stages: 30");
        StageAudit.Check(sheet, sheet.Solve(), 1);
    }

    [Fact]
    public void Of_two_answers_the_one_with_less_reflux_is_taken()
    {
        var built = Even.With($"stages: 12, feed_stage: 6, boilup_ratio: 1.5");
        var purity = built.With($"reflux_ratio: 0.02").Solve().Outlet("bottoms").Composition[0];
        var asked = built.With($"bottoms_composition: {{a: {purity}}}").Solve();
        Assert.Contains(asked.Warnings, warning => warning.Code == "multiple-solutions");
        asked.Of("reflux_ratio").IsNear(0.02, 1e-5);
    }

    /// <summary>Measured, ethanol and water have no azeotrope below about 9 kPa. 2-Propanol and water keep theirs.</summary>
    [Fact]
    public void An_azeotrope_says_whether_another_pressure_moves_it_enough()
    {
        var near = new ColumnSheet(Mixture.EthanolWater, new SheetFeed(0.3)).Making(0.91, 0.01).With($"reflux_factor: 2");
        var pressure = System.Text.RegularExpressions.Regex.Match(near.Fails("infeasible"), @"At ([\d.]+ kPa) the").Groups[1].Value;
        near.With($"pressure: {pressure}").Solve();

        var far = new ColumnSheet(new("2-propanol", "water", "type: Nrtl"), new SheetFeed(0.3))
            .Making(0.999, 0.01).With($"reflux_factor: 2");
        Assert.Contains("No pressure from", far.Fails("infeasible"));
    }
}
