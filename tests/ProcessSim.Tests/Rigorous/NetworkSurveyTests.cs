using Xunit.Abstractions;

namespace ProcessSim.Tests.Rigorous;

/// <summary>Random columns with two liquids, and with pumparounds and side strippers, each audited from its results.</summary>
public class NetworkSurveyTests(ITestOutputHelper output)
{
    [Fact]
    public void Random_columns_with_two_liquids_converge() => Assert.Empty(Failures(ThreePhase, firstSeed: 0, count: 12));

    [Fact]
    public void Random_columns_with_side_equipment_converge() => Assert.Empty(Failures(Network, firstSeed: 0, count: 8));

    /// <summary>An oil that vanishes down a stripper, a decanter that limits the boil-up, a stale pair, and heteroazeotropes.</summary>
    [Theory]
    [InlineData(93)]
    [InlineData(220)]
    [InlineData(227)]
    [InlineData(287)]
    [InlineData(3_000_302)]
    [InlineData(4_000_289)]
    public void Hard_columns_with_two_liquids_converge(int seed) => Assert.Empty(Failures(ThreePhase, seed, 1));

    [SkippableTheory]
    [InlineData("two liquids")]
    [InlineData("side equipment")]
    public void Hundreds_of_networks_converge(string kind)
    {
        Skip.IfNot(Seeded.IsFull, "Needs PROCESSSIM_SURVEY=full.");
        const int Count = 400;

        var failures = Failures(kind == "two liquids" ? ThreePhase : Network, firstSeed: 4_000_000, Count);

        output.WriteLine($"{kind}: {Count - failures.Count} of {Count}");
        failures.ForEach(run => output.WriteLine($"{run}"));
        Assert.DoesNotContain(failures, run => run.Audit is not null);
        Assert.InRange(failures.Count, 0, Count / 100);
    }

    private static SurveyColumn ThreePhase(int seed) => new ThreePhaseGenerator(seed).Next();

    private static SurveyColumn Network(int seed) => new NetworkGenerator(seed).Next();

    private static List<SurveyRun> Failures(Func<int, SurveyColumn> generate, int firstSeed, int count) =>
    [
        .. from seed in Enumerable.Range(firstSeed, count)
           let column = generate(seed)
           let result = Sim.Run(column.Yaml())
           let audit = result.Status == SolveStatus.Solved ? new ColumnAudit(column, result).Worst() : ((double, string)?)null
           let run = new SurveyRun(seed, IsRestated: false, column, result, audit)
           where !run.IsConverged
           select run,
    ];
}
