using ProcessSim.Methods;

namespace ProcessSim.Tests.Properties;

/// <summary>The parts of the composed models, against reference values and against each other.</summary>
public sealed class RealPropertyTests
{
    private static Flash Auto(string components) => Sim.Flash($"components: [{components}]");

    /// <summary>IAPWS-95 by CoolProp, from the liquid at 300 K and 1 bar: J/mol, J/(mol K) and mol/m³.</summary>
    [Theory]
    [InlineData(350, 1e5, 3769, 11.62, 54050)]
    [InlineData(450, 5e6, 11505, 30.81, 49568)]
    [InlineData(550, 1e7, 19927, 47.45, 42287)]
    [InlineData(580, 1e7, 22887, 52.69, 38803)]
    [InlineData(400, 1e5, 47160, 128.08, 30.397)]
    [InlineData(470, 1e6, 48784, 113.25, 271.77)]
    [InlineData(540, 4e6, 49508, 104.30, 1045.3)]
    [InlineData(586, 1e7, 47303, 94.49, 3032.4)]
    [InlineData(620, 1e7, 50417, 99.67, 2506.3)]
    [InlineData(773, 1e7, 58767, 111.80, 1692.2)]
    [InlineData(900, 4e6, 65287, 126.96, 543.48)]
    public void Water_and_steam_are_within_one_per_cent_of_IAPWS(double t, double p, double enthalpy, double entropy, double density)
    {
        // With a gas among the components the model is the equation of state, which must do as well.
        foreach (var (flash, z) in new (Flash, double[])[] { (Auto("water"), [1]), (Auto("water, methane"), [1, 0]) })
        {
            var (cold, state) = (flash.AtTP(z, 300, 1e5), flash.AtTP(z, t, p));
            Assert.Equal(enthalpy, (state.Enthalpy - cold.Enthalpy)!.Value, 0.01 * enthalpy);
            Assert.Equal(entropy, (state.Entropy - cold.Entropy)!.Value, 0.01 * entropy);
            Assert.Equal(density, state.Density!.Value, 0.01 * density);
        }
    }

    [Fact]
    public void Unifac_matches_thermo()
    {
        var model = (ActivityModel)Sim.Flash("components: [acetone, ethanol, toluene, ethyl acetate]\nproperties: Unifac").Model;
        double[] x = [0.2, 0.3, 0.35, 0.15], lnGamma = new double[4], expected = [1.08353381, 1.68430921, 1.44249221, 1.04720420];
        model.LnActivity(335, x, lnGamma);
        Assert.Equal(expected, lnGamma.Select(Math.Exp), (a, b) => Math.Abs(a - b) < 1e-7);
        Assert.Equal(1387.053, Excess.Enthalpy(model, 335, x), 1e-2);
        Assert.Equal(8.84424, model.ExcessHeatCapacity(335, x), 1e-4);
    }

    /// <summary>The usual values at 25 °C, in bar.</summary>
    [Theory]
    [InlineData("oxygen", 44_000)]
    [InlineData("nitrogen", 86_500)]
    [InlineData("hydrogen", 71_000)]
    [InlineData("methane", 40_000)]
    [InlineData("carbon dioxide", 1_650)]
    [InlineData("air", 73_000)]
    [InlineData("chlorine", 620)]
    public void A_gas_dissolves_in_water_as_measured_by_either_model(string gas, double henry)
    {
        foreach (var package in new[] { "{type: Auto}", $"{{type: Unifac, henry: [{gas}]}}" })
        {
            var state = Sim.Flash($"components: [{gas}, water]\nproperties: {package}").AtTP([0.5, 0.5], 298.15, 1e5);
            Assert.Equal(henry, state.Y[0] / state.X[0], 0.1 * henry);
        }
    }

    [Fact]
    public void A_users_Henry_constants_mix_by_their_logarithms()
    {
        var flash = Sim.Flash("""
            components: [gas, methanol, water]
            properties:
              type: AntoineRaoult
              henry: [gas]
              henry_constants:
                - {components: [gas, methanol], constant: 1000 bar}
                - {components: [gas, water], constant: 4000 bar, at: 300 K, b: -1500 K}
            """);
        var lnK = new double[3];
        flash.Model.LnK(320, 1e5, [0, 0.5, 0.5], [1, 0, 0], lnK, []);
        Assert.Equal(Math.Sqrt(1000 * 4000 * Math.Exp(-1500 * ((1 / 320.0) - (1 / 300.0)))), Math.Exp(lnK[0]), 1e-6);
    }

    /// <summary>The equilibrium 2 A = A₂, solved by hand.</summary>
    [Fact]
    public void Acetic_acid_vapor_is_as_dense_as_its_dimers_make_it()
    {
        var (t, p) = (400.0, 2e4);
        var kp = Math.Pow(10, -10.4205 + (3166 / t)) * p / 133.322;
        var monomers = (Math.Sqrt(1 + (4 * kp)) - 1) / (2 * kp);
        var density = Auto("acetic acid").AtTP([1], t, p).Density!.Value;
        Assert.Equal(2 - monomers, density * PropertyModel.GasConstant * t / p, 0.015);
    }

    [Theory]
    [InlineData("ethanol, water, toluene")]
    [InlineData("acetone, chloroform, methanol")]
    public void A_gas_in_the_flowsheet_does_not_change_the_liquids(string liquids)
    {
        var (alone, withGas) = (Auto(liquids).OneLiquid, Auto($"{liquids}, nitrogen").OneLiquid);
        Assert.Equal((ModelKind.Nonideal, ModelKind.EquationOfState), (alone.Model.Kind, withGas.Model.Kind));
        var (first, second) = (alone.AtTV([0.7, 0.1, 0.2], 320, 0), withGas.AtTV([0.7, 0.1, 0.2, 0], 320, 0));
        Assert.Equal(first.Pressure, second.Pressure, 0.01 * first.Pressure);
        Assert.Equal(first.Y[0], second.Y[0], 0.004);
        Assert.Equal(first.Enthalpy!.Value, second.Enthalpy!.Value, 100.0);
    }

    [Theory]
    [InlineData("propylene", 230)]
    [InlineData("propane", 330)]
    [InlineData("carbon dioxide", 280)]
    [InlineData("methanol", 290)]
    [InlineData("triethylene glycol", 470)]
    public void The_equation_of_state_has_each_vapor_pressure(string name, double t)
    {
        var flash = Sim.Flash($"components: [{name}]\nproperties: PolarPengRobinson");
        Assert.Equal(flash.Model.Components[0].LnVaporPressure!.At(t), Math.Log(flash.AtTV([1], t, 0).Pressure), 0.004);
    }

    [Fact]
    public void Cold_water_never_turns_to_vapor_under_pressure()
    {
        var flash = Auto("water, ethanol");
        for (var p = 1e5; p < 1e9; p *= 2)
            Assert.Equal(0, flash.AtTP([0.8, 0.2], 300, p).VaporFraction);
    }
}
