using ProcessSim.Tests.Binary;

namespace ProcessSim.Tests.Costs;

public class TurtonTests
{
    /// <summary>Example 7.14 of Turton et al., in USD of 2001, which the book prints to the nearest hundred.</summary>
    [Theory]
    [InlineData("e101", "carbon_steel", 108_500)]
    [InlineData("e103", "carbon_steel", 12_300)]
    [InlineData("p101", "carbon_steel", 25_200)]
    [InlineData("t101", "carbon_steel", 290_700)]
    [InlineData("t101_trays", "stainless_steel", 131_200)]
    [InlineData("v101", "carbon_steel", 51_200)]
    public void An_item_costs_what_the_worked_example_gives(string item, string material, double printed) =>
        Capital($"has: {item}", $"cepci: 397, material: {material}").IsNear(printed, 0.005);

    /// <summary>Example 7.13: at 20 barg and 3 m, stainless steel has a bare-module factor of 38.87. Its base is 2.25 + 1.82 FP.</summary>
    [Fact]
    public void A_stainless_tower_under_pressure_has_the_published_factor() =>
        (Capital("has: tower", "material: stainless_steel") / Capital("has: tower", "")).IsNear(38.87 / (2.25 + (1.82 * 6.47)), 1e-3);

    [Fact]
    public void The_index_scales_all_but_a_quoted_price()
    {
        Capital("has: e101", "cepci: 794").IsNear(2 * Capital("has: e101", "cepci: 397"));
        Assert.Equal(123_456, Capital("has: membrane", "cepci: 794"));
    }

    [Fact]
    public void Past_its_range_an_item_is_built_in_parallel() => Capital("has: huge", "").IsNear(3 * Capital("has: large", ""));

    [Fact]
    public void Below_its_range_an_item_that_matters_is_warned_of()
    {
        Assert.Contains("plant.blower", Assert.Single(DeclaringUnit.With("has: blower", "").Solve().Warnings).Message);
        Assert.Empty(DeclaringUnit.With("has: [blower, huge, tower]", "").Solve().Warnings);
    }

    [Fact]
    public void An_exchanger_grows_dearer_with_its_area_without_a_jump()
    {
        var sheet = DeclaringUnit.With("area: 1 m2", "");
        var costs = Enumerable.Range(0, 160).Select(i => sheet.With("plant.area", 0.4 * Math.Pow(1.05, i)).Solve().Number("costs.capital"))
            .ToArray();
        Assert.All(costs.Zip(costs.Skip(1), (before, after) => after / before), ratio => Assert.InRange(ratio, 1, 1.06));
    }

    [Theory]
    [InlineData("has: sieve", "plant.sieve")]
    [InlineData("has: []", "plant")]
    public void What_has_no_price_is_listed_and_warned_of(string settings, string name)
    {
        var result = DeclaringUnit.With(settings, "").Solve();
        var listed = result.Sections.Single(section => section.Name == "costs").Values.Single(value => value.Key == "not_costed");
        Assert.Equal([name], (IEnumerable<string>)listed.Value!);
        Assert.Contains($"leave out {name}", Assert.Single(result.Warnings).Message.Replace("'", "", StringComparison.Ordinal));
    }

    [Fact]
    public void A_strangers_model_takes_its_place()
    {
        var sheet = DeclaringUnit.With("has: [e101, sieve]", "type: FlatRate, payback: 2 yr, hours: 1 yr").With("costs.each", 500);
        sheet.Solve().Number("costs.annual").IsNear((1000 / (2 * CostModel.Year)) + 2e-6);
    }

    private static double Capital(string settings, string costs) => DeclaringUnit.With(settings, costs).Solve().Number("costs.capital");
}
