using ProcessSim.Testing;
using ProcessSim.Tests.Plugins;

namespace ProcessSim.Tests.Release;

/// <summary>The release's sample reactor, compiled against the Sdk alone. It hides the built-in type of its name.</summary>
public sealed class ReactorPlugin : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public ReactorPlugin()
    {
        var source = File.ReadAllText(Repository.PathOf("tests/release/sample/ConversionReactor.cs"));
        folder.Write("ConversionReactor.dll", Compiler.Compile("ConversionReactor", [source], Compiler.Sdk));
        Simulator = Sim.With(ProcessSimOptions.BuiltInPluginFolder, folder.Path);
    }

    public Simulator Simulator { get; }

    public void Dispose() => folder.Dispose();
}

public class ReleasedSampleTests(ReactorPlugin plugin) : IClassFixture<ReactorPlugin>
{
    /// <summary>2 A → B with constant heat capacities that the reaction does not change, so the answers are exact.</summary>
    private Flowsheet Dimerization => plugin.Simulator.Parse("""
        components:
          - {name: A, phase: noncondensable, molar_mass: 30 g/mol, vapor_cp: 40 J/mol/K, heat_of_formation: 5 kJ/mol}
          - {name: B, phase: noncondensable, molar_mass: 60 g/mol, vapor_cp: 80 J/mol/K, heat_of_formation: -6 kJ/mol}
        properties: {type: AntoineRaoult}
        feeds:
          gas: {flows: {A: 10 mol/s}, temperature: 300 K, pressure: 1 bar}
        units:
          reactor: {type: ConversionReactor, feed: gas, reaction: {A: -2, B: 1}, key: A, conversion: 0.5}
        """);

    private Flowsheet Example => plugin.Simulator.Load(Repository.PathOf("tests/release/sample/cyclohexane.yaml"));

    [Fact]
    public void The_example_with_its_recycle_conforms()
    {
        Conformance.CheckExpectations(Example);
        Conformance.CheckUnits(Example);

        // What does not react leaves as it came, however often it goes round.
        var result = Example.Solve();
        double Leaving(int i) =>
            result.Stream("split.purge").ComponentFlows()[i] + result.Stream("drum.liquid").ComponentFlows()[i];
        Assert.Equal((330 / 3.6) - (3 * result.Number("reactor.extent")), Leaving(0), 1e-5);
        Assert.Equal(8 / 3.6, Leaving(1), 1e-6);
    }

    [Fact]
    public void With_no_cooling_the_heat_of_reaction_warms_the_gas() =>
        Assert.Equal(300 + (2.5 * 16_000 / 400), Dimerization.Solve().Number("reactor.temperature"), 1e-6);

    [Fact]
    public void At_the_feeds_temperature_the_duty_is_the_heat_of_reaction() =>
        Assert.Equal(-2.5 * 16_000, Dimerization.With("reactor.temperature", 300).Solve().Number("reactor.duty"), 1e-6);

    [Theory]
    [InlineData("reactor.key=B", "B is not a reactant")]
    [InlineData("reactor.reaction.A=-1", "changes the mass")]
    public void A_wrong_equation_is_refused(string change, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidFlowsheetException>(() => Dimerization.With(change)).Message,
            StringComparison.Ordinal);

    [Fact]
    public void Too_little_of_another_reactant_in_a_loop_is_named()
    {
        var error = Example.With("hydrogen.flows.hydrogen=150 kmol/h").Solve().Errors[0];

        Assert.Equal(("not-converged", "reactor"), (error.Code, error.Where));
        Assert.Contains("hydrogen runs out", error.Message, StringComparison.Ordinal);
    }
}
