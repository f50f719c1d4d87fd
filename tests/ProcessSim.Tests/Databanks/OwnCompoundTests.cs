namespace ProcessSim.Tests;

public class OwnCompoundTests
{
    private const string Ester = "{name: mine, formula: CH3COO(CH2)3CH3, groups: {ch3: 1, CH2: 3, CH3COO: 1}, boiling_point: 399.2 K}";

    [Fact]
    public void EstimatesAreNearTheMeasuredValuesOfTheSameCompound()
    {
        var (own, real) = (Read(Ester), Read("n-butyl acetate"));

        Assert.Equal(1, own.MolarMass!.Value / real.MolarMass!.Value, 1e-4);
        Assert.Equal(1, own.CriticalTemperature!.Value / real.CriticalTemperature!.Value, 0.02);
        Assert.Equal(Math.Log(101325), own.LnVaporPressure!.At(399.2), 1e-9);
        Assert.Equal(real.LnVaporPressure!.At(340), own.LnVaporPressure.At(340), 0.08);
        Assert.Equal(real.GibbsEnergyOfFormation!.Value, own.GibbsEnergyOfFormation!.Value, 10000.0);
        Assert.Equal(1, own.LatentHeat!.At(350) / real.LatentHeat!.At(350), 0.04);
        Assert.Equal(1, own.IdealGasEnthalpy!.At(500) / real.IdealGasEnthalpy!.At(500), 0.05);
        Assert.Equal(1, own.LiquidDensity!.At(300) / real.LiquidDensity!.At(300), 0.04);
        Assert.Equal(1, own.LiquidViscosity!.At(300) / real.LiquidViscosity!.At(300), 0.25);
        Assert.Equal(1, own.SurfaceTension!.At(300) / real.SurfaceTension!.At(300), 0.1);
        Assert.Equal(1, own.VaporViscosity!.At(400) / real.VaporViscosity!.At(400), 0.15);
    }

    [Fact]
    public void AWarningListsWhatWasEstimatedAndGivenValuesStand()
    {
        var result = Sim.Solve(Sheet(Ester.Replace("K}", "K, latent_heat: 40 kJ/mol}")));

        var warning = Assert.Single(result.Warnings, warning => warning.Code == "estimated-parameters");
        Assert.Contains("vapor pressure", warning.Message);
        Assert.DoesNotContain("latent heat", warning.Message);
        Assert.Equal(40000, Read(Ester.Replace("K}", "K, latent_heat: 40 kJ/mol}")).LatentHeat!.At(399.2), 1e-6);
    }

    [Fact]
    public void GroupsThatMissPartOfTheFormulaAreSuspect() =>
        Assert.Contains(Sim.Run(Sheet(Ester.Replace("CH2: 3", "CH2: 2"))).Warnings, warning => warning.Code == "suspect-data");

    [Theory]
    [InlineData("CH3COO(CH2)3CH3", "C6H12O2)", "is not a formula")]
    [InlineData("CH3COO(CH2)3CH3", "C6H12Xx", "'Xx' is not an element")]
    [InlineData("CH3COO: 1", "OH: 1", "'OH' is not a subgroup")]
    [InlineData("399.2 K", "399.2 K, critical_temperature: 390 K", "fit no fluid")]
    public void BadDefinitionsAreNamed(string right, string wrong, string message) =>
        Assert.Contains(message, Assert.Single(Sim.Run(Sheet(Ester.Replace(right, wrong))).Errors).Message);

    [Fact]
    public void ADefinitionKeepsItsNumbersUnderANameThatTheDatabankHas()
    {
        const string Keys = "antoine: {a: 7.5, b: 1980, c: 222, log: 10, pressure: mmHg, temperature: degC}, latent_heat: 45 kJ/mol, "
            + "liquid_cp: 200 J/mol/K, vapor_cp: 130 J/mol/K";
        var (named, unnamed) = (Read($"{{name: sulfolane, {Keys}}}"), Read($"{{name: mine, {Keys}}}"));

        Assert.Equal(unnamed.BoilingPoint, named.BoilingPoint);
        Assert.Equal(unnamed.LatentHeat!.At(350), named.LatentHeat!.At(350));
    }

    private static Component Read(string component) =>
        Sim.Flash($"components: [{component}]\nproperties: {{type: AntoineRaoult}}").Model.Components[0];

    private static string Sheet(string component) => $$$"""
        components: [{{{component}}}]
        properties: {type: AntoineRaoult}
        feeds: {feed: {flows: {mine: 1 mol/s}, pressure: 1 atm, vapor_fraction: 0}}
        units: {heater: {type: Heater, feed: feed, vapor_fraction: 1}}
        """;
}
