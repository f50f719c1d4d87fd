using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using ProcessSim.Tests.Plugins;

namespace ProcessSim.Tests.Schema;

public class SchemaTests
{
    private const string Plant = """
        components: [benzene, {name: toluene, molar_mass: 92 g/mol}]
        properties: {type: AntoineRaoult}
        feeds:
          crude: {flow: 1 mol/s, composition: {benzene: 0.5, toluene: 50 %}, vapor_fraction: 0, pressure: 1 bar}
        units:
          drum: {type: FlashDrum, feed: crude, pressure: 1 bar, duty: 0, sizing: {orientation: auto}}
        recycles: {max_passes: 10}
        adjust: [{vary: drum.duty, between: [0, 1 kW], until: drum.vapor_fraction, equals: 0.01}]
        expect: {warnings: [no-flow]}
        sweep: {vary: {crude.flow: {from: 1 mol/s, to: 2 mol/s, points: 3}}, report: [drum.duty]}
        """;

    private static readonly JsonElement Written = JsonElement.Parse(Shell.Run("schema").Output);
    private static readonly JsonSchema Schema = Build(Written);

    public static TheoryData<string> Files => Cases.FlowsheetFileTests.Files;

    [Fact]
    public void It_is_a_schema_of_draft_7() => Assert.True(MetaSchemas.Draft7.Evaluate(Written).IsValid);

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_valid_flowsheet_passes(string file)
    {
        try
        {
            Sim.Simulator.Load(Repository.PathOf(file));
        }
        catch (InvalidFlowsheetException)
        {
            // A case of bad input, which the schema may or may not catch.
            Assert.Contains("error:", File.ReadAllText(Repository.PathOf(file)), StringComparison.Ordinal);
            return;
        }

        Assert.True(Passes(Schema, FlowsheetDocument.Read(Repository.PathOf(file)).Root));
    }

    [Theory]
    [InlineData("type: FlashDrum", "type: flashdrum")]
    [InlineData("type: FlashDrum", "Type: FlashDrum")]
    [InlineData("components:", "x-mine: 1\nCOMPONENTS:")]
    [InlineData("orientation: auto", "orientation: Auto")]
    [InlineData("{type: AntoineRaoult}", "AntoineRaoult")]
    [InlineData("feed: crude", "feed: [crude], properties: {type: PengRobinson}")]
    public void What_the_engine_reads_passes(string text, string variant)
    {
        var yaml = Changed(text, variant);

        Assert.True(Passes(Schema, Sim.Load(yaml).Plant.Plan.Document.Root));
    }

    [Theory]
    [InlineData("units:", "unit:")]
    [InlineData("molar_mass", "molar_mas")]
    [InlineData("type: AntoineRaoult", "type: AntoineRaoult, alpha: 2")]
    [InlineData("vapor_fraction: 0", "vapour_fraction: 0")]
    [InlineData("vapor_fraction: 0", "vapor_fraction: 1.5")]
    [InlineData("flow: 1 mol/s", "flow: 1")]
    [InlineData("type: FlashDrum", "type: FlashDrom")]
    [InlineData("type: FlashDrum", "type: AntoineRaoult")]
    [InlineData("type: FlashDrum, ", "")]
    [InlineData("feed: crude, ", "")]
    [InlineData("duty: 0", "dutty: 0")]
    [InlineData("duty: 0", "duty: high")]
    [InlineData("duty: 0", "reflux_ratio: 2")]
    [InlineData("orientation: auto", "orientation: sideways")]
    [InlineData("orientation: auto", "orientaton: auto")]
    [InlineData("max_passes", "passes")]
    [InlineData("until:", "untill:")]
    [InlineData("points:", "point:")]
    [InlineData("report:", "reports:")]
    [InlineData("no-flow", "noflow")]
    public void A_mistake_fails(string text, string mistake) => Assert.False(Passes(Schema, Root(Changed(text, mistake))));

    [Fact]
    public void Every_setting_carries_its_description() => Assert.All(Sim.Simulator.Plugins.LoadAll().Types, type =>
    {
        var keys = Written.GetProperty("definitions").GetProperty($"type.{type.Name}").GetProperty("properties");
        Assert.All(type.Settings.Settings, setting =>
            Assert.StartsWith(setting.Description, keys.GetProperty(setting.Key).GetProperty("description").GetString(),
                StringComparison.Ordinal));
    });

    [Fact]
    public void An_installed_plugin_is_in_it()
    {
        using var folder = new TemporaryFolder();
        folder.Write("Gauge.dll", TestPlugins.Gauge(1));
        folder.Write("Calibration.dll", TestPlugins.Library(1));

        var schema = Build(JsonElement.Parse(Shell.Run("schema", "--plugins", folder.Path).Output));

        Assert.True(Passes(schema, Root(TestPlugins.Flowsheet("Gauge"))));
        Assert.False(Passes(schema, Root(TestPlugins.Flowsheet("Gauge, size: 1"))));
        Assert.False(Passes(Schema, Root(TestPlugins.Flowsheet("Gauge"))));
    }

    private static JsonSchema Build(JsonElement written) =>
        JsonSchema.Build(written, new BuildOptions { SchemaRegistry = new() });

    private static string Changed(string text, string other)
    {
        Assert.Contains(text, Plant, StringComparison.Ordinal);
        return Plant.Replace(text, other, StringComparison.Ordinal);
    }

    private static MapNode Root(string yaml) => FlowsheetDocument.Parse(new SourceText("flowsheet", yaml), ".").Root;

    private static bool Passes(JsonSchema schema, Node node) =>
        schema.Evaluate(JsonSerializer.SerializeToElement(ToJson(node))).IsValid;

    /// <summary>The JSON that an editor makes of YAML.</summary>
    private static JsonNode? ToJson(Node node) => node switch
    {
        { IsEmpty: true } => null,
        MapNode map => new JsonObject(map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, ToJson(entry.Value)))),
        ListNode list => new JsonArray([.. list.Items.Select(ToJson)]),
        ScalarNode { IsPlain: true, Text: var text } when bool.TryParse(text, out var truth) => truth,
        ScalarNode { IsPlain: true, Text: var text }
            when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var x) && double.IsFinite(x) => x,
        _ => ((ScalarNode)node).Text,
    };
}
