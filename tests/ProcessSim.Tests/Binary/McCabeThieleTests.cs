namespace ProcessSim.Tests.Binary;

public class McCabeThieleTests
{
    private static readonly ColumnSheet Even = new(Mixture.Alpha(2.5), new SheetFeed(0.5));
    private static readonly ColumnSheet Aromatic = new(Mixture.BenzeneToluene, new SheetFeed(0.4));

    [Fact]
    public void Total_reflux_follows_Fenske_to_an_impurity_of_1e_minus_24()
    {
        var result = Even.With($"total_reflux: true, stages: 120, distillate_flow: 50 mol/s").Solve();
        result.Outlet("bottoms").Composition[0].IsNear(Math.Pow(2.5, -60), 1e-6);
        result.Outlet("distillate").Composition[1].IsNear(Math.Pow(2.5, -60), 1e-6);
        Assert.Null(result.Raw("reflux_ratio"));
    }

    [Fact]
    public void Hundreds_of_stages_at_one_part_in_a_billion_match_Smokers_equation()
    {
        const double Alpha = 1.1, Impurity = 1e-9;
        var result = new ColumnSheet(Mixture.Alpha(Alpha), new SheetFeed(0.5))
            .With($"distillate_composition: {{b: {Impurity}}}, bottoms_composition: {{a: {Impurity}}}")
            .With($"reflux_factor: 1.2").Solve();
        var (r, s) = (result.Of("reflux_ratio"), result.Of("boilup_ratio"));
        var above = Smoker(Alpha, r / (r + 1), (1 - Impurity) / (r + 1), 1 - Impurity, 0.5);
        Assert.Equal(Math.Ceiling(above), result.Of("feed_stage"));
        Assert.Equal(above + Smoker(Alpha, (s + 1) / s, -Impurity / s, 0.5, Impurity), result.Of("stages_fractional"), 0.05);
        Assert.True(result.Of("stages") > 700);
    }

    [Theory]
    [InlineData("distillate_composition: {toluene: 0.05}, bottoms_composition: {toluene: 0.9}")]
    [InlineData("distillate_composition: {benzene: 0.95, toluene: 0.05}, bottoms_composition: {benzene: 0.1}")]
    [InlineData("distillate_composition: {benzene: 0.95}, distillate_flow: 35.294117647 mol/s")]
    [InlineData("bottoms_composition: {benzene: 0.1}, bottoms_flow: 64.705882353 mol/s")]
    [InlineData("distillate_recovery: {benzene: 0.838235294}, bottoms_recovery: {toluene: 0.970588235}")]
    [InlineData("bottoms_recovery: {benzene: 0.161764706}, distillate_composition: {benzene: 0.95}")]
    [InlineData("distillate_mass_composition: {benzene: 0.94154611}, bottoms_mass_composition: {toluene: 0.91391277}")]
    public void Every_spelling_of_the_products_gives_one_column(string products)
    {
        var expected = Aromatic.Making(0.95, 0.1).With($"reflux_ratio: 3").Solve().Of("stages_fractional");
        Aromatic.With($"{products}, reflux_ratio: 3").Solve().Of("stages_fractional").IsNear(expected, 1e-4);
    }

    [Fact]
    public void Reflux_and_boilup_together_fix_the_distillate_flow() =>
        Even.With($"distillate_composition: {{a: 0.95}}, reflux_ratio: 3, boilup_ratio: 2").Solve()
            .Outlet("distillate").Flow.IsNear(100.0 / 3);

    [Fact]
    public void A_vapor_feed_with_rich_bottoms_is_limited_by_zero_boilup()
    {
        var result = new ColumnSheet(Mixture.Alpha(4), new SheetFeed(0.5, "vapor_fraction: 1"))
            .Making(0.9, 0.3).With($"reflux_factor: 1.5").Solve();
        result.Of("min_reflux").IsNear(2);
        Assert.Equal("zero_boilup", result.Raw("pinch"));
    }

    [Fact]
    public void A_distillate_leaner_than_the_feeds_vapor_needs_no_reflux()
    {
        var result = Even.Making(0.65, 0.1).With($"reflux_ratio: 0").Solve();
        Assert.Equal((0, 1, "none"), (result.Of("min_reflux"), result.Of("feed_stage"), result.Raw("pinch")));
    }

    [Fact]
    public void A_bump_in_a_table_is_a_tangent_pinch_in_the_stripping_section()
    {
        var table = new Mixture(
            "a", "b", """type: Tabulated, pressure: 1 atm, interpolation: linear, table: "x,y\n0.2,0.24\n0.5,0.8" """);
        var result = new ColumnSheet(table, new SheetFeed(0.5)).Making(0.9, 0.05).With($"reflux_factor: 1.3").Solve();
        Assert.Equal("tangent", result.Raw("pinch"));
        result.Of("min_boilup").IsNear((0.2 - 0.05) / (0.24 - 0.2), 1e-6);
    }

    [Fact]
    public void Beyond_an_azeotrope_the_other_component_is_the_light_one()
    {
        var result =
            new ColumnSheet(Mixture.EthanolWater, new SheetFeed(0.97)).Making(0.93, 0.995).With($"reflux_factor: 1.3").Solve();
        result.Outlet("bottoms").Flow.IsNear(100 * (0.97 - 0.93) / (0.995 - 0.93));
        Assert.True(result.Outlet("bottoms").Temperature > result.Outlet("distillate").Temperature);
    }

