using ProcessSim.Tests.Binary;
using static System.FormattableString;

namespace ProcessSim.Tests.Costs;

public class PlantCostTests
{
    private const double Uptime = 8000 * 3600 / CostModel.Year;

    private const string Products = "distillate_composition: {benzene: 0.99}, bottoms_composition: {benzene: 0.01}";

    private const string Pair = """
        hot: {type: Heater, feed: feed, temperature: 400 K}
          cooler: {type: Heater, feed: hot.out, temperature: 380 K}
          cold: {type: Heater, feed: other, temperature: COLD}
        """;

    [Theory]
    [InlineData(400, "lp_steam")]
    [InlineData(430, "mp_steam")]
    [InlineData(500, "hp_steam")]
    [InlineData(600, "fired_heat")]
    [InlineData(315, "cooling_water")]
    [InlineData(300, "chilled_water")]
    [InlineData(280, "refrigerant_20")]
    public void A_duty_takes_the_cheapest_utility_that_reaches_it(double temperature, string utility)
    {
        var result = Sim.Solve(Plant(Invariant($"heater: {{type: Heater, feed: feed, temperature: {temperature} K}}"), ""));
        var taken = Assert.Single(result.Utilities);
        Assert.Equal((utility, Math.Abs(result.Number("heater.duty"))), (taken.Name, taken.Duty));
    }

    [Fact]
    public void Totals_follow_from_duties_prices_and_hours()
    {
        var result = Sim.Solve(Plant(
            "heater: {type: Heater, feed: feed, temperature: 400 K}",
            "costs: {payback: 5 yr, utilities: {lp_steam: {price: 4 USD/GJ, co2: 50 kg/GJ}}, "
            + "prices: {feed: 1 USD/kg, heater.out: 1.2 USD/kg}}"));
        var (duty, mass, capital) = (result.Number("heater.duty"), result.Number("feed.mass_flow"), result.Number("costs.capital"));

        result.Number("costs.utilities").IsNear(duty * 4e-9 * Uptime);
        result.Number("costs.co2").IsNear(duty * 50e-9);
        result.Number("costs.annual").IsNear((capital / (5 * CostModel.Year)) + (duty * 4e-9 * Uptime));
        result.Number("costs.margin").IsNear(((0.2 * mass) - (duty * 4e-9)) * Uptime);
        result.Number("costs.units.heater.annual").IsNear(result.Number("costs.annual"));
        result.Number("costs.by_utility.lp_steam.duty").IsNear(duty);
    }

    [Fact]
    public void A_utility_of_ones_own_is_taken_and_a_missing_one_is_asked_for()
    {
        const string Heater = "heater: {type: Heater, feed: feed, temperature: 560 K}";
        const string Oil = "oil: {kind: heating, temperature: 320 degC, return_temperature: 280 degC, price: 9 USD/GJ}";
        Assert.Equal("oil", Assert.Single(Sim.Solve(Plant(Heater, $"costs: {{utilities: {{{Oil}}}}}")).Utilities).Name);
        Sim.Run(Plant(Heater, "costs: {utilities: {fired_heat: {available: false}}}")).Refusal("missing-data", "hot enough");
    }

    [Theory]
    [InlineData("costs: {utilities: {steam: {price: 9 USD/GJ}}}", "specification", "lp_steam")]
    [InlineData("costs: {utilities: {cooling_water: {return_temperature: 280 K}}}", "bad-value", "colder")]
    [InlineData("costs: {prices: {hot.out: 1 USD/kg}}", "specification", "stays inside")]
    [InlineData("costs: {prices: {fed: 1 USD/kg}}", "unknown-name", "feed")]
    [InlineData("costs: {materials: {hto: nickel_alloy}}", "unknown-name", "no unit")]
    [InlineData("costs: {type: Heater}", "bad-value", "not a cost model")]
    [InlineData("costs: {hours: 9000 h}", "bad-value", "9000 h")]
    [InlineData("heat_links: {from: cooler.condenser, to: cold}", "unknown-name", "cooler.exchanger")]
    [InlineData("heat_links: {from: coler, to: cold}", "unknown-name", "cooler")]
    public void Wrong_input_is_refused(string section, string code, string words) =>
        Sim.Run(Plant(Pair.Swap("COLD", "350 K"), section)).Refusal(code, words);

    [Fact]
    public void A_price_that_a_standard_utility_undercuts_is_warned_of()
    {
        var result = Sim.Solve(Plant(Pair.Swap("COLD", "350 K"), "costs: {utilities: {lp_steam: {price: 9 USD/GJ}}}"));
        Assert.Contains("mp_steam", Assert.Single(result.Warnings, warning => warning.Code == "suspect-data").Message);
    }

