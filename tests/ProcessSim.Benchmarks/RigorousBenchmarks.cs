namespace ProcessSim.Benchmarks;

/// <summary>One solve of a rigorous column with no earlier profile, without tables or charts.</summary>
public class RigorousBenchmarks
{
    private readonly Flowsheet depropanizer = Bench.Simulator.Parse(Bench.Case("rigorous/depropanizer"));
    private readonly Flowsheet tenfold = Column("stages: 190, feed_stage: 90, reflux_ratio: 2, distillate_flow: 30 kmol/h");
    private readonly Flowsheet hundredfold = Column("stages: 1900, feed_stage: 900, reflux_ratio: 2, distillate_flow: 30 kmol/h");

    private readonly Flowsheet purities =
        Column("stages: 19, feed_stage: 9, distillate_composition: {propane: 0.99}, bottoms_composition: {propane: 0.005}");

    private readonly Flowsheet design =
        Column("distillate_recovery: {propane: 0.99}, bottoms_recovery: {n-butane: 0.99}, reflux_factor: 1.5");

    [Benchmark(Baseline = true)]
    public FlowsheetResult Depropanizer() => Bench.Solved(depropanizer);

    [Benchmark]
    public FlowsheetResult TenTimesTheStages() => Bench.Solved(tenfold);

    [Benchmark]
    public FlowsheetResult HundredTimesTheStages() => Bench.Solved(hundredfold);

    [Benchmark]
    public FlowsheetResult FromPurities() => Bench.Solved(purities);

    [Benchmark]
    public FlowsheetResult Design() => Bench.Solved(design);

    private static Flowsheet Column(string settings) => Bench.Simulator.Parse($$"""
        components: [propane, n-butane, n-pentane]
        properties: {type: PengRobinson}
        feeds:
          feed: {flows: {propane: 30 kmol/h, n-butane: 30 kmol/h, n-pentane: 40 kmol/h}, pressure: 6.9 bar, vapor_fraction: 0}
        units:
          column: {type: RigorousColumn, feed: feed, {{settings}} }
        """);
}
