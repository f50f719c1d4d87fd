using System.Globalization;
using ProcessSim.Reporting;

namespace ProcessSim.Tests.Sweeps;

public class FormattingTests
{
    [Fact]
    public void Numbers_are_written_as_the_framework_writes_them()
    {
        var powers = Enumerable.Range(-8, 24).Select(n => Math.Pow(10, n)).ToList();
        double[] mantissas = [1, 1 - 1e-16, 1 - 4e-13, 1 - 5e-13, 1 - 6e-13, 1 + 5e-12, 1.5, 1.234567890125, 0, -0.0, double.NaN];
        var drawn = Seeded.From(random => (random.NextDouble() - 0.5) * random.Pick(powers)).Take(20_000, seed: 1).ToList();

        foreach (var value in powers.SelectMany(power => mantissas.Select(m => m * power)).Concat(drawn)
            .Concat(drawn.Select(x => Math.Round(x, 3))))
            Assert.Equal(double.IsNaN(value) ? "" : (value + 0.0).ToString("g12", CultureInfo.InvariantCulture), Csv.Field(value));
    }

    [Fact]
    public void The_time_left_follows_from_the_rows_of_this_run_alone() => Assert.Equal(
        "[##########..........] 50% of 800, 40 s left, 3 failed",
        ProgressBar.Line(400, 800, 3, timed: 100, TimeSpan.FromSeconds(10)));
}
