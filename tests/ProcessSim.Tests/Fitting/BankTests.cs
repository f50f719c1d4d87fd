using ProcessSim.Methods;

namespace ProcessSim.Tests;

public class BankTests
{
    /// <summary>Azeotropes at one atmosphere, as handbooks give them: the first component's mole fraction, and K.</summary>
    [Theory]
    [InlineData("ethanol", "water", 0.894, 351.3)]
    [InlineData("2-propanol", "water", 0.68, 353.3)]
    [InlineData("acetone", "chloroform", 0.35, 337.6)]
    [InlineData("acetone", "methanol", 0.79, 328.5)]
    [InlineData("ethanol", "benzene", 0.45, 341.1)]
    [InlineData("tetrahydrofuran", "water", 0.82, 336.6)]
    public void AzeotropesLieWhereTheyAreMeasured(string first, string second, double x, double kelvins)
    {
        var state = Auto(first, second).AtPV([x, 1 - x], 101325, 0);

        Assert.Equal(x, state.Y[0], 0.012);
        Assert.Equal(kelvins, state.Temperature, 0.5);
    }

    /// <summary>Mole fractions at 25 °C: the organic in water, and water in the organic.</summary>
    [Theory]
    [InlineData("1-butanol", 0.019, 0.51)]
    [InlineData("ethyl acetate", 0.016, 0.14)]
    [InlineData("benzene", 4.1e-4, 3.0e-3)]
    [InlineData("n-hexane", 2.3e-6, 5e-4)]
    public void WaterAndAnOrganicDissolveInEachOtherAsMeasured(string organic, double inWater, double water)
    {
        var liquids = Auto(organic, "water").AtTP([0.3, 0.7], 298.15, 1e6).Liquids.OrderBy(liquid => liquid.State.X[0]).ToList();

        Assert.Equal(Math.Log(inWater), Math.Log(liquids[0].State.X[0]), 0.2);
        Assert.Equal(Math.Log(water), Math.Log(liquids[1].State.X[1]), 0.2);
    }

    /// <summary>These come near to splitting, which an unguarded fit makes them do.</summary>
    [Theory]
    [InlineData("tetrahydrofuran", "water")]
    [InlineData("1-propanol", "water")]
    [InlineData("2-methyl-2-propanol", "water")]
    [InlineData("acetonitrile", "water")]
    [InlineData("acetone", "water")]
    [InlineData("1,4-dioxane", "water")]
    [InlineData("pyridine", "water")]
    [InlineData("ethanol", "n-hexane")]
    [InlineData("cyclohexane", "ethanol")]
    [InlineData("benzene", "methanol")]
    [InlineData("n-hexane", "o-xylene")]
    public void MiscibleLiquidsDoNotSplit(string first, string second)
    {
        var liquid = (ActivityModel)Auto(first, second).Model;
        for (var t = 288; t <= 338; t += 10)
            Assert.True(BinaryStability.Margin(liquid, t) > 0, $"at {t} K");
    }

    /// <summary>At their ternary azeotropes, where a false liquid in the middle of the gap would show.</summary>
    [Theory]
    [InlineData("benzene", 0.539, 0.228, 338.0, 1.0)]
    [InlineData("cyclohexane", 0.52, 0.3, 335.5, 0.7)]
    public void AnEntrainerBoilsWithEthanolAndWaterAsMeasured(string entrainer, double x, double ethanol, double kelvins, double within)
    {
        var flash = Sim.Flash($"components: [{entrainer}, ethanol, water]\nproperties: {{type: Auto}}");

        var state = flash.AtPV([x, ethanol, 1 - x - ethanol], 101325, 0);

        Assert.Equal(2, state.LiquidCount);
        Assert.Equal(kelvins, state.Temperature, within);
    }

    [Theory]
    [InlineData("isobutane", "n-butane")]
    [InlineData("isooctane", "n-heptane")]
    [InlineData("benzene", "m-xylene")]
    [InlineData("isopentane", "n-tridecane")]
    public void LikeHydrocarbonsAreNotDoubted(string first, string second) => Assert.Empty(Sim.Solve($$$"""
        components: [{{{first}}}, {{{second}}}]
        feeds: {feed: {flow: 1 mol/s, composition: { {{{first}}}: 0.5, {{{second}}}: 0.5 }, temperature: 365 K, vapor_fraction: 0}}
        """).Warnings);

    [Fact]
    public void NoPairRunsWildFarOutsideItsRange() => Assert.All(EmbeddedTable.Of(typeof(PairBank), "pairs.csv").Rows, row =>
    {
        var parameters = new NrtlParameters(row["a_ij"], row["b_ij"], row["a_ji"], row["b_ji"], row["alpha"], row["e_ij"], row["e_ji"]);
        double Largest(double t)
        {
            var q = new double[PairPrior.Places];
            PairPrior.Profile(new NrtlActivity(2, [(0, 1, parameters)]), t, q);
            return Vectors.MaxNorm(q);
        }

        for (var t = 230; t <= 500; t += 90)
            Assert.True(Largest(t) < 15 + (2 * Largest(row["tmin"])), $"{row.Text("name1")} and {row.Text("name2")} at {t} K");
        Assert.InRange(row["doubt"], 0.02, 2);
    });

    [Fact]
    public void APredictionIsTheSameInEitherOrderAndFollowsUnifac()
    {
        Component a = BuiltInDatabank.Find("isopropyl acetate")!.ToComponent(), b = BuiltInDatabank.Find("cyclohexanone")!.ToComponent();
        var pair = NrtlEstimate.From(a, b)!;
        var (liquid, prediction) = (new NrtlActivity(2, [(0, 1, pair.Parameters)]), NrtlEstimate.Prediction(a, b, 345)!);

        Assert.Equal(pair.Parameters, NrtlEstimate.From(b, a)!.Parameters.Swapped());
        Assert.Equal(InfiniteDilution.Calculate(prediction, 345, 0), InfiniteDilution.Calculate(liquid, 345, 0), 0.02);
        Assert.Equal(InfiniteDilution.Calculate(prediction, 345, 1), InfiniteDilution.Calculate(liquid, 345, 1), 0.02);
    }

    private static Flash Auto(string first, string second) => Sim.Flash($"components: ['{first}', '{second}']\nproperties: {{type: Auto}}");
}
