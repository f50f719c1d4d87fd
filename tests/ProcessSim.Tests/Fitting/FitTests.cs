using System.Text.Json;
using ProcessSim.Methods;
using ProcessSim.Testing;
using static ProcessSim.Tests.MadeUpData;

namespace ProcessSim.Tests;

public class FitTests
{
    private const string Atmosphere = "pressure: 1 atm",
        Drum = "feeds: {feed: {flows: {acetone: 1 mol/s}, pressure: 1 atm, temperature: 300 K}}";

    private static readonly string Whole = Isobar("x,y,T [K]", s => $"{s.X[0]},{s.Y[0]:F4},{s.Temperature:F2}");

    public static TheoryData<string, string, string> Tables => new()
    {
        { "Nrtl", Whole, Atmosphere },
        { "Wilson", Whole, Atmosphere },
        { "Auto", Whole, Atmosphere },
        { "Nrtl", Isobar("x,T", s => $"{s.X[0]},{s.Temperature - 273.15:F2}"), Atmosphere },
        { "Nrtl", Isobar("x,y", s => $"{s.X[0]},{s.Y[0]:F4}"), Atmosphere },
        { "Nrtl", Isobar("x_toluene [%],y_toluene [%],T [K]", s => $"{100 * s.X[1]},{100 * s.Y[1]:F2},{s.Temperature:F2}"), Atmosphere },
        { "Nrtl", Isotherm("x1,y1,P/kPa", s => $"{s.X[0]},{s.Y[0]:F4},{s.Pressure / 1000:F2}"), "temperature: 335 K" },
        { "Nrtl", Isotherm("T [K],P [Pa],x", s => $"335,{s.Pressure:F0},{s.X[0]}"), "" },
    };

    [Theory]
    [MemberData(nameof(Tables))]
    public void EachKindOfTableGivesBackTheCurveThatMadeIt(string type, string table, string keys)
    {
        var sheet = Head(type, Fitted(table, keys));
        var (truth, fitted) = (Truth().AtPV([0.37, 0.63], 101325, 0), Sim.Flash(sheet).AtPV([0.37, 0.63], 101325, 0));

        Assert.Equal(truth.Temperature, fitted.Temperature, 0.3);
        Assert.Equal(truth.Y[0], fitted.Y[0], 0.008);
        Assert.Empty(Warnings(sheet));
    }

    [Theory]
    [InlineData("T [K],x_I,x_II")]
    [InlineData("T [K],x1',x1''")]
    [InlineData("T [K],x_organic,x_aqueous")]
    [InlineData("T [K],x1_a,x1_b")]
    public void TieLinesGiveBackTheirGap(string header)
    {
        static double[] Gap(Flash flash, double t) =>
            [.. flash.AtTP([0.45, 0.55], t, 1e6).Liquids.Select(liquid => liquid.State.X[0]).Order()];
        double[] temperatures = [290, 305, 320];
        var table = Table(header, temperatures.Select(t => $"{t},{string.Join(',', Gap(Truth(Immiscible), t))}"));

        var (truth, fitted) = (Gap(Truth(Immiscible), 310), Gap(Sim.Flash(Head("Nrtl", Fitted(table))), 310));

        Assert.Equal(truth[0], fitted[0], 0.005);
        Assert.Equal(truth[1], fitted[1], 0.005);
    }

    [Fact]
    public void AnAzeotropeIsMetButSaidToFixLittle()
    {
        const string Sheet = """
            components: [ethanol, water]
            properties:
              type: Wilson
              pairs: [{components: [ethanol, water], fit: {azeotrope: 0.87, temperature: 351.1 K, pressure: 1 atm}}]

            """;
        var state = Sim.Flash(Sheet).AtPV([0.87, 0.13], 101325, 0);

        Assert.Equal(0.87, state.Y[0], 0.001);
        Assert.Equal(351.1, state.Temperature, 0.05);
        Assert.Contains("too few to fix", Assert.Single(Warnings(Sheet, Drum.Replace("acetone", "water"))).Message);
    }

    [Fact]
    public void SeveralKindsOfDataAreFittedTogether()
    {
        var liquid = (ActivityModel)Truth().Model;
        var heats = Table("x,hE [J/mol]", Fractions.Select(x => $"{x},{MixingHeat.Calculate(liquid, 300, x):F1}"));
        var traces = Table("T [K],gamma1_inf", [$"320,{Math.Exp(InfiniteDilution.Calculate(liquid, 320, 0))}"]);
        var pair = $$"""
            components: [acetone, toluene],
              fit: [{table: "{{Whole}}", {{Atmosphere}}}, {table: "{{heats}}", temperature: 300 K}, {table: "{{traces}}"}]
            """;

        var fitted = (ActivityModel)Sim.Flash(Head("Nrtl", pair)).Model;

        Assert.Equal(MixingHeat.Calculate(liquid, 300, 0.5), MixingHeat.Calculate(fitted, 300, 0.5), 15.0);
        Assert.Equal(InfiniteDilution.Calculate(liquid, 335, 1), InfiniteDilution.Calculate(fitted, 335, 1), 0.03);
    }

