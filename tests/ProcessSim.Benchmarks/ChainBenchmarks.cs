namespace ProcessSim.Benchmarks;

/// <summary>How the cost of reading and of solving grows with a chain of heaters.</summary>
public class ChainBenchmarks
{
    private string text = "";
    private Flowsheet? chain;

    [Params(100, 1000, 10_000)]
    public int Units { get; set; }

    [GlobalSetup]
    public void Write()
    {
        text = """
            components: [benzene, toluene, o-xylene]
            properties: {type: AntoineRaoult}
            feeds:
              feed: {flows: {benzene: 1 mol/s, toluene: 1 mol/s, o-xylene: 1 mol/s}, temperature: 360 K, pressure: 1 atm}
            units:

            """ + string.Concat(Enumerable.Range(0, Units).Select(i =>
            $"  u{i}: {{type: Heater, feed: {(i == 0 ? "feed" : $"u{i - 1}.out")}, temperature: {370 + (i % 25)} K}}\n"));
        chain = Bench.Simulator.Parse(text);
    }

    [Benchmark]
    public FlowsheetResult Solve() => Bench.Solved(chain!);

    [Benchmark]
    public FlowsheetResult ReadAndSolve() => Bench.Solved(Bench.Simulator.Parse(text));
}
