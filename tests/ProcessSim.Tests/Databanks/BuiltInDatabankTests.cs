namespace ProcessSim.Tests;

public class BuiltInDatabankTests
{
    private const double R = PropertyModel.GasConstant;

    private static readonly Component[] All = [.. BuiltInDatabank.Entries.Select(entry => entry.ToComponent())];

    private static IEnumerable<Component> Added => All.Where(component => !BuiltInDatabank.IsCommon(component.Name));

    [Fact]
    public void NineHundredCompoundsHaveBothGroupsAndFormationData() =>
        Assert.InRange(All.Count(component => component is { Groups: not null, GibbsEnergyOfFormation: not null }), 900, All.Length);

    [Fact]
    public void EveryNameMeansOneCompound()
    {
        foreach (var entry in BuiltInDatabank.Entries)
            Assert.All(entry.Aliases.Concat([entry.Name, entry.Cas]), name => Assert.Same(entry, BuiltInDatabank.Find(name)));
    }

    [Fact]
    public void FormulasAndGroupsAddUpToTheMolarMass() => Assert.All(All, component =>
    {
        Assert.Equal(component.MolarMass!.Value, AtomicWeights.MolarMass(component.Formula!), 1e-4);
        if (component.Groups is { } groups)
            Assert.Equal(1000 * component.MolarMass.Value, new GroupContributions(groups)["molar_mass"], 2.5);
    });

    [Fact]
    public void VaporPressuresRiseThroughTheBoilingPointToTheCriticalPoint() => Assert.All(Added, component =>
    {
        var (pressure, tc) = (component.LnVaporPressure!, component.CriticalTemperature!.Value);
        Assert.Equal(Math.Log(101325), pressure.At(component.BoilingPoint!.Value), 0.04);
        Assert.Equal(Math.Log(component.CriticalPressure!.Value), pressure.At(tc), 0.15);
        for (var t = 0.2 * tc; t < 1.2 * tc; t += 0.02 * tc)
            Assert.True(pressure.At(t + 0.1) > pressure.At(t), $"{component} at {t} K");
    });

    [Fact]
    public void LatentHeatsFollowTheSlopeOfTheVaporPressure()
    {
        // Clapeyron's equation with Haggenmacher's ΔZ does not hold for a vapor that associates.
        static bool Associates(Component c) => c.Formula is "FH" or "NO2" || c.Groups?.ContainsKey("COOH") == true;
        Assert.All(Added.Where(component => !Associates(component)), component =>
        {
            var tc = component.CriticalTemperature!.Value;
            var t = Math.Min(component.BoilingPoint!.Value, 0.8 * tc);
            var reduced = Math.Exp(component.LnVaporPressure!.At(t, out var slope)) / component.CriticalPressure!.Value;
            var expected = R * t * t * slope * Math.Sqrt(1 - (reduced / Math.Pow(t / tc, 3)));
            Assert.Equal(1, component.LatentHeat!.At(t) / expected, 0.06);
        });
    }

    [Theory]
    [InlineData("NMP", 477.4)]
    [InlineData("2-methyltetrahydrofuran", 353.2)]
    [InlineData("isopropyl acetate", 361.7)]
    [InlineData("cyclohexanone", 428.6)]
    [InlineData("isoamyl alcohol", 404.0)]
    [InlineData("diethylene glycol", 518.6)]
    [InlineData("TEG", 561.5)]
    [InlineData("sulfolane", 559.2)]
    [InlineData("MDEA", 520)]
    [InlineData("vinyl acetate", 345.8)]
    [InlineData("air", 78.8)]
    public void BoilsWhereItIsMeasuredTo(string name, double kelvins) => Assert.Equal(kelvins, Get(name).BoilingPoint!.Value, 2.0);

    /// <summary>The CRC Handbook's standard values for the gas, in kJ/mol.</summary>
    [Theory]
    [InlineData("water", -228.6)]
    [InlineData("ammonia", -16.4)]
    [InlineData("carbon dioxide", -394.4)]
    [InlineData("methanol", -162.3)]
    [InlineData("benzene", 129.7)]
    [InlineData("bromine", 3.1)]
    [InlineData("hydrogen", 0)]
    public void HasTheStandardGibbsEnergyOfFormation(string name, double expected) =>
        Assert.Equal(expected, Get(name).GibbsEnergyOfFormation!.Value / 1000, 0.5);

    /// <summary>Each CH2 of a chain adds about -20.6 kJ/mol, so a misprint stands out from its homologue.</summary>
    [Theory]
    [InlineData("2-hexanone", "2-heptanone")]
    [InlineData("pentanal", "hexanal")]
    [InlineData("ethyl formate", "n-propyl formate")]
    public void HeatsOfFormationFollowTheirSeries(string shorter, string longer) =>
        Assert.Equal(-20600, Get(longer).HeatOfFormation!.Value - Get(shorter).HeatOfFormation!.Value, 6000.0);

    [Fact]
    public void WaterHasItsMeasuredHeatCapacityAndVaporViscosity()
    {
        Get("water").LiquidEnthalpy!.At(450, out var heatCapacity);
        Assert.Equal(79.1, heatCapacity, 1.0);
        Assert.Equal(13.4e-6, Get("water").VaporViscosity!.At(400), 0.4e-6);
    }

    [Theory]
    [InlineData("nitrogen")]
    [InlineData("n-hexane")]
    [InlineData("acetone")]
    [InlineData("sulfur dioxide")]
    public void ChungsMethodIsNearTheMeasuredViscosity(string name) =>
        Assert.Equal(1, Viscosities.Chung(Get(name))!.At(400) / Get(name).VaporViscosity!.At(400), 0.1);

    private static Component Get(string name) => BuiltInDatabank.Find(name)!.ToComponent();
}
