namespace ProcessSim.Tests.Solving;

public class SolverTests
{
    [Fact]
    public void Orders_a_chain_of_ten_thousand_units_written_backwards()
    {
        var units = Enumerable.Range(1, 10_000).Reverse()
            .Select(i => $"  u{i}: {{type: Mixer, feed: {(i == 1 ? "crude" : $"u{i - 1}.out")}}}\n");

        var result = Sim.Solve(Sheets.Aromatics + string.Concat(units));

        Assert.Equal("u1", result.Units[0].Name);
        Assert.Equal(100 / 3.6, result.Number("u10000.out.flow"), 1e-9);
    }

    [Fact]
    public void A_failure_keeps_what_does_not_depend_on_it()
    {
        var result = Sim.Run(Sheets.Drum + """
              bad: {type: FlashDrum, feed: drum.liquid, pressure: 1 atm, vapor_composition: {benzene: 0.99}}
              after: {type: Mixer, feed: bad.vapor}
              beside: {type: Mixer, feed: drum.vapor}
            """);

        Assert.Equal("bad", result.Refusal("infeasible", "cannot reach").Where);
        Assert.Equal(["drum", "beside"], result.Units.Where(unit => unit.IsSolved).Select(unit => unit.Name));
        Assert.Null(result.MaterialImbalance);
    }

    [Theory]
    [InlineData("temperature: 360 K", "temperature", 360)]
    [InlineData("vapor_fraction: 0.3", "vapor_fraction", 0.3)]
    public void A_stream_keeps_its_condition_in_a_units_own_package(string condition, string key, double value)
    {
        var result = Sim.Solve(Sheets.Aromatics.Swap("temperature: 360 K", condition) + """
              own: {type: Mixer, feed: crude, properties: {type: PengRobinson}}
              back: {type: Mixer, feed: own.out}
            """);

        Assert.Equal(value, result.Number($"own.out.{key}"), 1e-12);
        Assert.NotEqual(result.Number("crude.enthalpy"), result.Number("own.out.enthalpy"), 1.0);
        Assert.Equal(result.Number("crude.enthalpy"), result.Number("back.out.enthalpy"), 1e-6);
        Assert.InRange(result.EnergyImbalance!.Value, 0, 1e-12);
    }

    [Fact]
    public void What_a_model_cannot_know_is_null()
    {
        var result = Sim.Solve("""
            components: [a, b]
            properties: {type: ConstantAlpha, alpha: 2}
            feeds:
              liquid: {flow: 1 mol/s, composition: {a: 0.5, b: 0.5}, pressure: 1 atm, vapor_fraction: 0}
            units:
              drum: {type: FlashDrum, feed: liquid, pressure: 1 atm, vapor_fraction: 0.5}
            """);

        Assert.All(["drum.duty", "drum.temperature", "liquid.mass_flow", "liquid.enthalpy"], address => Assert.Null(result.Value(address)));
        Assert.Null(result.EnergyImbalance);
    }

    [Fact]
    public void Only_a_final_state_outside_a_correlations_range_is_a_warning()
    {
        var search = "adjust: {vary: drum.temperature, between: [150 K, 400 K], until: drum.vapor_fraction, equals: 0.1}";

        Assert.Empty(Sim.Solve(Sheets.Drum + search).Warnings);
        Assert.Contains(Sim.Solve(Sheets.Drum.Swap("382 K", "150 K")).Warnings,
            warning => warning is { Code: "extrapolated", Where: "drum" });
    }

    [Fact]
    public void Cancellation_is_not_a_failure() =>
        Assert.ThrowsAny<OperationCanceledException>(() => Sim.Load(Sheets.Drum).Solve(null, new CancellationToken(canceled: true)));
}
