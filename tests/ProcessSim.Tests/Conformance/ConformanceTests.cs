using ProcessSim.Testing;
using ProcessSim.Tests.Plugins;

namespace ProcessSim.Tests.Conforming;

/// <summary>Each check catches the fault that it is there for.</summary>
public class ConformanceTests
{
    private static readonly Simulator Simulator = TestSimulator.For<Leaking>();

    [Theory]
    [InlineData(nameof(Leaking), "does not conserve")]
    [InlineData(nameof(Remembering), "when solved again")]
    [InlineData(nameof(ChartShy), "with charts")]
    [InlineData(nameof(ThreadBound), "across threads")]
    public void A_faulty_unit_fails(string type, string cause) => Fails(Conformance.CheckUnits, TestPlugins.Flowsheet(type), cause);

    [Fact]
    public void A_unit_that_divides_by_an_empty_inlet_fails() => Fails(Conformance.CheckUnits, """
        components: [water]
        properties: {type: AntoineRaoult}
        feeds:
          a: {flow: 1 mol/s, temperature: 300 K, pressure: 1 bar}
          b: {flows: {water: 1 kg/s}, temperature: 300 K, pressure: 1 bar}
        units:
          ratio: {type: Dividing, feed: [a, b]}
        """, "With the feed 'b' empty");

    [Theory]
    [InlineData("slope", "the slope of LnK")]
    [InlineData("heat_capacity", "HeatCapacity")]
    [InlineData("by_moles", "LnFugacityByMoles")]
    [InlineData("kind", "K changes with composition")]
    [InlineData("flash", "is above the dew point")]
    public void A_faulty_package_fails(string flaw, string cause) => Fails(Conformance.CheckProperties, Flawed(flaw), cause);

    [Theory]
    [InlineData("one_sided", "the liquid breaks Gibbs-Duhem")]
    [InlineData("swapped", "the liquid breaks Gibbs-Duhem")]
    [InlineData("shifted", "the activity coefficient of pure benzene is 1.10517, not 1")]
    public void An_inconsistent_activity_model_fails(string flaw, string cause) =>
        Fails(Conformance.CheckProperties, Flawed(flaw, nameof(FlawedLiquid)).Swap("0.4", "0.5").Swap("0.6", "0.5"), cause);

    [Theory]
    [InlineData("calls_itself")]
    [InlineData("asks_for_the_usual_flash")]
    public void A_flash_that_is_made_without_end_is_a_plugin_error(string flaw)
    {
        var invalid = Assert.Throws<InvalidFlowsheetException>(() => Simulator.Parse(Flawed(flaw, nameof(FlawedLiquid))));

        FlowsheetResult.Failure(invalid.Errors).Refusal("plugin", "Model.CreateFlash calls itself without end");
    }

    [Fact]
    public void A_sound_package_passes() =>
        Assert.Null(Record.Exception(() => Conformance.CheckProperties(Simulator.Parse(Flawed("none")))));

    [Theory]
    [InlineData("expect: {unit.out.flow: 11 mol/s}", "wanted 11 mol/s, got 10 mol/s")]
    [InlineData("", "expects nothing")]
    public void An_unmet_or_missing_expectation_fails(string section, string cause) =>
        Fails(Conformance.CheckExpectations, $"{TestPlugins.Flowsheet("Mixer")}\n{section}", cause);

    private static string Flawed(string flaw, string type = nameof(FlawedPackage)) =>
        TestPlugins.Flowsheet("Mixer")
            .Replace("AntoineRaoult", $"{type}, flaw: {flaw}", StringComparison.Ordinal);

    private static void Fails(Action<Flowsheet> check, string yaml, string cause) =>
        Assert.Contains(cause, Assert.Throws<ConformanceException>(() => check(Simulator.Parse(yaml))).Message,
            StringComparison.Ordinal);
}
