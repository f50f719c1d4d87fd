using System.Globalization;

namespace ProcessSim.Tests.Sweeps;

public class SampleTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(5000)]
    public void A_Latin_hypercube_has_one_case_in_each_slice_of_each_axis(int count)
    {
        var sampler = new Sampler(count, SampleMethod.LatinHypercube, 7);

        for (var axis = 0; axis < 3; axis++)
        {
            Assert.Equal(Enumerable.Range(0, count),
                Enumerable.Range(0, count).Select(i => (int)(sampler.Draw(i, axis) * count)).Order());
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Two_axes_fill_their_square_evenly(bool isLatin)
    {
        var sampler = new Sampler(10_000, isLatin ? SampleMethod.LatinHypercube : SampleMethod.Random, 1);

        var cells = Enumerable.Range(0, 10_000).CountBy(i => ((int)(10 * sampler.Draw(i, 0)), (int)(10 * sampler.Draw(i, 1))))
            .ToList();

        // Chi-squared with 81 to 99 degrees of freedom lies in this range 999 times in 1000.
        Assert.Equal(100, cells.Count);
        Assert.InRange(cells.Sum(cell => Math.Pow(cell.Value - 100, 2) / 100), 45, 153);
    }

    [Fact]
    public void Samples_follow_ranges_lists_and_the_seed()
    {
        using var study = new Study("""
            samples: {count: 40, seed: 5}
            vary:
              drum.temperature: {from: 380 K, to: 384 K}
              crude.flow: {from: 1 mol/s, to: 10000 mol/s, spacing: log}
              column.gilliland: [molokanov, eduljee]
            report: drum.duty
            """);

        var rows = study.Rows()[1..];
        study.Edit("seed: 5", "seed: 6");

        double Value(string[] row, int column) => double.Parse(row[column], CultureInfo.InvariantCulture);
        Assert.Equal(Enumerable.Range(0, 40), rows.Select(row => (int)((Value(row, 2) - 380) * 10)).Order());
        Assert.Equal(Enumerable.Range(0, 40), rows.Select(row => (int)(Math.Log10(Value(row, 3)) * 10)).Order());
        Assert.Equal(20, rows.Count(row => row[4] == "eduljee"));
        Assert.Empty(study.Column(2).Intersect(rows.Select(row => row[2])));
    }

    [Fact]
    public void Whole_numbers_at_the_ends_of_a_range_are_drawn_as_often_as_the_others()
    {
        var count = new NumberShape(new SettingAttribute(""), Dimension.None, isInteger: true);
        var axis = new OpenAxis(new SweepInput("column.stages", count, new UnitOfMeasure("", 1)), 10, 13, AxisSpacing.Linear);

        Assert.Equal([10, 10, 11, 11, 12, 12, 13, 13], Enumerable.Range(0, 8).Select(i => axis.Quantile((i + 0.5) / 8)));
    }

    /// <summary>A user's seed must give the same study in every release.</summary>
    [Fact]
    public void What_a_seed_draws_is_fixed()
    {
        Assert.Equal(0.5551518603845336, new Sampler(100, SampleMethod.Random, 1).Draw(3, 1));
        Assert.Equal(0.11555151860384534, new Sampler(100, SampleMethod.LatinHypercube, 1).Draw(3, 1));
    }
}
