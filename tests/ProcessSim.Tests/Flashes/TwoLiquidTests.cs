using ProcessSim.Methods;
using static ProcessSim.Tests.PhaseEquilibrium.FlashTests;
using static ProcessSim.Tests.PhaseEquilibrium.SplittingMixtures;
using static ProcessSim.Tests.PhaseEquilibrium.StateChecks;

namespace ProcessSim.Tests.PhaseEquilibrium;

public sealed class TwoLiquidTests
{
    private const double Atmosphere = 101325;

    private static readonly Flash Ternary = Load("ethanol, benzene, water", $"Nrtl, pairs: [{EthanolBenzeneWater}]");

    [Theory]
    [InlineData(0)]
    [InlineData(1e-14)]
    [InlineData(1e-8)]
    public void A_binary_boils_at_one_temperature_whatever_is_specified_and_whatever_trace_it_holds(double ethanol)
    {
        double[] z = [ethanol, 0.5, 0.5 - ethanol];
        foreach (var vaporFraction in (double[])[0, 1e-9, 0.3, 0.7])
        {
            var state = Sound(Ternary.AtPV(z, Atmosphere, vaporFraction));
            Assert.Equal(2, state.LiquidCount);
            Assert.Equal(vaporFraction, state.VaporFraction, 1e-15);
            Assert.Equal(342.4473, state.Temperature, 0.01);
            Same(state, Sound(Ternary.AtPH(z, Atmosphere, state.Enthalpy!.Value)));
            Same(state, Sound(Ternary.AtPS(z, Atmosphere, state.Entropy!.Value)));
            Same(state, Sound(Ternary.AtTV(z, state.Temperature, vaporFraction)));
        }
    }

    [Fact]
    public void Tie_lines_shrink_to_the_plait_point_and_nothing_lies_below_any_of_them()
    {
        var triangle = new Triangle(Ternary.Model.Components);
        var states = new List<EquilibriumState>();
        var lines = triangle.TieLines(Ternary.AtTP([0.2, 0.4, 0.4], 300, Atmosphere), z =>
        {
            states.Add(Sound(Ternary.AtTP(z, 300, Atmosphere)));
            return states[^1];
        });

        Assert.InRange(lines.Min(line => Math.Abs(line.First.X[1] - line.Second.X[1])), 0, 0.02);
        Assert.All(states, state => Assert.InRange(BruteForce.Lowest(state, new Random(1)).Distance, -1e-9, 1));
    }

    [Fact]
    public void Both_liquids_together_have_the_enthalpy_and_volume_of_the_two()
    {
        var liquid = Ternary.AtPV([0.15, 0.45, 0.4], Atmosphere, 0.3).Liquid;
        var (light, heavy) = (liquid.Liquids[0], liquid.Liquids[1]);

        Assert.True(light.State.X[1] > heavy.State.X[1]);
        Assert.Equal(liquid.Liquids.Sum(each => each.Fraction * each.State.Enthalpy)!.Value, liquid.Enthalpy!.Value, 1e-8);
        Assert.Equal(liquid.Liquids.Sum(each => each.Fraction / each.State.Density)!.Value, 1 / liquid.Density!.Value, 1e-15);
        Assert.NotEqual(liquid.Model.Enthalpy(Phase.Liquid, liquid.Temperature, Atmosphere, liquid.X), liquid.Enthalpy.Value, 10.0);
    }

    [Fact]
    public void A_trace_in_water_keeps_its_digits()
    {
        const string Components = "n-pentane, n-hexane, n-heptane, toluene, n-octane, water";
        double[] x =
            [0.12292118674549961, 0.16040868890445809, 0.08204245820585855, 0.156780415610033, 0.11102822670410172, 0.36681902383004905];
        var state = Sound(Load(Components, Wet("PengRobinson", Components)).SplitLiquid(x, 357.6702713580122, 198206.29891201647));

        Assert.InRange(state.Liquids[1].State.X[4], 1e-30, 1e-12);
    }

    [Theory]
    [InlineData(413, 0, 2)]
    [InlineData(540, 1, 1)]
    public void A_dense_fluid_beside_water_is_named_as_it_would_be_alone(double t, double vapors, int liquids)
    {
        const string Components = "methane, n-heptane, water";
        var state = Sound(Load(Components, Wet("PengRobinson", Components)).AtTP([0.2, 0.2, 0.6], t, 2.5e7));

        Assert.Equal((vapors, liquids), (Math.Ceiling(state.VaporFraction), state.LiquidCount));
    }

    [Fact]
    public void A_dense_gas_over_a_liquid_is_not_its_own_first_bubble() => Assert.Throws<SimulationException>(
        () => Load("hydrogen, nitrogen, ammonia, argon", "PengRobinson").BubblePoint([0.45, 0.15, 0.3, 0.1], 3e7));

    [Fact]
    public void A_third_liquid_is_warned_of()
    {
        var result = Sim.Solve("""
            components: [n-heptane, aniline, water]
            properties: Unifac
            feeds:
              feed: {flow: 1 mol/s, composition: {n-heptane: 0.3, aniline: 0.3, water: 0.4}, temperature: 300 K, pressure: 1 atm}
            units:
              settler: {type: Decanter, feed: feed}
            """);

        Assert.Contains(result.Warnings, warning => warning.Code == "liquid-split" && warning.Message.Contains("third"));
    }

    [Theory]
    [InlineData("naphthalene: 0.1, toluene: 0.9", false)]
    [InlineData("naphthalene: 0.27, toluene: 0.73", false)]
    [InlineData("naphthalene: 0.7, toluene: 0.3", true)]
    public void A_solute_freezes_only_past_its_solubility(string composition, bool freezes)
    {
        // Toluene dissolves 0.29 of naphthalene at 25 °C.
        var result = Sim.Solve($$"""
            components: [naphthalene, toluene]
            properties: AntoineRaoult
            feeds:
              feed: {flow: 1 mol/s, composition: { {{composition}} }, temperature: 25 degC, pressure: 1 atm}
            units:
              pipe: {type: Mixer, feed: feed}
            """);

        Assert.Equal(freezes, result.Warnings.Any(warning => warning.Message.Contains("naphthalene would freeze")));
    }

    // The densities are CoolProp's, in kg/m³.
    [Theory]
    [InlineData(303.15, 1.5e7, 847.0)]
    [InlineData(293.15, 1e7, 856.3)]
    [InlineData(273.15, 2e7, 1020.5)]
    public void Compressed_carbon_dioxide_has_its_measured_density(double t, double p, double density)
    {
        var state = Load("carbon dioxide", "PengRobinson").AtTP([1], t, p);
        Assert.Equal(density, state.Density!.Value * 0.04401, 0.025 * density);
    }
}
