using static ProcessSim.Tests.Binary.ColumnSheet;

namespace ProcessSim.Tests.Binary;

/// <summary>Water and 1-butanol boil together at about 93 °C, with a vapor of 0.75 water over two liquids.</summary>
public class TwoLiquidTests
{
    private static readonly Mixture WaterButanol = Mixture.WaterButanol;

    [Theory]
    [InlineData(McCabeThiele, 0.3)]
    [InlineData(PonchonSavarit, 0.3)]
    [InlineData(PonchonSavarit, 0.68)]
    [InlineData(PonchonSavarit, 0.9)]
    [InlineData(McCabeThiele, 0.99)]
    public void A_rated_column_agrees_with_the_rigorous_one(string type, double water)
    {
        var sheet = new ColumnSheet(WaterButanol, new SheetFeed(water)) { Type = type }
            .With($"stages: 6, feed_stage: 3, reflux_ratio: 1, distillate_flow: {(water > 0.95 ? 3 : 25)} mol/s");
        var (binary, rigorous) = (sheet.Solve(), (sheet with { Type = "RigorousColumn" }).Solve());

        var tolerance = type == PonchonSavarit ? 1e-5 : 0.02;
        binary.Outlet("distillate").Composition[0].IsNear(rigorous.Outlet("distillate").Composition[0], tolerance);
        binary.Of("reboiler_duty").IsNear(rigorous.Of("reboiler_duty"), tolerance);
        Assert.DoesNotContain(binary.Warnings, warning => warning.Code == "liquid-split");
    }

    [Fact]
    public void A_design_steps_across_the_flat_part()
    {
        var result = new ColumnSheet(WaterButanol, new SheetFeed(0.68)).Making(0.74, 0.01).With($"reflux_factor: 1.5, q: 1.2").Solve();
        Assert.InRange(result.Of("stages"), 3, 15);
        Assert.Equal(2, result.Outlet("distillate").State.LiquidCount);
    }

    [Fact]
    public void Past_the_heteroazeotrope_the_remedy_is_a_decanter()
    {
        var error = new ColumnSheet(WaterButanol, new SheetFeed(0.3)).Making(0.9, 0.01).With($"reflux_ratio: 3").Fails("infeasible");
        Assert.Matches(@"azeotrope at 0\.7\d+ water and 9[23]\.", error);
        Assert.Contains("Decanter", error);
    }
}
