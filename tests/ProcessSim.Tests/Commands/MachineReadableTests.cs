using System.Security.Cryptography;
using System.Text.Json;

namespace ProcessSim.Tests.Commands;

public class MachineReadableTests
{
    [Fact]
    public void Provenance_has_the_hash_of_each_file_as_it_lies_on_the_disk()
    {
        using var folder = new TemporaryFolder();
        var table = folder.Write("data/vle.csv", "x,y\r\n0.2,0.5\r\n0.6,0.8\r\n");
        var plant = folder.Write("plant.yaml", """
            components: [a, b]
            properties: {type: Tabulated, pressure: 1 atm, file: data/vle.csv}
            feeds: {feed: {flow: 1 mol/s, composition: {a: 0.5, b: 0.5}, pressure: 1 atm, vapor_fraction: 0}}
            """.ReplaceLineEndings("\r\n"));

        var provenance = Json("run", plant).GetProperty("provenance");

        static string Hash(string path) => Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path)));
        Assert.Equal(Hash(plant), provenance.GetProperty("files").GetProperty("plant.yaml").GetString());
        Assert.Equal(Hash(table), provenance.GetProperty("files").GetProperty("data/vle.csv").GetString());
        Assert.Equal(provenance.GetProperty("version").GetString(), provenance.GetProperty("plugins").GetProperty("Tabulated").GetString());
    }

    [Fact]
    public void The_catalogue_is_also_JSON()
    {
        static JsonElement Named(JsonElement list, string key, string name) =>
            list.EnumerateArray().Single(item => item.GetProperty(key).GetString() == name);

        Assert.Equal("W", Named(Json("describe", "Heater").GetProperty("results"), "key", "duty").GetProperty("unit").GetString());
        Assert.Equal("unit", Named(Json("plugins").GetProperty("types"), "name", "Heater").GetProperty("kind").GetString());
        Assert.Equal(0.018015,
            Named(Json("components", "water").GetProperty("components"), "name", "water").GetProperty("molar_mass").GetDouble(), 1e-6);
        Assert.Equal("unknown-name", Json("describe", "Heatr").GetProperty("errors")[0].GetProperty("code").GetString());
    }

    [Theory]
    [InlineData("column.profile.temperature.1: 0 K ± 1", "column.profile.temperature.1")]
    [InlineData("column.profile.temperature.99: 300 K", "profile has no row 99")]
    [InlineData("column.profile.temprature.1: 300 K", "Did you mean 'temperature'")]
    public void An_unmet_cell_of_a_table_is_named(string entry, string message)
    {
        using var folder = new TemporaryFolder();
        var outcome = Shell.RunLoaded("test", folder.Write("a.yaml", $"{Depropanizer}\nexpect:\n  {entry}\n"));

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(message, outcome.Output);
    }

    [Fact]
    public void A_cell_of_a_table_is_an_address()
    {
        using var folder = new TemporaryFolder();
        var result = Sim.Solve(Depropanizer);
        var (last, bottom) = (result.Number("column.stages"), result.Number("column.bottoms.temperature"));
        var file = folder.Write("a.yaml",
            $"{Depropanizer}\nexpect:\n  column.profile.temperature.{last}: {bottom} K\n  column.profile.2.pressure:\n");

        Assert.Equal(bottom, result.Number($"column.tables.profile.temperature.{last}"), 1e-6);
        Assert.Equal(0, Shell.RunLoaded("test", file, "--update").ExitCode);
        Assert.Matches(@"column.profile.2.pressure: [\d.]+ kPa", File.ReadAllText(file));
    }

    private static string Depropanizer =>
        File.ReadAllText(Repository.PathOf("tests/cases/rigorous/depropanizer.yaml")).Split("\nexpect:")[0];

    private static JsonElement Json(params string[] args) =>
        JsonDocument.Parse(Shell.RunLoaded([.. args, "--format", "json"]).Output).RootElement;
}
