using CsCheck;
using static System.FormattableString;

namespace ProcessSim.Tests.Shortcut;

/// <summary>Designs a column from its keys' recoveries, and asks for its products again in other words.</summary>
public sealed class RoundTripSurvey
{
    private static readonly (string Package, string Pressure, string Condenser, string[] Components, int FirstKey)[] Mixtures =
    [
        ("AntoineRaoult", "1 atm", "total", ["n-pentane", "n-hexane", "n-heptane", "n-decane"], 0),
        ("AntoineRaoult", "1 atm", "partial", ["benzene", "toluene", "o-xylene"], 0),
        ("PengRobinson", "10 bar", "partial", ["hydrogen", "propane", "n-butane", "n-hexane"], 1),
        ("PengRobinson", "20 bar", "partial", ["hydrogen", "methane", "ethane", "propane", "n-butane"], 2),
        ("Nrtl", "1 atm", "total", ["methanol", "ethanol", "1-propanol"], 0),
        ("Nrtl", "1 atm", "total", ["methanol", "water"], 0),
    ];

    [Fact]
    public void The_products_of_a_design_are_never_called_impossible()
    {
        var tally = new RoundTripTally();
        foreach (var random in Seeded.From(random => random).Take(Seeded.IsFull ? 1000 : 25, seed: 14))
        {
            var (sheet, light, heavy) = AnyColumn(random);
            var recoveries =
                Invariant($"distillate_recovery: {{{light}: {Share(random)}}}, bottoms_recovery: {{{heavy}: {Share(random)}}}");
            var least = Sim.Solve(sheet($"{recoveries}, reflux_ratio: 1e6")).Number("column.min_reflux");
            var reflux = (least * (1.05 + random.NextDouble())) + 0.01;
            var known = Sim.Solve(sheet(Invariant($"{recoveries}, reflux_ratio: {reflux}")));
            var stages = known.Number("column.stages");

            string Fraction(string product, string key) =>
                Invariant($"{product}_composition: {{{key}: {known.Number($"column.{product}.composition.{key}")}}}");
            var flow = Invariant($"distillate_flow: {known.Number("column.distillate.flow")} mol/s");
            var products = random.Pick(
                $"{Fraction("distillate", heavy)}, {Fraction("bottoms", light)}",
                $"{Fraction("distillate", light)}, {Fraction("bottoms", heavy)}",
                $"{Fraction("distillate", light)}, {flow}",
                $"{Fraction("bottoms", light)}, {flow}");
            tally.Ask(sheet(Invariant($"{products}, reflux_ratio: {reflux}")), result => result.Number("column.stages") <= stages);
            tally.Ask(sheet($"{products}, stages: {stages}"), result => result.Number("column.reflux_ratio") <= reflux * (1 + 1e-6));
            if (least > 0)
                tally.Ask(sheet($"{recoveries}, reflux_factor: 1.05"), result => result.Number("column.reflux_ratio") <= reflux);
        }

        tally.Check();
    }

    private static double Share(Random random) => 1 - (0.4 * Math.Pow(10, -3 * random.NextDouble()));

    private static (Func<string, string> Sheet, string Light, string Heavy) AnyColumn(Random random)
    {
        var (package, pressure, condenser, components, firstKey) = random.Pick(Mixtures);
        var key = random.Next(firstKey, components.Length - 1);
        var flows = string.Join(", ", components.Select((name, i) =>
            Invariant($"{name}: {(i < firstKey ? 0.5 + (3 * random.NextDouble()) : 10 + (40 * random.NextDouble()))} mol/s")));
        var vapor = random.Pick(firstKey > 0 ? 0.25 : 0, 0.5, 1);
        return (Sheet, components[key], components[key + 1]);

        string Sheet(string settings) => Invariant($$"""
            components: [{{string.Join(", ", components)}}]
            properties: {type: {{package}} }
            feeds:
              feed: {flows: { {{flows}} }, pressure: {{pressure}}, vapor_fraction: {{vapor}} }
            units:
              column: {type: ShortcutFUGColumn, feed: feed, condenser: {{condenser}}, light_key: {{components[key]}},
                heavy_key: {{components[key + 1]}}, {{settings}} }
            """);
    }
}