    [Fact]
    public void AMisprintIsNamedAndHardlyMovesTheFit()
    {
        var table = Isobar("x,y,T [K]", s => $"{s.X[0]},{s.Y[0]:F4},{s.Temperature + (s.X[0] == 0.3 ? 9 : 0):F2}");
        var sheet = Head("Nrtl", Fitted(table, Atmosphere));

        Assert.StartsWith("row 6 of", Assert.Single(Warnings(sheet)).Message);
        Assert.Equal(Truth().AtPV([0.3, 0.7], 101325, 0).Temperature, Sim.Flash(sheet).AtPV([0.3, 0.7], 101325, 0).Temperature, 0.15);
    }

    [Fact]
    public void VaporsThatThePressuresContradictFailTheConsistencyTest()
    {
        var table = Isobar("x,y,T [K]", s => $"{s.X[0]},{s.Y[0] - (0.25 * s.Y[0] * s.Y[1]):F4},{s.Temperature:F2}");

        Assert.Contains(Warnings(Head("Nrtl", Fitted(table, Atmosphere))), warning =>
            warning.Message.Contains("fails the consistency test"));
    }

    [Theory]
    [InlineData("Nrtl", "x,y,T [K]\\n0.5,0.8,335", "", "has no column P")]
    [InlineData("Nrtl", "x,T [K]\\n0,383\\n1,329", Atmosphere, "only pure components")]
    [InlineData("Nrtl", "x,y,T [K]\\n50,80,335", Atmosphere, "not a mole fraction")]
    [InlineData("Nrtl", "w,T [K]\\n0.5,335", Atmosphere, "no column of liquid compositions")]
    [InlineData("Nrtl", "x,P [bar],T [K]\\n0.5,2,335", Atmosphere, "is not the pressure that is given")]
    [InlineData("PengRobinson", "x,y,T [K]\\n0.5,0.8,335", Atmosphere, "under an activity model")]
    public void WhatCannotBeFittedIsSaid(string type, string table, string keys, string message) =>
        Assert.Contains(message, Assert.Single(Sim.Run(Head(type, Fitted(table, keys)) + Drum).Errors).Message);

    [Fact]
    public void AThirdPartysModelIsFittedUnasked()
    {
        var sheet = TestSimulator.For<VanLaarPairs>()
            .Parse(Head(nameof(VanLaarPairs), Fitted(Whole, Atmosphere)).Replace("pairs:", "binaries:") + Drum);
        var (truth, fitted) = (Truth().AtPV([0.37, 0.63], 101325, 0), sheet.Packages[0].Flash.AtPV([0.37, 0.63], 101325, 0));

        Assert.Equal(truth.Temperature, fitted.Temperature, 0.3);
        Assert.Equal(truth.Y[0], fitted.Y[0], 0.005);
    }

    [Fact]
    public void TheCommandPrintsPairsThatGiveTheSameNumbersWhenPasted()
    {
        using var folder = new TemporaryFolder();
        folder.Write("data.csv", Whole.Replace("\\n", "\n"));
        const string Pair = "components: [acetone, toluene], alpha: 0.25, fit: {file: data.csv, pressure: 1 atm}";
        var file = folder.Write("fit.yaml", Head("Nrtl", Pair));

        var outcome = Shell.RunLoaded("fit", file, "--format", "json", "--out", folder["out"]);

        var json = JsonDocument.Parse(outcome.Output).RootElement;
        var pasted = Sim.Flash($"components: [acetone, toluene]\nproperties:\n  type: Nrtl\n{json.GetProperty("yaml").GetString()}");
        var direct = Sim.Flash(Head("Nrtl", "alpha: 0.25, " + Fitted(Whole, Atmosphere)));
        var pair = json.GetProperty("fit").GetProperty("pairs")[0];
        Assert.Equal(direct.AtTV([0.4, 0.6], 340, 0).Pressure, pasted.AtTV([0.4, 0.6], 340, 0).Pressure);
        Assert.Equal(0.25, pair.GetProperty("parameters").GetProperty("alpha").GetDouble());
        Assert.Equal("passes", pair.GetProperty("data")[0].GetProperty("consistency").GetString());
        Assert.Single(Directory.GetFiles(folder["out"], "*.svg"));
    }

    private static IEnumerable<Diagnostic> Warnings(string head, string feeds = Drum) => Sim.Load(head + feeds).Warnings;
}

public sealed class VanLaarPair
{
    [Setting("The two components.")]
    public required IReadOnlyList<Component> Components { get; init; }

    [Setting("RT ln γ of the first as a trace.", Dimension.MolarEnergy, Above = 0)]
    public required double First { get; init; }

    [Setting("RT ln γ of the second as a trace.", Dimension.MolarEnergy, Above = 0)]
    public required double Second { get; init; }
}

[Plugin("Van Laar's equation for a binary, as a third party might write it.")]
public sealed class VanLaarPairs : PropertyPackage
{
    [Setting("The one pair.")]
    public required IReadOnlyList<VanLaarPair> Binaries { get; init; }

    public override PropertyModel Create(IReadOnlyList<Component> components, Findings findings) => new Liquid(components, Binaries[0]);

    private sealed class Liquid(IReadOnlyList<Component> components, VanLaarPair pair) : ActivityModel(components)
    {
        public override void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result)
        {
            var share = pair.First * x[0] / ((pair.First * x[0]) + (pair.Second * x[1]));
            result[0] = pair.First * (1 - share) * (1 - share) / (GasConstant * t);
            result[1] = pair.Second * share * share / (GasConstant * t);
        }
    }
}
