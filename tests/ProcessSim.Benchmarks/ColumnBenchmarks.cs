using Microsoft.Extensions.DependencyInjection;

namespace ProcessSim.Benchmarks;

/// <summary>One solve of a compiled flowsheet with a binary or a shortcut column, without tables or charts.</summary>
public class ColumnBenchmarks
{
    private const string Products = "distillate_composition: {methanol: 0.99}, bottoms_composition: {methanol: 0.01}";

    private static readonly Simulator Simulator =
        new ServiceCollection().AddProcessSim().BuildServiceProvider().GetRequiredService<Simulator>();

    private readonly Flowsheet mcCabeThiele = MethanolAndWater($"type: McCabeThieleColumn, {Products}, reflux_factor: 1.3");
    private readonly Flowsheet ponchonSavarit = MethanolAndWater($"type: PonchonSavaritColumn, {Products}, reflux_factor: 1.3");

    private readonly Flowsheet rating = MethanolAndWater(
        "type: McCabeThieleColumn, stages: 16, feed_stage: 11, reflux_ratio: 1, distillate_flow: 50 kmol/h");

    private readonly Flowsheet drumAndShortcut = Simulator.Parse("""
        components: [benzene, toluene, o-xylene]
        properties: {type: AntoineRaoult}
        feeds:
          feed: {flows: {benzene: 35 kmol/h, toluene: 35 kmol/h, o-xylene: 30 kmol/h}, pressure: 2 bar, temperature: 360 K}
        units:
          drum: {type: FlashDrum, feed: feed, pressure: 1 atm, temperature: 382 K}
          column:
            type: ShortcutFUGColumn
            feed: drum.liquid
            light_key: benzene
            heavy_key: toluene
            distillate_recovery: {benzene: 0.98}
            bottoms_recovery: {toluene: 0.98}
            reflux_factor: 1.3
        """);

    [Benchmark]
    public FlowsheetResult McCabeThieleDesign() => Solved(mcCabeThiele);

    [Benchmark]
    public FlowsheetResult McCabeThieleRating() => Solved(rating);

    [Benchmark]
    public FlowsheetResult PonchonSavaritDesign() => Solved(ponchonSavarit);

    [Benchmark]
    public FlowsheetResult DrumAndShortcut() => Solved(drumAndShortcut);

    private static FlowsheetResult Solved(Flowsheet flowsheet)
    {
        var result = flowsheet.Solve(SolveOptions.ValuesOnly);
        return result.Status == SolveStatus.Solved ? result : throw new InvalidOperationException(result.Errors[0].ToString());
    }

    private static Flowsheet MethanolAndWater(string settings) => Simulator.Parse($$"""
        components: [methanol, water]
        properties: {type: Nrtl}
        feeds:
          feed: {flow: 100 kmol/h, composition: {methanol: 0.5, water: 0.5}, pressure: 1 atm, vapor_fraction: 0}
        units:
          column: {feed: feed, {{settings}} }
        """);
}
