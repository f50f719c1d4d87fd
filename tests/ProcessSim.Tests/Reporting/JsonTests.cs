using System.Text.Json;

namespace ProcessSim.Tests.Reporting;

public sealed class JsonTests
{
    [Fact]
    public void A_solved_run_has_the_documented_fields_in_SI_whatever_the_units()
    {
        var json = Run(Reports.Drum, exitCode: 0, "--units", "us");

        Assert.Equal(
            ["format", "status", "name", "streams", "units", "recycles", "adjustments", "balance", "warnings", "errors", "measures",
                "provenance"],
            json.Keys());
        Assert.Equal((1, "solved"), (json.At("format").GetInt32(), json.At("status").GetString()));
        Assert.Equal(["crude", "drum.vapor", "drum.liquid"], json.At("streams").Keys());
        var feed = json.At("streams", "crude");
        Assert.Equal(["flow", "mass_flow", "temperature", "pressure", "vapor_fraction", "enthalpy", "molar_mass", "density",
            "volume_flow", "standard_liquid_flow", "heat_capacity", "viscosity", "liquid_count", "composition"], feed.Keys());
        Assert.Equal(10, feed.At("flow").GetDouble(), 1e-12);
        Assert.Equal(5 * (0.07811 + 0.09214), feed.At("mass_flow").GetDouble(), 1e-4);
        Assert.Equal((300, 101325), (feed.At("temperature").GetDouble(), feed.At("pressure").GetDouble()));
        Assert.Equal(0.5, feed.At("composition", "benzene").GetDouble());
        Assert.Equal(["type", "properties", "results", "tables"], json.At("units", "drum").Keys());
        Assert.Equal(0.25, json.At("units", "drum", "results", "vapor_fraction").GetDouble(), 1e-12);
        Assert.All(["material", "energy"], key => Assert.InRange(json.At("balance", key).GetDouble(), 0, 1e-9));
    }

    [Fact]
    public void What_a_model_cannot_know_is_null_and_a_table_is_an_array_for_each_column()
    {
        var json = Run(Reports.Hostile, exitCode: 0);
        var column = json.At("units", Reports.Climber);

        Assert.Equal(JsonValueKind.Null, json.At("streams", Reports.Formula, "temperature").ValueKind);
        Assert.Equal(JsonValueKind.Null, column.At("results", "reboiler_duty").ValueKind);
        Assert.Equal(JsonValueKind.Null, json.At("balance", "energy").ValueKind);
        Assert.Equal(
            Enumerable.Range(1, column.At("results", "stages").GetInt32()),
            column.At("tables", "profile", "stage").EnumerateArray().Select(stage => stage.GetInt32()));
        Assert.Equal(0.9, column.At("tables", "profile", "y.=1+1")[0].GetDouble(), 1e-12);
    }

    [Theory]
    [InlineData("vapor_flow: 99 kmol/h", 1, "failed", "infeasible")]
    [InlineData("vapor_flow: 99", 2, "invalid", "bad-value")]
    public void An_unsolved_run_places_its_error_and_has_no_value_of_the_unit(
        string setting, int exitCode, string status, string code)
    {
        var json = Run(Reports.Drum.Replace("vapor_fraction: 0.25", setting), exitCode);
        var error = Assert.Single(json.At("errors").EnumerateArray());

        Assert.Equal(status, json.At("status").GetString());
        Assert.Equal(["code", "where", "message", "hint", "file", "line", "column"], error.Keys());
        Assert.Equal((code, "drum"), (error.At("code").GetString(), error.At("where").GetString()));
        Assert.Equal(7, error.At("line").GetInt32());
        Assert.Empty(json.At("units").Keys());
        Assert.DoesNotContain("drum.vapor", json.At("streams").Keys());
    }

    private static JsonElement Run(string yaml, int exitCode, params string[] options)
    {
        using var folder = new TemporaryFolder();
        var outcome = Shell.Run(["run", folder.Write("a.yaml", yaml), "--format", "json", .. options]);
        Assert.True(exitCode == outcome.ExitCode, outcome.Error);
        return JsonElement.Parse(outcome.Output);
    }
}
