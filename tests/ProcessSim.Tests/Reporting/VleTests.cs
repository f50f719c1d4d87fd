using System.Text.Json;
using System.Xml.Linq;

namespace ProcessSim.Tests.Reporting;

public sealed class VleTests
{
    [Fact]
    public void A_constant_volatility_gives_its_closed_form_and_no_temperatures()
    {
        var json = Json("a b --pressure 1atm --model ConstantAlpha --set properties.alpha=2.5 --points 11");
        var x = Column(json, "x");

        Assert.Equal(Enumerable.Range(0, 11).Select(i => i / 10.0), x);
        Assert.All(x.Zip(Column(json, "y")), row => Assert.Equal(2.5 * row.First / (1 + (1.5 * row.First)), row.Second, 1e-9));
        Assert.All(json.At("equilibrium", "temperature").EnumerateArray(), t => Assert.Equal(JsonValueKind.Null, t.ValueKind));
        Assert.Equal(0, json.At("azeotropes").GetArrayLength());
    }

    [Fact]
    public void The_table_ends_at_the_boiling_points_in_the_units_asked_for()
    {
        var outcome = Shell.Run("vle", "benzene", "toluene", "--pressure", "760 mmHg", "--units", "us");

        // They boil at 176.2 and 231.1 °F.
        Assert.Contains("benzene and toluene at 14.7 psia, by AntoineRaoult", outcome.Output);
        Assert.Matches(@"(?s)°F.* 0 +0 +231\.\d\d.* 1\.00000 +1\.00000 +176\.\d\d", outcome.Output);
    }

    // The measured azeotropes at 1 atm. The built-in parameters are estimates, which is why the margins are wide.
    [Theory]
    [InlineData("ethanol water", 0.894, 351.3, "minimum")]
    [InlineData("water ethanol", 0.106, 351.3, "minimum")]
    [InlineData("acetone chloroform", 0.35, 337.6, "maximum")]
    public void An_azeotrope_is_found_between_the_rows(string pair, double x, double temperature, string boiling)
    {
        var azeotrope = Assert.Single(Json($"{pair} --pressure 1atm --model Nrtl --points 2").At("azeotropes").EnumerateArray());
        var found = azeotrope.At("x").GetDouble();
        var flash = Sim.Flash($"components: [{pair.Replace(" ", ", ")}]\nproperties: Nrtl");

        Assert.Equal(x, found, 0.025);
        Assert.Equal(temperature, azeotrope.At("temperature").GetDouble(), 0.6);
        Assert.Equal(boiling, azeotrope.At("boiling").GetString());
        Assert.Equal(found, flash.DewPoint([found, 1 - found], 101325).X[0], 1e-7);
    }

    [Theory]
    [InlineData("water 1-butanol --pressure 1atm --model Nrtl --set properties.liquids=1", "liquid-split", 1)]
    [InlineData("methane propane --pressure 50bar --model PengRobinson", "out-of-range", 0)]
    public void A_curve_that_is_not_whole_has_one_warning(string arguments, string code, int azeotropes)
    {
        var json = Json(arguments);

        Assert.Single(json.At("warnings").EnumerateArray(), warning => warning.At("code").GetString() == code);
        Assert.Equal(azeotropes, json.At("azeotropes").GetArrayLength());
    }

    [Theory]
    [InlineData("benzen toluene --pressure 1atm", 2, "Did you mean 'benzene'?")]
    [InlineData("[a,: {b --pressure 1atm", 2, "'[a,:' is not in the databank")]
    [InlineData("water H2O --pressure 1atm", 2, "two different components")]
    [InlineData("benzene toluene --pressure 1", 2, "needs a unit")]
    [InlineData("benzene toluene --pressure 0Pa", 2, "above absolute zero")]
    [InlineData("benzene toluene --pressure 1atm --points 1", 2, "from 2 to")]
    [InlineData("benzene toluene --pressure 1atm --model Wilsn", 2, "Did you mean 'Wilson'?")]
    [InlineData("benzene toluene --pressure 1atm --model Wilson", 2, "--set properties.KEY=VALUE")]
    [InlineData("benzene toluene --pressure 1atm --set alpha=2", 2, "properties.KEY=VALUE")]
    [InlineData("benzene toluene --pressure 1e12Pa", 1, "Choose another --pressure")]
    public void An_error_names_its_remedy_and_points_into_no_flowsheet(string arguments, int exitCode, string remedy)
    {
        var outcome = Shell.Run($"vle {arguments} --format json".Split(' '));

        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.StartsWith("error ", outcome.Error);
        Assert.Contains(remedy, outcome.Error);
        Assert.DoesNotContain("file", JsonElement.Parse(outcome.Output).At("errors")[0].Keys());
    }

    [Fact]
    public void The_folder_has_both_diagrams_and_a_table_that_Tabulated_reads()
    {
        using var folder = new TemporaryFolder();

        var json = Json("ethanol water --pressure 1atm --model Nrtl --units us", "--out", folder.Path);
        var again = Json(
            "ethanol water --pressure 1atm --model Tabulated --set properties.pressure=1atm",
            "--set", $"properties.file={folder["vle.csv"]}");

        Assert.Contains("Azeotrope", XElement.Load(folder["vle-xy.svg"]).Texts());
        Assert.Contains("Temperature (°F)", XElement.Load(folder["vle-txy.svg"]).Texts());
        Assert.True(JsonElement.DeepEquals(json, JsonElement.Parse(File.ReadAllText(folder["vle.json"]))));
        foreach (var name in (string[])["y", "temperature"])
            Assert.All(Column(json, name).Zip(Column(again, name)), row => Assert.Equal(row.First, row.Second, 1e-6));
    }

    private static double[] Column(JsonElement json, string name) =>
        [.. json.At("equilibrium", name).EnumerateArray().Select(value => value.GetDouble())];

    private static JsonElement Json(string arguments, params string[] more)
    {
        var outcome = Shell.Run([.. $"vle {arguments} --format json".Split(' '), .. more]);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return JsonElement.Parse(outcome.Output);
    }
}
