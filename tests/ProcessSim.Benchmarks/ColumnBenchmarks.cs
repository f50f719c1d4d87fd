namespace ProcessSim.Benchmarks;

/// <summary>One solve of a compiled flowsheet with a binary or a shortcut column, without tables or charts.</summary>
public class ColumnBenchmarks
{
    private const string Products = "distillate_composition: {methanol: 0.99}, bottoms_composition: {methanol: 0.01}";

    private readonly Flowsheet mcCabeThiele = MethanolAndWater($"type: McCabeThieleColumn, {Products}, reflux_factor: 1.3");
    private readonly Flowsheet ponchonSavarit = MethanolAndWater($"type: PonchonSavaritColumn, {Products}, reflux_factor: 1.3");

    private readonly Flowsheet rating = MethanolAndWater(
        "type: McCabeThieleColumn, stages: 16, feed_stage: 11, reflux_ratio: 1, distillate_flow: 50 kmol/h");

    private readonly Flowsheet drumAndShortcut = Bench.Simulator.Parse(Bench.Case("core/flash-and-shortcut"));

    [Benchmark]
    public FlowsheetResult McCabeThieleDesign() => Bench.Solved(mcCabeThiele);

    [Benchmark]
    public FlowsheetResult McCabeThieleRating() => Bench.Solved(rating);

    [Benchmark]
    public FlowsheetResult PonchonSavaritDesign() => Bench.Solved(ponchonSavarit);

    [Benchmark]
    public FlowsheetResult DrumAndShortcut() => Bench.Solved(drumAndShortcut);

    private static Flowsheet MethanolAndWater(string settings) => Bench.Simulator.Parse($$"""
        components: [methanol, water]
        properties: {type: Nrtl}
        feeds:
          feed: {flow: 100 kmol/h, composition: {methanol: 0.5, water: 0.5}, pressure: 1 atm, vapor_fraction: 0}
        units:
          column: {feed: feed, {{settings}} }
        """);
}
