namespace ProcessSim.Benchmarks;

/// <summary>Cavett's problem, from empty tears each time.</summary>
public class RecycleBenchmarks
{
    private readonly Flowsheet cavett = Bench.Simulator.Parse(Bench.Case("plant/cavett"));

    [Benchmark]
    public FlowsheetResult Cavett() => Bench.Solved(cavett);
}
