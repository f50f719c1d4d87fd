using ProcessSim.Reporting;

namespace ProcessSim.Tests.Reporting;

public sealed class SweepPlotTests
{
    [Fact]
    public void A_failed_case_breaks_the_line()
    {
        var plot = new SweepPlot("Study", [new("reflux", 9, i => 1 + i)], ["stages"]);
        for (var i = 0; i < 9; i++)
            Record(plot, i, i == 5 ? null : i * i);

        var svg = plot.Draw().Parse();

        Assert.Equal([5, 3], svg.Blue().Select(line => line.Length));
        Assert.Contains("Study (gaps are failed cases)", svg.Texts());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_shorter_of_two_axes_names_a_family_of_lines(bool isShorterFirst)
    {
        SweepPlotAxis shorter = new("factor", 2, i => 1.5 + i), longer = new("flow", 30, i => i);
        var plot = new SweepPlot("Study", isShorterFirst ? [shorter, longer] : [longer, shorter], ["duty"]);
        for (var i = 0; i < 60; i++)
            Record(plot, i, isShorterFirst ? i / 30 : i % 2);

        var svg = plot.Draw().Parse();

        Assert.Equal(
            ["factor = 1.5", "factor = 2.5"], svg.Texts().Where(text => text.StartsWith("factor", StringComparison.Ordinal)));
        Assert.Equal(30, svg.Blue()[^1].Length);
        Assert.Single(svg.Blue()[^1].DistinctBy(point => point.Y));
    }

    [Fact]
    public void A_map_leaves_out_the_cell_of_a_failed_case()
    {
        int Cells(int failed)
        {
            var plot = new SweepPlot("Study", [new("a", 12, i => i), new("b", 15, i => i)], ["duty"]);
            for (var i = 0; i < 180; i++)
                Record(plot, i, i == failed ? null : i);
            return plot.Draw().Parse().All("rect").Count();
        }

        Assert.Equal(Cells(failed: -1) - 1, Cells(failed: 77));
    }

    [Fact]
    public void Many_cases_in_any_order_give_the_same_small_picture()
    {
        string Draw(bool backward)
        {
            var plot = new SweepPlot("Study", [new("a", 300, i => i), new("b", 300, i => i)], ["duty"]);
            for (var i = 0; i < 90_000; i++)
                Record(plot, backward ? 89_999 - i : i, backward ? 89_999 - i : i);
            return plot.Draw().ToSvg().ToString();
        }

        var picture = Draw(backward: false);

        Assert.Equal(picture, Draw(backward: true));
        Assert.InRange(picture.Length, 0, 1_000_000);
    }

    private static void Record(SweepPlot plot, long index, double? value)
    {
        if (value is { } known)
            plot.Add(index, [known]);
        else
            plot.AddFailure(index);
    }
}
