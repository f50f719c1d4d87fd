namespace ProcessSim.Benchmarks;

/// <summary>Reactors alone, and a whole plant from empty tears.</summary>
public class ReactorBenchmarks
{
    private readonly Flowsheet reformer = Bench.Simulator.Parse(Bench.Case("reactors/reformer"));
    private readonly Flowsheet tube = Bench.Simulator.Parse(Bench.Case("reactors/expanding-plug-flow"));
    private readonly Flowsheet plant = Bench.Simulator.Parse(Bench.Case("examples/toluene-hydrodealkylation"));

    [Benchmark]
    public FlowsheetResult LeastGibbsEnergy() => Bench.Solved(reformer);

    [Benchmark]
    public FlowsheetResult PlugFlow() => Bench.Solved(tube);

    [Benchmark]
    public FlowsheetResult Hydrodealkylation() => Bench.Solved(plant);
}
