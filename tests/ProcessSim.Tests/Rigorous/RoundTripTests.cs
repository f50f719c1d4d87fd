using Xunit.Abstractions;

namespace ProcessSim.Tests.Rigorous;

public class RoundTripTests(ITestOutputHelper output)
{
    [Fact]
    public void Rated_columns_are_found_again_from_their_products() =>
        Assert.Empty(Enumerable.Range(0, 12).SelectMany(RoundTrip.Of).Where(trip => trip.Fault is not null).Select(trip => $"{trip}"));

    /// <summary>Hydrogen with an impurity of 2e-7, a key on both sides of its peak, and a split that is best when short.</summary>
    [Theory]
    [InlineData(110)]
    [InlineData(117)]
    [InlineData(498)]
    public void Hard_columns_are_found_again(int seed) =>
        Assert.All(RoundTrip.Of(seed), trip => Assert.True(trip.Fault is null, $"{trip}"));

    [Fact]
    public void Demethanizers_near_the_critical_pressure_converge_from_flows_and_from_purities()
    {
        var runs = Enumerable.Range(3000, Seeded.IsFull ? 200 : 6).SelectMany(Demethanizers.Run).ToList();

        output.WriteLine($"{runs.Count(run => run.IsConverged)} of {runs.Count}");
        Assert.DoesNotContain(runs, run => run.Audit is not null && !run.IsConverged);
        Assert.DoesNotContain(runs.SelectMany(run => run.Result.Errors), error => error.Code != "not-converged");
        Assert.InRange(runs.Average(run => run.IsConverged ? 1 : 0), 0.99, 1);
    }

    [SkippableFact]
    public void Hundreds_of_columns_are_found_again()
    {
        Skip.IfNot(Seeded.IsFull, "Needs PROCESSSIM_SURVEY=full.");

        var trips = Enumerable.Range(500_000, 500).SelectMany(RoundTrip.Of)
            .Concat(Enumerable.Range(400_000, 300).SelectMany(RoundTrip.OfAwkward))
            .Select(trip => (trip.Question, trip.Fault, trip.IsFalse, Text: $"{trip}")).ToList();

        foreach (var group in trips.GroupBy(trip => trip.Question))
            output.WriteLine($"{group.Key}: {group.Count(trip => trip.Fault is null)} of {group.Count()}");
        trips.FindAll(trip => trip.Fault is not null).ForEach(trip => output.WriteLine(trip.Text));
        Assert.DoesNotContain(trips, trip => trip.IsFalse);
        Assert.InRange(trips.Average(trip => trip.Fault is null ? 1 : 0), 0.995, 1);
    }
}
