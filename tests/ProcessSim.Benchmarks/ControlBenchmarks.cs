namespace ProcessSim.Benchmarks;

/// <summary>Ten hours of a 40-stage binary column: the steady state, the tuning of four loops, and three disturbances.</summary>
public class ControlBenchmarks
{
    private Flowsheet flowsheet = null!;

    [Params("direct", "indirect")]
    public string Scheme { get; set; } = "";

    [GlobalSetup]
    public void Load() => flowsheet = Bench.Simulator.Parse($$"""
        components: [benzene, toluene]
        properties: {type: AntoineRaoult}
        feeds:
          feed: {flow: 100 kmol/h, composition: {benzene: 0.5, toluene: 0.5}, pressure: 1 atm, vapor_fraction: 0}
        units:
          column:
            type: ControlledColumn
            feed: feed
            stages: 40
            feed_stage: 20
            reflux_ratio: 1.3
            distillate_flow: 50 kmol/h
            control: {composition: {{Scheme}}, pressure: coolant}
            disturbances:
              - {at: 30 min, feed_flow_change: 10 %}
              - {at: 4 h, over: 20 min, feed_composition: {benzene: 0.55} }
              - {at: 7 h, coolant_temperature_change: 3 K}
            duration: 10 h
        """);

    /// <summary>Reading a final value throws unless the run reached its end.</summary>
    [Benchmark]
    public double TenHours() => flowsheet.Solve().Number("column.final.pressure");
}
