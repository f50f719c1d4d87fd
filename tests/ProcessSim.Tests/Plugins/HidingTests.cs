using System.Text.Json.Nodes;
using Json.Schema;

namespace ProcessSim.Tests.Plugins;

/// <summary>A user's plugin may have the name of a built-in type, which may have come later.</summary>
public sealed class HidingTests : IDisposable
{
    private static readonly Lazy<byte[]> OwnMixer = new(() => TestPlugins.Compile("Mixer", """
        [Plugin("Mixes by the built-in one, and counts.")]
        public sealed class Mixer : UnitOperation<Count>
        {
            [Setting("The type to use.")] public string Inner { get; init; } = "ProcessSim.Mixer";

            public override Count Solve(UnitContext unit)
            {
                unit.Outlets[0] = unit.SolveInner("mixer", Inner, new()
                {
                    ["feed"] = unit.Feeds,
                    ["inner"] = Inner == "Mixer" ? Inner : null,
                }).Outlet("out");
                return new(unit.Feeds.Count);
            }
        }

        public sealed record Count([property: Result("How many feeds.")] int Feeds);
        """));

    private readonly TemporaryFolder folder = new();

    public HidingTests() => folder.Write("build/Mixer.dll", OwnMixer.Value);

    private Simulator Simulator => Sim.With(ProcessSimOptions.BuiltInPluginFolder, folder["build"]);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_users_type_wins_and_the_prefix_means_ours()
    {
        var simulator = Simulator;

        Assert.Equal(1, simulator.Parse(TestPlugins.Flowsheet("Mixer")).Solve().Number("unit.feeds"));
        Assert.Empty(simulator.Parse(TestPlugins.Flowsheet("processsim.mixer")).Solve().Units[0].Values);
        Assert.Equal("ProcessSim.Mixer", simulator.Describe("ProcessSim.Mixer").Name);
    }

    [Fact]
    public void The_prefix_works_where_nothing_is_hidden() =>
        Assert.Equal("Mixer", Sim.Solve(TestPlugins.Flowsheet("ProcessSim.Mixer")).Units[0].Type);

    [Fact]
    public void A_unit_that_is_inside_itself_is_told_how_to_name_the_built_in_one() =>
        Simulator.Parse(TestPlugins.Flowsheet("Mixer, inner: Mixer")).Solve().Refusal("plugin", "it must ask for ProcessSim.Mixer");

    [Fact]
    public void Installing_and_listing_say_what_is_hidden()
    {
        var installed = Shell.Run("plugins", "install", folder["build"], "--to", folder["store"]);
        var listed = Shell.Run("plugins", "--plugins", folder["store"]);

        Assert.Contains("Its Mixer hides the built-in one, which flowsheets can name as ProcessSim.Mixer.", installed.Output);
        Assert.Matches(@"It\s+hides\s+the\s+built-in\s+ProcessSim.Mixer", listed.Output);
        Assert.Matches(@"\n +ProcessSim.Mixer ", listed.Output);
        Assert.Equal("", listed.Error);
    }

    [Theory]
    [InlineData("""{"type": "Mixer", "feed": "a", "inner": "x"}""", true)]
    [InlineData("""{"type": "ProcessSim.Mixer", "feed": "a", "inner": "x"}""", false)]
    [InlineData("""{"type": "ProcessSim.Valve", "feed": "a", "pressure": "1 bar"}""", true)]
    public void The_schema_knows_both(string unit, bool isValid)
    {
        using var text = new MemoryStream();
        Simulator.WriteSchema(text);
        var schema = JsonSchema.FromText(System.Text.Encoding.UTF8.GetString(text.ToArray()));
        var flowsheet = JsonNode.Parse("""{"components": ["water"], "properties": "AntoineRaoult", "feeds": {}}""")!;
        flowsheet["units"] = new JsonObject { ["unit"] = JsonNode.Parse(unit) };

        Assert.Equal(isValid, schema.Evaluate(System.Text.Json.JsonSerializer.SerializeToElement(flowsheet)).IsValid);
    }
}
