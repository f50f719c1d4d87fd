namespace ProcessSim.Tests.Addresses;

public class VariationTests
{
    private static readonly Flowsheet Drum = Sim.Load(Sheets.Drum);

    [Theory]
    [InlineData("drum.temperature", 385, "385 K")]
    [InlineData("Crude.Flow", 10, "36 kmol/h")]
    [InlineData("crude.composition.benzene", 0.4, "40 %")]
    public void A_number_and_its_text_give_the_same_result(string address, double si, string text)
    {
        var duty = Drum.With(address, si).Solve().Number("drum.duty");

        Assert.Equal(duty, Drum.With($"{address}={text}").Solve().Number("drum.duty"), 1e-6);
        Assert.NotEqual(duty, Drum.Solve().Number("drum.duty"), 1.0);
    }

    [Fact]
    public void Setting_one_fraction_scales_the_others()
    {
        var feed = Drum.With("crude.composition.benzene", 0.87).Solve().Stream("crude");

        Assert.Equal([0.87, 0.07, 0.06], feed.Composition.ToArray(), (a, b) => Math.Abs(a - b) < 1e-15);
    }

    [Fact]
    public void Changes_add_up_whichever_way_they_are_made()
    {
        var result = Drum.With("crude.flow", 7).With("drum.temperature", 300).With("drum.temperature=390 K").Solve();

        Assert.Equal((7, 390), (result.Number("crude.flow"), result.Number("drum.temperature")));
    }

    [Fact]
    public void Varying_the_package_rebuilds_it()
    {
        var flowsheet = Sim.Load("""
            components: [a, b]
            properties: {type: ConstantAlpha, alpha: 2}
            feeds:
              liquid: {flow: 1 mol/s, composition: {a: 0.5, b: 0.5}, pressure: 1 atm, vapor_fraction: 0}
            """);

        Assert.Equal(2.0 / 3, flowsheet.Solve().Stream("liquid").State.Y[0], 1e-12);
        Assert.Equal(0.8, flowsheet.With("properties.alpha", 4).Solve().Stream("liquid").State.Y[0], 1e-12);
    }

    [Theory]
    [InlineData("drum.temperature", -1, "bad-value")]
    [InlineData("drum.temperature", double.NaN, "bad-value")]
    [InlineData("drum.duty", 0, "specification")]
    [InlineData("drum.colour", 1, "unknown-key")]
    [InlineData("crude", 1, "unknown-key")]
    [InlineData("tower.stages", 1, "unknown-name")]
    public void A_varied_flowsheet_is_checked_like_a_written_one(string address, double value, string code) =>
        Assert.Equal(code, Assert.Single(Assert.Throws<InvalidFlowsheetException>(() => Drum.With(address, value)).Errors).Code);

    [Fact]
    public void Threads_do_not_disturb_each_other()
    {
        var flowsheet = Sim.Simulator.Load(Repository.PathOf("tests/cases/plant/heavy-recycle.yaml"));
        double Duty(int i) => flowsheet.With("drum.temperature", 379 + (i / 20.0)).Solve().Number("drum.duty");

        Assert.Equal(Enumerable.Range(0, 100).Select(Duty), Enumerable.Range(0, 100).AsParallel().AsOrdered().Select(Duty));
    }

    [Fact]
    public void A_failed_solve_gives_no_number()
    {
        var result = Sim.Run(Sheets.Drum.Swap("temperature: 382 K", "vapor_composition: {benzene: 0.99}"));

        Assert.Contains("infeasible", Assert.Throws<InvalidOperationException>(() => result.Number("crude.flow")).Message);
    }

    [Fact]
    public void A_misspelt_result_is_named() =>
        Assert.Contains("Did you mean 'flow'?", Assert.Throws<ArgumentException>(() => Drum.Solve().Number("drum.vapor.flwo")).Message);
}
