using ProcessSim.Testing;

namespace ProcessSim.Tests.Plugins;

/// <summary>The sample plugin, compiled as a stranger's.</summary>
public sealed class MembranePlugin : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public MembranePlugin()
    {
        var source = File.ReadAllText(Repository.PathOf("samples/GasMembrane/GasMembrane.cs"));
        folder.Write("GasMembrane.dll", Compiler.Compile("GasMembrane", [source], Compiler.Packages));
        Simulator = Sim.With(ProcessSimOptions.BuiltInPluginFolder, folder.Path);
    }

    public Simulator Simulator { get; }

    public void Dispose() => folder.Dispose();
}

public class MembraneTests(MembranePlugin plugin) : IClassFixture<MembranePlugin>
{
    private Flowsheet Air => plugin.Simulator.Parse("""
        components:
          - {name: oxygen, data: {permeance: 1e-8 mol/(m2 s Pa)}}
          - nitrogen
        properties: PengRobinson
        feeds:
          air: {flow: 1 mol/s, composition: {oxygen: 0.21, nitrogen: 0.79}, temperature: 300 K, pressure: 10 bar}
        units:
          module: {type: GasMembrane, feed: air, area: 100 m2, permeate_pressure: 1 bar, other_permeance: 0.0072 mol/(m2 h kPa)}
        """);

    [Fact]
    public void The_example_with_its_recycle_conforms()
    {
        var example = plugin.Simulator.Load(Repository.PathOf("samples/GasMembrane/natural-gas.yaml"));

        Conformance.CheckExpectations(example);
        Conformance.CheckUnits(example);
    }

    [Theory]
    [InlineData("oxygen", 1e-8)]
    [InlineData("nitrogen", 2e-9)]
    public void Each_gas_passes_by_its_partial_pressures(string gas, double permeance)
    {
        var result = Air.Solve();

        var (x, y) = (result.Number($"module.retentate.composition.{gas}"), result.Number($"module.permeate.composition.{gas}"));
        Assert.Equal(permeance * 100 * ((1e6 * x) - (1e5 * y)), result.Number($"module.permeate.flows.{gas}"), 1e-12);
    }

    [Theory]
    [InlineData("module.area=1e4 m2", "all of the feed would pass")]
    [InlineData("module.permeate_pressure=11 bar", "too little pressure")]
    public void What_has_no_answer_is_infeasible(string change, string words) => Air.With(change).Solve().Refusal("infeasible", words);
}
