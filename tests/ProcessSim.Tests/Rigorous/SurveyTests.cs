using Xunit.Abstractions;

namespace ProcessSim.Tests.Rigorous;

public class SurveyTests(ITestOutputHelper output)
{
    [Fact]
    public void Random_columns_converge() =>
        Assert.Empty(Survey.Run(firstSeed: 20, count: 24).Where(run => !run.IsConverged).Select(run => $"{run}"));

    /// <summary>Steep fronts, real trays, trapped traces, a cold feed to a stripper, and a purity between two stops.</summary>
    [Theory]
    [InlineData(7)]
    [InlineData(63)]
    [InlineData(223)]
    [InlineData(1963)]
    [InlineData(3255)]
    [InlineData(5020)]
    [InlineData(1_001_804)]
    public void Hard_columns_converge(int seed) => Assert.All(Survey.Run(seed, 1), run => Assert.True(run.IsConverged, $"{run}"));

    [Fact]
    public void The_audit_sees_a_column_that_is_not_the_one_asked_for()
    {
        var run = Survey.Run(21, 1).Single();

        var audit = new ColumnAudit(run.Column with { Efficiency = 0.999 * run.Column.Efficiency }, run.Result).Worst();

        Assert.True(audit.Error > 100 * SurveyRun.Tolerance, $"{audit}");
    }

    [SkippableFact]
    public void Two_thousand_columns_converge()
    {
        Skip.IfNot(Seeded.IsFull, "Needs PROCESSSIM_SURVEY=full.");

        var runs = Survey.Run(firstSeed: 2_000_000, count: 2000).Select(run => (
            Group: run.IsRestated ? "solved again" : run.Column.Package, run.IsRestated, run.IsConverged,
            IsWrong: run.Audit is not null && !run.IsConverged, Text: $"{run}")).ToList();

        foreach (var group in runs.GroupBy(run => run.Group))
            output.WriteLine($"{group.Key}: {group.Count(run => run.IsConverged)} of {group.Count()}");
        runs.FindAll(run => !run.IsConverged).ForEach(run => output.WriteLine(run.Text));
        Assert.DoesNotContain(runs, run => run.IsWrong);
        Assert.InRange(runs.Where(run => !run.IsRestated).Average(run => run.IsConverged ? 1 : 0), 0.995, 1);
        Assert.InRange(runs.Average(run => run.IsConverged ? 1 : 0), 0.995, 1);
    }
}
