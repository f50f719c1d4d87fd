namespace ProcessSim.Tests.Cases;

/// <summary>Every acceptance case and every example meets its own <c>expect</c> section.</summary>
public class FlowsheetFileTests
{
    public static TheoryData<string> Files => [.. Repository.Flowsheets("tests/cases").Concat(Repository.Flowsheets("flowsheets"))];

    [Theory]
    [MemberData(nameof(Files))]
    public void Meets_its_expectations(string file)
    {
        var verdict =
            Expectations.Test(Sim.Simulator.Services, FlowsheetDocument.Read(Repository.PathOf(file)), new SolveOptions { Charts = true });

        Assert.True(verdict.IsPassed, verdict.ToString());
        Assert.NotEmpty(verdict.Comparisons);
        Assert.InRange(verdict.Result.MaterialImbalance ?? 0, 0, 1e-6);
        Assert.InRange(verdict.Result.EnergyImbalance ?? 0, 0, 1e-6);
    }
}
