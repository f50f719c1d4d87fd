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
            var result = flowsheet.With("column.stages", stages).With("column.feed_stage", feed).With("column.pressure", 1e5 * bar)
                .Solve(SolveOptions.ValuesOnly);
            return result.Status == SolveStatus.Solved ? result.Number("costs.annual") : double.PositiveInfinity;
        }

        // Feeds near an end are never the best, and with fewer stages than have just failed nothing solves.
        double Least(int stages, double bar) => Enumerable.Range(stages / 4, stages / 2).Min(feed => Cost(stages, feed, bar));
        var least = Enumerable.Range(0, Pressures).Select(step => double.Lerp(column.Low, column.High, step / (Pressures - 1.0)))
            .SelectMany(bar => Enumerable.Range(0, Most - Fewest + 1).Select(less => Least(Most - less, bar)).TakeWhile(double.IsFinite))
            .Min();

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