    [Fact]
    public void Linked_heat_takes_no_utility()
    {
        var apart = Sim.Solve(Plant(Pair.Swap("COLD", "360 K"), "costs: {}"));
        var linked = Sim.Solve(Plant(Pair.Swap("COLD", "360 K"), "costs: {}\nheat_links: {from: cooler, to: cold}"));
        var passed = Math.Min(-apart.Number("cooler.duty"), apart.Number("cold.duty"));

        Assert.Single(linked.HeatLinks).Duty.IsNear(passed);
        linked.Utilities.Sum(each => each.Duty).IsNear(apart.Utilities.Sum(each => each.Duty) - (2 * passed));
        Assert.Single(linked.Equipment, each => each.Item is ExchangerItem);
    }

    [Fact]
    public void A_link_whose_temperatures_cross_saves_nothing()
    {
        var apart = Sim.Solve(Plant(Pair.Swap("COLD", "410 K"), "costs: {}"));
        var linked = Sim.Solve(Plant(Pair.Swap("COLD", "410 K"), "costs: {}\nheat_links: {from: cooler, to: cold}"));

        Assert.Contains(linked.Warnings, warning => warning.Message.Contains("cross by 10 K", StringComparison.Ordinal));
        Assert.Equal(apart.Number("costs.annual"), linked.Number("costs.annual"));
    }

    [Fact]
    public void Every_method_gives_one_column_nearly_one_cost()
    {
        string[] types = ["McCabeThieleColumn", "PonchonSavaritColumn", "ShortcutFUGColumn", "RigorousColumn"];
        var results = Array.ConvertAll(types, type => Sim.Solve(Column(type, 1.3)));

        Assert.All(results, result => result.Number("costs.annual").IsNear(results[0].Number("costs.annual"), 0.08));
        Assert.All(results, result => Assert.Equal(
            ["shell", "trays", "condenser", "reflux_drum", "reflux_pump", "reboiler"], result.Equipment.Select(each => each.Item.Name)));
    }

    /// <summary>The texts put the cheapest reflux at about 1.2 times the minimum.</summary>
    [Fact]
    public void The_cheapest_reflux_is_a_little_above_the_minimum()
    {
        double[] factors = [1.001, 1.01, 1.05, 1.1, 1.2, 1.3, 1.5, 2];
        var column = Sim.Load(Column("McCabeThieleColumn", 2));
        Assert.InRange(factors.MinBy(factor => column.With("column.reflux_factor", factor).Solve().Number("costs.annual")), 1.05, 1.3);
    }

    [Fact]
    public void Only_a_report_or_costs_have_equipment_sized()
    {
        var bare = Sim.Load(Column("ShortcutFUGColumn", 1.3).Swap("costs: {}", ""));
        Assert.Empty(bare.Solve(new() { Tables = false }).Equipment);
        Assert.NotEmpty(bare.Solve().Equipment);
        Assert.True(Sim.Load(Column("ShortcutFUGColumn", 1.3)).Solve(new() { Tables = false }).Number("costs.capital") > 0);
    }

    [Fact]
    public void Every_unit_of_the_examples_declares_its_equipment()
    {
        // Studies and dynamics take long, and declare nothing that a plain solve does not.
        string[] slow = ["optimize:", "uncertainty:", "ControlledColumn"];
        var files = Repository.Flowsheets("flowsheets").Where(file => !slow.Any(File.ReadAllText(Repository.PathOf(file)).Contains));
        Assert.All(files, file =>
        {
            var result = Sim.Simulator.Load(Repository.PathOf(file)).Solve();
            Assert.Empty(result.Units.Select(unit => unit.Name).Except(result.Equipment.Select(each => each.Unit)));
        });
    }

    private static string Column(string type, double factor) => Plant(
        Invariant($"column: {{type: {type}, feed: feed, pressure: 1 atm, {Products}, reflux_factor: {factor}}}"), "costs: {}");

    private static string Plant(string units, string sections) => $$"""
        components: [benzene, toluene]
        properties: {type: AntoineRaoult}
        feeds:
          feed: {flow: 300 kmol/h, composition: {benzene: 0.5, toluene: 0.5}, pressure: 5 bar, temperature: 350 K}
          other: {flow: 100 kmol/h, composition: {benzene: 0.5, toluene: 0.5}, pressure: 5 bar, temperature: 330 K}
        units:
          {{units}}
        {{sections}}
        """;
}
