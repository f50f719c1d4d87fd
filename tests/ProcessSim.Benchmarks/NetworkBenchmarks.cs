namespace ProcessSim.Benchmarks;

/// <summary>One solve of a plant with two liquids or side equipment, with no guesses, tables or charts.</summary>
public class NetworkBenchmarks
{
    private readonly Flowsheet drying = Bench.Simulator.Parse(Bench.Case("examples/ethanol-drying"));
    private readonly Flowsheet fractionator = Bench.Simulator.Parse(Bench.Case("examples/main-fractionator"));
    private readonly Flowsheet trays = Bench.Simulator.Parse(Bench.Case("liquids/two-liquids-on-trays"));
    private readonly Flowsheet extraction = Bench.Simulator.Parse(Bench.Case("liquids/extraction"));

    [Benchmark]
    public FlowsheetResult EthanolDrying() => Bench.Solved(drying);

    [Benchmark]
    public FlowsheetResult MainFractionator() => Bench.Solved(fractionator);

    [Benchmark]
    public FlowsheetResult TwoLiquidsOnTrays() => Bench.Solved(trays);

    [Benchmark]
    public FlowsheetResult Extraction() => Bench.Solved(extraction);
}
