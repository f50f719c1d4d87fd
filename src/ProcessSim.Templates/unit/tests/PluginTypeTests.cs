using ProcessSim.Engine;
using ProcessSim.Testing;
using Xunit;

public class PluginTypeTests
{
    private readonly Flowsheet example = TestSimulator.For<PluginType>().Load("example.yaml");

    [Fact]
    public void TheExampleMeetsItsExpectations() => Conformance.CheckExpectations(example);

    [Fact]
    public void ItConforms() => Conformance.CheckUnits(example);

    [Fact]
    public void AtFullEfficiencyNoWaterPasses()
    {
        var result = example.With("dryer.efficiency=100 %").Solve();

        Assert.Equal(0, result.Number("dryer.passed.composition.water"));
    }
}
