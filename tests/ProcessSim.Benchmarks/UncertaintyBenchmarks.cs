namespace ProcessSim.Benchmarks;

/// <summary>The error bars of the extractive distillation example, on all cores.</summary>
public class UncertaintyBenchmarks
{
    private readonly Flowsheet extractive = Bench.Simulator.Parse(Bench.Case("examples/rigorous-extractive"));

    [Benchmark]
    public FlowsheetResult Extractive() => Bench.Solved(extractive);
}
