using Xunit.Abstractions;

namespace ProcessSim.Tests.Optimizing;

/// <summary>The cheapest stages, feed stage and pressure of seeded random columns, against the best point of a grid.</summary>
public class OptimizeSurvey(ITestOutputHelper output)
{
    private const int Fewest = 8, Most = 40, Pressures = 5;

    private static readonly (string[] Components, double Low, double High)[] Mixtures =
    [
        (["benzene", "toluene", "o-xylene"], 0.3, 3),
        (["n-pentane", "n-hexane", "n-heptane"], 0.8, 5),
        (["n-butane", "n-pentane", "n-hexane"], 2, 10),
        (["propane", "n-butane", "n-pentane"], 6, 18),
        (["methanol", "1-propanol", "1-butanol"], 0.5, 4),
    ];

    [Fact]
    public void The_optimum_is_within_half_a_percent_of_brute_force()
    {
        var gaps = Seeded.From(Column).Take(Seeded.IsFull ? 100 : 1, 18).Select(Gap).Order().ToList();
        var within = gaps.Count(gap => gap <= 0.005);
        output.WriteLine($"{within} of {gaps.Count} within 0.5 %. Median {gaps[gaps.Count / 2]:P3}, worst {gaps[^1]:P3}.");

        Assert.True(within >= 0.95 * gaps.Count, string.Join(' ', gaps));
    }

    /// <summary>By how much the optimum costs more than the grid's best. It may be less, between the grid's pressures.</summary>
    private static double Gap((string Text, double Low, double High) column)
    {
        var flowsheet = Sim.Load(column.Text);
        double Cost(int stages, int feed, double bar)
        {
            var result = flowsheet.With("column.stages", stages).With("column.feed_stage", Math.Min(feed, stages))
                .With("column.pressure", 1e5 * bar).Solve(SolveOptions.ValuesOnly);
            return result.Status == SolveStatus.Solved ? result.Number("costs.annual") : double.PositiveInfinity;
        }

        // Every count of stages, from the most down to the first that fails. The cost has one hollow along the feed stage, and it
        // moves little from one count to the next, so each walk to its bottom starts where the last one ended.
        var least = double.PositiveInfinity;
        foreach (var bar in Enumerable.Range(0, Pressures).Select(step => double.Lerp(column.Low, column.High, step / (Pressures - 1.0))))
        {
            var (feed, cost) = (Most / 2, 0.0);
            for (var stages = Most; stages >= Fewest && double.IsFinite(cost); stages--)
            {
                cost = Cost(stages, feed, bar);
                foreach (var way in new[] { -1, 1 })
                {
                    while (feed + way is > 1 and var next && next < stages && Cost(stages, next, bar) is var lower && lower < cost)
                        (feed, cost) = (next, lower);
                }

                least = Math.Min(least, cost);
            }
        }

        var optimum = Sim.Solve(column.Text + $$$"""
            optimize:
              minimize: costs.annual
              vary:
                column.stages: {from: {{{Fewest}}}, to: {{{Most}}}}
                column.feed_stage: {from: 2, to: {{{Most - 1}}}}
                column.pressure: {from: {{{column.Low}}} bar, to: {{{column.High}}} bar}
            """);
        return (optimum.Number("costs.annual") / least) - 1;
    }

    private static (string Text, double Low, double High) Column(Random random)
    {
        var (components, low, high) = random.Pick(Mixtures);
        var light = random.Next(2);
        var flows = components.Select(component => $"{component}: {random.Next(20, 150)} kmol/h");
        return ($$$"""
            components: [{{{string.Join(", ", components)}}}]
            properties: AntoineRaoult
            feeds:
              feed: {flows: {{{{string.Join(", ", flows)}}}}, pressure: {{{high}}} bar, vapor_fraction: {{{random.Pick(0, 0, 0.3)}}}}
            units:
              column: {type: RigorousColumn, feed: feed, stages: 20, feed_stage: 4, pressure: {{{high}}} bar,
                       distillate_recovery: {{{{components[light]}}}: {{{random.Pick(0.95, 0.98, 0.99, 0.995)}}}},
                       bottoms_recovery: {{{{components[light + 1]}}}: {{{random.Pick(0.95, 0.98, 0.99, 0.995)}}}}}
            costs: {payback: {{{random.Pick(1, 3, 5)}}} yr}

            """, low, high);
    }
}