    [Fact]
    public void Subcooled_reflux_acts_as_a_larger_saturated_one()
    {
        var sheet = Aromatic.Making(0.95, 0.05);
        var cold = sheet.With($"reflux_ratio: 2, reflux_subcooling: 30 K").Solve();
        var warm = sheet.With($"reflux_ratio: {cold.Of("internal_reflux_ratio")}").Solve();
        cold.Of("internal_reflux_ratio").IsNear(2 * (1 + (145.0 * 30 / 31_000)), 0.01);
        cold.Of("stages_fractional").IsNear(warm.Of("stages_fractional"));
        Assert.Equal(30, warm.Outlet("distillate").Temperature!.Value - cold.Outlet("distillate").Temperature!.Value, 1e-8);
    }

    [Fact]
    public void A_given_q_costs_the_heat_that_brings_the_feed_there()
    {
        var result = Even.Making(0.95, 0.05).With($"reflux_ratio: 3, q: 0.25").Solve();
        result.Of("feed_duty").IsNear(0.75 * 100 * 30e3);
        result.Of("reboiler_duty").IsNear(((4 * 50) - 75) * 30e3);
    }

    [Fact]
    public void A_stripper_and_a_rectifier_take_a_ratio_in_place_of_a_product()
    {
        var stripper = Even.With($"condenser: none, bottoms_composition: {{a: 0.02}}, boilup_ratio: 3").Solve();
        stripper.Outlet("distillate").Composition[0].IsNear((50 - (25 * 0.02)) / 75);
        stripper.Of("min_boilup").IsNear((0.5 - 0.02) / ((1.25 / 1.75) - 0.5));

        var rectifier = (Even with { Feeds = [new(0.5, "vapor_fraction: 1")] })
            .With($"reboiler: none, distillate_composition: {{a: 0.95}}, reflux_factor: 1.5").Solve();
        rectifier.Of("reflux_ratio").IsNear(1.5 * (0.95 - 0.5) / (0.5 - (0.5 / 1.75)));
        Assert.Equal(rectifier.Of("stages"), rectifier.Of("feed_stage"));
    }

    [Fact]
    public void A_dilute_stripper_follows_Kremser()
    {
        var result =
            new ColumnSheet(Mixture.Alpha(4), new SheetFeed(1e-8)).With($"condenser: none, stages: 6, boilup_ratio: 1").Solve();

        // Stripped over left is the product of the stripping factors, summed from the top: K V/L = 2 on a tray, K V/B = 4 last.
        const double Recovered = 2 + 4 + 8 + 16 + 32 + (32 * 4);
        var (distillate, bottoms) = (result.Outlet("distillate"), result.Outlet("bottoms"));
        (distillate.Flow * distillate.Composition[0] / (bottoms.Flow * bottoms.Composition[0])).IsNear(Recovered, 1e-6);
    }

    [Fact]
    public void One_rated_stage_is_a_flash()
    {
        var result = Even.With($"condenser: none, stages: 1, feed_stage: 1, distillate_flow: 50 mol/s").Solve();
        result.Outlet("bottoms").Composition[0].IsNear(1 / (1 + Math.Sqrt(2.5)));
    }

    [Fact]
    public void A_tall_column_brings_its_distillate_to_the_azeotrope_and_no_further()
    {
        var sheet = new ColumnSheet(new("2-propanol", "water", "type: Nrtl"), new SheetFeed(0.3));
        var distillate =
            sheet.With($"stages: 400, feed_stage: 380, reflux_ratio: 20, distillate_flow: 20 mol/s").Solve().Outlet("distillate");
        Assert.Equal(distillate.State.X[0], distillate.State.Y[0], 1e-9);
        Assert.InRange(distillate.Composition[0], 0.64, 0.72);
    }

    [Fact]
    public void Components_that_are_not_in_the_feed_are_ignored()
    {
        var sheet = Aromatic.Making(0.95, 0.05).With($"reflux_factor: 1.3");
        var result = Sim.Solve(
            sheet.ToString().Replace("[benzene, toluene]", "[o-xylene, toluene, methane, benzene]", StringComparison.Ordinal));
        result.Of("stages_fractional").IsNear(sheet.Solve().Of("stages_fractional"));
    }

    [Fact]
    public void An_overall_efficiency_gives_real_trays()
    {
        var result = Even.Making(0.95, 0.05).With($"reflux_ratio: 2, condenser: partial, overall_efficiency: 50 %").Solve();
        Assert.Equal(Math.Ceiling(2 * (result.Of("stages_fractional") - 2)), result.Of("real_trays"));
    }

    /// <summary>Smoker's (1938) count of the stages from one liquid down to another along y = m x + b.</summary>
    private static double Smoker(double alpha, double m, double b, double from, double to)
    {
        var (square, linear) = (m * (alpha - 1), m + (b * (alpha - 1)) - alpha);
        var half = -(linear + Math.CopySign(Math.Sqrt((linear * linear) - (4 * square * b)), linear)) / 2;
        var (k1, k2) = (half / square, b / half);
        var ratio = (from - k1) / (to - k1) * (to - k2) / (from - k2);
        return Math.Log(ratio) / Math.Log((1 + ((alpha - 1) * k2)) / (1 + ((alpha - 1) * k1)));
    }
}
