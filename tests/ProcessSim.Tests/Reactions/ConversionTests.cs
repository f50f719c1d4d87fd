using static ProcessSim.Tests.Reactions.Plants;

namespace ProcessSim.Tests.Reactions;

public class ConversionTests
{
    private static string Burner(string reaction, string flows = "methane: 1 mol/s, oxygen: 3 mol/s") =>
        Of("methane, oxygen, carbon dioxide, water", "PengRobinson", $"flows: {{{flows}}}, temperature: 25 degC, pressure: 0.01 bar",
            $"ConversionReactor, temperature: 25 degC, reactions: {{equation: CH4 + 2 O2 -> CO2 + 2 H2O, {reaction}}}");

    [Fact]
    public void Each_reaction_takes_its_share_of_what_is_left()
    {
        var result = Sim.Solve(Gas("""
            ConversionReactor, reactions: [
                {equation: A -> B, conversion: {A: 50 %}}, {equation: A -> C, conversion: {A: 20 %}},
                {equation: 2 B -> D, conversion: {B: 40 %}}]
            """));

        Assert.Equal([0.4, 0.3, 0.1, 0.1], result.Stream("r.out").ComponentFlows(), (a, b) => Math.Abs(a - b) < 1e-12);
        Assert.Equal(0.1, result.Number("r.extents.3"), 1e-12);
        Assert.Equal(0.6, result.Number("r.conversion.A"), 1e-12);
        Assert.Equal(0.2 / 0.6, result.Number("r.selectivity.D"), 1e-12);
        Assert.Equal(0.3, result.Number("r.yield.B"), 1e-12);
        Assert.Equal(500 + ((3000 + 2000 + 3000) / 50.0), result.Number("r.temperature"), 1e-6);
    }

    /// <summary>Methane's lower heating value is 802.3 kJ/mol, and its higher one, with liquid water, 890.3.</summary>
    [Theory]
    [InlineData("", -802.3, 0.5)]
    [InlineData(", heat_of_reaction: -700 kJ/mol", -700, 0.01)]
    [InlineData(", liquid_heat_of_reaction: -890.3 kJ/mol", -802.3, 4)]
    public void At_25_degrees_the_duty_is_the_heat_of_reaction(string own, double kilowatts, double tolerance) =>
        Assert.Equal(kilowatts, Sim.Solve(Burner($"conversion: {{methane: 1}}{own}")).Number("r.duty") / 1000, tolerance);

    [Fact]
    public void A_stoichiometric_feed_is_used_up_exactly()
    {
        var result = Sim.Solve(Burner("conversion: {methane: 100 %}", "methane: 0.1 kmol/h, oxygen: 0.2 kmol/h"));

        Assert.Equal((0, 0), (result.Flow("methane"), result.Flow("oxygen")));
        Assert.InRange(result.ElementImbalance!.Value, 0, 1e-14);
    }

    [Fact]
    public void Too_little_of_another_reactant_is_infeasible_and_named()
    {
        var error = Sim.Run(Burner("conversion: {methane: 0.9}", "methane: 1 mol/s, oxygen: 1 mol/s")).Refusal("infeasible",
            "too little oxygen");

        Assert.Contains("at most 0.5", error.Hint);
    }

    [Theory]
    [InlineData("1.05", true)]
    [InlineData("0.95", false)]
    public void In_a_loop_it_is_only_limited_until_the_recycle_has_filled(string fresh, bool isFeasible)
    {
        // A pass takes 2 mol/s of B, far more than is fed; C comes back as B.
        var result = Sim.Run(Gas("""
            Mixer}
              one: {type: ConversionReactor, feed: [r.out, split.back], temperature: 500 K,
                reactions: {equation: A + 2 B -> D + C, conversion: {A: 1}}}
              two: {type: ConversionReactor, feed: one.out, temperature: 500 K, reactions: {equation: C -> B, conversion: {C: 1}}}
              split: {type: ComponentSeparator, feed: two.out, fractions: {B: 0.99}
            """, $"A: 1 mol/s, B: {fresh} mol/s").Swap("split.back", "split.top"));

        if (isFeasible)
            Assert.Equal(1, result.Number("one.extents"), 1e-9);
        else
            result.Refusal("infeasible", "too little B");
    }

    [Theory]
    [InlineData("reactions: {equation: A -> B, conversion: {B: 0.5}}", "bad-value", "does not use up B")]
    [InlineData("reactions: {equation: A + B -> D, conversion: {A: 0.5, B: 0.5}}", "specification", "names one reactant")]
    [InlineData("reactions: {equation: A -> D, conversion: {A: 0.5}}", "bad-value", "does not balance")]
    [InlineData("reactions: []", "specification", "empty")]
    [InlineData("key: C, reactions: {equation: A -> B, conversion: {A: 1}}", "bad-value", "no reaction uses up C")]
    [InlineData("duty: 0, temperature: 400 K, reactions: {equation: A -> B, conversion: {A: 1}}", "specification", "as well as duty")]
    [InlineData("reactions: {equation: A -> B, conversion: {A: 1}, heat_of_reaction: 30 kJ/mol}", "infeasible", "")]
    public void What_is_wrong_is_refused(string settings, string code, string words) =>
        Sim.Run(Gas($"ConversionReactor, {settings}")).Refusal(code, words);

    [Fact]
    public void Missing_formation_data_name_the_key_to_give()
    {
        var errors = Sim.Run(Liquid("ConversionReactor, reactions: {equation: A -> B, conversion: {A: 1}}")).Errors;

        Assert.Equal(["missing-data", "missing-data"], errors.Select(error => error.Code));
        Assert.Contains("heat_of_formation, or give the reaction a heat_of_reaction", errors[0].Hint);
    }
}
