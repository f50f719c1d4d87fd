using ProcessSim.Methods;
using ProcessSim.Testing;

namespace ProcessSim.Tests.Properties;

/// <summary>A plugin's activity model gets the other parts without knowing of them.</summary>
public sealed class PluginLiquidTests
{
    private static readonly Simulator Simulator = TestSimulator.For<PlainLiquid>();

    private static Flowsheet Sheet(string type, string keys) => Simulator.Parse($$"""
        components: [nitrogen, water, acetic acid]
        properties: {type: {{type}}, {{keys}}}
        feeds:
          gas: {flows: {nitrogen: 1 mol/s}, temperature: 300 K, pressure: 5 bar}
          acid: {flows: {water: 3 mol/s, acetic acid: 1 mol/s}, temperature: 380 K, pressure: 5 bar}
        units:
          drum: {type: FlashDrum, feed: [gas, acid], duty: 0 W, pressure: 5 bar}
        """);

    [Theory]
    [InlineData("henry: [nitrogen]")]
    [InlineData("vapor: real, henry: [nitrogen]")]
    public void It_gives_what_a_built_in_liquid_gives(string keys)
    {
        var (own, builtIn) = (Sheet(nameof(PlainLiquid), keys), Sheet("AntoineRaoult", keys));
        foreach (var address in new[] { "drum.temperature", "drum.liquid.composition.nitrogen", "drum.vapor.composition.acetic acid" })
            Assert.Equal(1, own.Solve().Number(address) / builtIn.Solve().Number(address), 1e-7);
        Conformance.CheckProperties(own);
    }

    [Fact]
    public void The_properties_command_explains_and_pins_each_package()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["plant.yaml"], """
            components: [ethanol, water]
            properties: {type: Nrtl, vapor: real}
            feeds:
              feed: {flows: {ethanol: 1 mol/s, water: 1 mol/s}, temperature: 300 K, pressure: 1 bar}
            units:
              heater: {type: Heater, feed: feed, temperature: 320 K, properties: Auto}
            """);

        var properties = Sim.Simulator.Properties(folder["plant.yaml"]);

        Assert.Equal(["properties", "heater"], properties.Sections.Select(section => section.Name));
        Assert.Equal("NRTL, measured", properties.Sections[1].Tables[0].Rows[0][2].Value);
        Assert.StartsWith("properties: {type: Nrtl, vapor: real}\n--- # under the unit \"heater\"\nproperties:\n", properties.Pinned);
    }
}

[Plugin("An ideal solution that knows only its own activity.")]
internal sealed class PlainLiquid : PropertyPackage
{
    public override PropertyModel Create(IReadOnlyList<Component> components, Findings findings) => new Liquid(components);

    private sealed class Liquid(IReadOnlyList<Component> components) : ActivityModel(components)
    {
        public override void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result) => result.Clear();
    }
}
