using ProcessSim.Engine;
using ProcessSim.Testing;
using Xunit;

public class PluginTypeTests
{
    private readonly Flowsheet example = TestSimulator.For<PluginType>().Load("example.yaml");

    [Fact]
    public void TheExampleMeetsItsExpectations() => Conformance.CheckExpectations(example);

    [Fact]
    public void ItConforms() => Conformance.CheckProperties(example);

    [Fact]
    public void WithNoEnergyItIsRaoultsLaw()
    {
        var ours = example.With("properties.energy=0").Solve();
        var raoult = example.With("properties.energy=").With("properties.type=AntoineRaoult").Solve();

        Assert.Equal(raoult.Number("drum.temperature"), ours.Number("drum.temperature"), 1e-6);
    }

    [Fact]
    public void TheHeatOfMixingIsAQuarterOfTheEnergyAtEqualParts()
    {
        var ideal = example.With("properties.energy=0").Solve().Number("mixture.enthalpy");

        Assert.Equal(1000.0 / 4, example.Solve().Number("mixture.enthalpy") - ideal, 0.01);
    }
}
