using ProcessSim.Methods;
using ProcessSim.Tests.PhaseEquilibrium;
using static ProcessSim.Tests.PhaseEquilibrium.FlashTests;

namespace ProcessSim.Tests.Properties;

/// <summary>
/// The worked examples in the documentation of Caleb Bell's thermo, which takes the liquids from DDBST's problems P05.01.
/// </summary>
public sealed class PublishedValueTests
{
    private const double T = 343.15;
    private const string Nrtl =
        "Nrtl, pairs: [{components: [ethanol, water], b_ij: -61.02497993 K, b_ji: 673.23597673 K, alpha: 0.2974}]";

    private static readonly double[] X = [0.252, 0.748];

    [Theory]
    [InlineData(Nrtl, 1.93605165, 1.15366305)]
    [InlineData(
        "Wilson, pairs: [{components: [ethanol, water], a_ij: -1.870802677, a_ji: -0.118783536}]", 1.88149261, 1.16557749)]
    [InlineData(
        "Uniquac, pairs: [{components: [ethanol, water], a_ij: 0.087987469, a_ji: -0.982085968}]", 2.35875138, 1.24420934)]
    public void Activity_coefficients_of_ethanol_and_water(string type, double ethanol, double water)
    {
        var lnGamma = new double[2];
        ((ActivityModel)Load(Mixtures.UniquacEthanolWater, type).Model).LnActivity(T, X, lnGamma);
        Assert.Equal(ethanol, Math.Exp(lnGamma[0]), 1e-7);
        Assert.Equal(water, Math.Exp(lnGamma[1]), 1e-7);
    }

    [Fact]
    public void Excess_enthalpy_and_heat_capacity_of_ethanol_and_water()
    {
        var (real, ideal) = ((ActivityModel)Load("ethanol, water", Nrtl).Model, Load("ethanol, water", "AntoineRaoult").Model);
        Assert.Equal(582.964854, real.Enthalpy(Phase.Liquid, T, 1e5, X) - ideal.Enthalpy(Phase.Liquid, T, 1e5, X), 1e-5);
        Assert.Equal(1.23013908, real.ExcessHeatCapacity(T, X), 1e-7);
    }

    [Theory]
    [InlineData("PengRobinson", Phase.Liquid, 793860.838, 73468.552)]
    [InlineData("PengRobinson", Phase.Vapor, 436530.925, 358114.638)]
    [InlineData("SoaveRedlichKwong", Phase.Liquid, 817841.643, 72382.819)]
    [InlineData("SoaveRedlichKwong", Phase.Vapor, 442137.128, 361820.792)]
    public void Fugacities_of_nitrogen_and_methane(string type, Phase phase, double nitrogen, double methane)
    {
        const string Components =
            "{name: nitrogen, critical_temperature: 126.1 K, critical_pressure: 33.94 bar, acentric_factor: 0.04}, "
            + "{name: methane, critical_temperature: 190.6 K, critical_pressure: 46.04 bar, acentric_factor: 0.011}";
        var model = Load(Components, type + ", pairs: [{components: [nitrogen, methane], kij: 0}]").Model;
        var lnPhi = new double[2];
        model.LnFugacity(phase, 115, 1e6, [0.5, 0.5], lnPhi);
        Assert.Equal(nitrogen, 5e5 * Math.Exp(lnPhi[0]), 0.01);
        Assert.Equal(methane, 5e5 * Math.Exp(lnPhi[1]), 0.01);
    }
}
