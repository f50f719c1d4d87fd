namespace ProcessSim.Tests.Binary;

public class PonchonSavaritTests
{
    private static readonly ColumnSheet Alcohol =
        new ColumnSheet(Mixture.MethanolWater, new SheetFeed(0.4, "temperature: 40 degC")).WithEnthalpies()
            .Making(0.97, 0.02);

    [Fact]
    public void The_poles_hold_the_duties_and_lie_in_line_with_the_feed()
    {
        var result = Alcohol.With($"reflux_factor: 1.4").Solve();
        var (top, bottom) = (result.Outlet("distillate"), result.Outlet("bottoms"));
        result.Of("delta_top").IsNear(top.Enthalpy!.Value - (result.Of("condenser_duty") / top.Flow));
        result.Of("delta_bottom").IsNear(bottom.Enthalpy!.Value - (result.Of("reboiler_duty") / bottom.Flow));
        var atFeed = double.Lerp(result.Of("delta_bottom"), result.Of("delta_top"), (0.4 - 0.02) / (0.97 - 0.02));
        atFeed.IsNear(result.Stream("f0").Enthalpy!.Value);
    }

    [Fact]
    public void With_straight_enthalpy_lines_it_is_McCabe_Thiele_in_moles_of_equal_latent_heat()
    {
        // Counting each mole of b twice makes the latent heats equal, and keeps the relative volatility.
        var rows = Enumerable.Range(0, 401).Select(i => i / 400.0).Select(x => (X: x, Y: 3 * x / (1 + (2 * x))))
            .Select(row => FormattableString.Invariant($"{row.X},{row.Y},0,{20 * (2 - row.Y)}"));
        var table = new Mixture(
            "a", "b", $"""type: Tabulated, pressure: 1 atm, table: "x,y,hL [kJ/mol],hV [kJ/mol]\n{string.Join("\\n", rows)}" """);
        var actual = new ColumnSheet(table, new SheetFeed(0.5)).WithEnthalpies()
            .Making(0.95, 0.05).With($"reflux_factor: 1.3").Solve();
        var expected = new ColumnSheet(Mixture.Alpha(3), new SheetFeed(Weighted(0.5)))
            .Making(Weighted(0.95), Weighted(0.05)).With($"reflux_factor: 1.3").Solve();

        actual.Of("min_reflux").IsNear(expected.Of("min_reflux"), 1e-6);
        Assert.Equal(expected.Profile("x.a"), actual.Profile("x.a").Select(Weighted), (a, b) => Math.Abs(a - b) < 1e-5);

        static double Weighted(double x) => x / (x + (2 * (1 - x)));
    }

    [Theory]
    [InlineData("-1 kJ/mol")]
    [InlineData("[{x: 0.8, enthalpy: -640 J/mol}, {x: 0.1, enthalpy: -360 J/mol}]")]
    public void A_heat_of_mixing_lowers_the_liquid_line(string mixing)
    {
        var sheet = new ColumnSheet(Mixture.Alpha(2.5), new SheetFeed(0.5)).WithEnthalpies()
            .Making(0.9, 0.1).With($"reflux_ratio: 2");
        var (plain, mixed) = (sheet.Solve(), sheet.With($"heat_of_mixing: {mixing}").Solve());
        foreach (var (x, enthalpy) in mixed.Profile("x.a").Zip(mixed.Profile("liquid_enthalpy")))
            (enthalpy - plain.Profile("liquid_enthalpy")[0]).IsNear(-4000 * x * (1 - x));

        // Unmixing 100 mol/s from -1000 to -360 J/mol takes heat.
        (mixed.Of("condenser_duty") + mixed.Of("reboiler_duty")).IsNear(100 * 640);
        mixed.Of("unbalanced_duty").IsNear(-100 * 640);
    }

    [Fact]
    public void Open_steam_brings_all_the_heat()
    {
        var result = Alcohol.With($"reflux_ratio: 2, reboiler: open_steam").Solve();
        var steam =
            Sim.Flash("components: [methanol, water]\nproperties: {type: Nrtl}").DewPoint([0, 1], 101_325).Enthalpy!.Value;
        var leaving =
            result.Outlet("distillate").EnthalpyFlow + result.Outlet("bottoms").EnthalpyFlow - result.Of("condenser_duty");
        (result.Of("steam_flow") * steam).IsNear((leaving - result.Stream("f0").EnthalpyFlow)!.Value);
        Assert.Equal(0, result.Of("reboiler_duty"));
    }

    [Fact]
    public void Without_enthalpies_it_says_what_to_add()
    {
        var sheet = new ColumnSheet(new("a", "b", "type: ConstantAlpha, alpha: 2"), new SheetFeed(0.5)).WithEnthalpies();
        Assert.Contains("latent_heat", sheet.Making(0.9, 0.1).With($"reflux_factor: 2").Fails("missing-data"));
    }
}
