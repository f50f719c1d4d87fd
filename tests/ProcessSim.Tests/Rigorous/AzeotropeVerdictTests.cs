using static ProcessSim.Tests.Rigorous.Columns;

namespace ProcessSim.Tests.Rigorous;

public class AzeotropeVerdictTests
{
    private const string Keys = "distillate_recovery: {acetone: 0.99}, bottoms_recovery: {chloroform: 0.99}, ";

    /// <summary>Acetone and methanol boil together at 0.78 acetone, and vacuum takes that toward pure acetone.</summary>
    [Fact]
    public void A_pressure_that_the_hint_names_does_make_the_products()
    {
        const string Mixture = """
            components: [acetone, methanol]
            properties: {type: Nrtl}
            feeds: {feed: {flows: {acetone: 50 kmol/h, methanol: 50 kmol/h}, pressure: 1 atm, vapor_fraction: 0}}
            """;
        const string Settings = "distillate_composition: {acetone: 0.85}, bottoms_composition: {acetone: 0.02}, reflux_factor: 1.3";

        var error = Assert.Single(Sim.Run(Yaml(Mixture, Settings)).Errors);

        Assert.Contains("the azeotrope of 0.78", error.Message, StringComparison.Ordinal);
        Assert.Contains("enough for a pressure swing", error.Hint, StringComparison.Ordinal);
        var pressure = error.Hint!.Split("At ")[1].Split(" it lies just past")[0];
        Assert.True(Solve(Mixture, $"{Settings}, pressure: {pressure}").Number("column.distillate.composition.acetone") >= 0.85);
    }

    [Theory]
    [InlineData(50, 40, "stages: 40, feed_stage: 20")]
    [InlineData(15, 70, "reflux_ratio: 10")]
    public void A_boundary_is_named_by_its_azeotrope(int acetone, int chloroform, string settings)
    {
        var mixture = $$"""
            components: [acetone, chloroform, benzene]
            properties: {type: Nrtl}
            feeds:
              feed:
                flows: {acetone: {{acetone}} mol/s, chloroform: {{chloroform}} mol/s, benzene: 10 mol/s}
                pressure: 1 atm
                vapor_fraction: 0
            """;

        var error = Assert.Single(Sim.Run(Yaml(mixture, Keys + settings)).Errors);

        Assert.Equal("infeasible", error.Code);
        Assert.Matches("distillation boundary of the azeotrope of 0.3.. acetone and 0.6.. chloroform", error.Message);
    }

    [Fact]
    public void An_azeotrope_beyond_the_product_is_not_blamed()
    {
        const string Settings = "stages: 12, feed_stage: 9, distillate_composition: {ethanol: 0.875}, bottoms_composition: {ethanol: 1e-4}";

        Assert.Contains("12 stages are too few", Assert.Single(Sim.Run(Yaml(Beer, Settings)).Errors).Message, StringComparison.Ordinal);
    }
}
