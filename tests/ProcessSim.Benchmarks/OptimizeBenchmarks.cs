namespace ProcessSim.Benchmarks;

/// <summary>A whole search, on all cores.</summary>
public class OptimizeBenchmarks
{
    private const string Column = """
        components: [benzene, toluene, o-xylene]
        properties: AntoineRaoult
        feeds:
          feed: {flow: 300 kmol/h, composition: {benzene: 0.3, toluene: 0.4, o-xylene: 0.3}, pressure: 3 bar, vapor_fraction: 0}
        units:
          column: {type: RigorousColumn, feed: feed, stages: 22, feed_stage: 5, pressure: 1 bar,
                   distillate_recovery: {benzene: 0.99}, bottoms_recovery: {toluene: 0.99}}
        costs: {}
        optimize:
          minimize: costs.annual
          vary:
            column.stages: {from: 10, to: 50}
            column.feed_stage: {from: 2, to: 40}
            column.pressure: {from: 0.3 bar, to: 3 bar}
        """;

    private const string Swing = """
        components: [acetonitrile, water]
        properties: Nrtl
        feeds:
          feed: {flow: 100 kmol/h, composition: {acetonitrile: 0.3, water: 0.7}, temperature: 60 degC, pressure: 1 atm}
        units:
          mixer: {type: Mixer, feed: [feed, valve.out]}
          low: {type: RigorousColumn, feed: mixer.out, pressure: 1 atm, stages: 10, feed_stage: 6, reflux_ratio: 0.8,
                bottoms_composition: {acetonitrile: 0.001}}
          pump: {type: Pump, feed: low.distillate, pressure: 6 bar}
          high: {type: RigorousColumn, feed: pump.out, pressure: 6 bar, stages: 14, feed_stage: 5, reflux_ratio: 0.8,
                 bottoms_composition: {acetonitrile: 0.999}}
          valve: {type: Valve, feed: high.distillate, pressure: 1 atm}
        costs: {}
        optimize:
          minimize: costs.annual
          vary:
            low.stages: {from: 6, to: 25}
            low.feed_stage: {from: 2, to: 20}
            low.reflux_ratio: {from: 0.1, to: 2}
            high.stages: {from: 8, to: 30}
            high.feed_stage: {from: 2, to: 20}
            high.reflux_ratio: {from: 0.1, to: 2}
        """;

    private readonly Flowsheet column = Bench.Simulator.Parse(Column), swing = Bench.Simulator.Parse(Swing);

    [Benchmark]
    public FlowsheetResult ThreeVariablesOfAColumn() => Bench.Solved(column);

    [Benchmark]
    public FlowsheetResult SixVariablesOfAPressureSwing() => Bench.Solved(swing);
}
