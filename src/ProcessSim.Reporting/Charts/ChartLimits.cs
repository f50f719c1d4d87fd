namespace ProcessSim.Reporting;

/// <summary>Keeps the work of drawing a chart bounded, whatever a plugin put in it.</summary>
internal static class ChartLimits
{
    private const int Panels = 50, Series = 10_000, Categories = 1000, Labels = 500;
    private const int PointsOfSeries = 4000, PointsRead = 20_000_000, PointsDrawn = 300_000;

    /// <summary>A copy with long series thinned, and without the labels that could find no room.</summary>
    /// <exception cref="SimulationException">It is too large even so.</exception>
    public static Chart Apply(Chart chart)
    {
        Require(chart.Panels.Count, Panels, "panels");
        Require(chart.Panels.Sum(panel => (long)panel.Series.Count), Series, "series");
        foreach (var axis in chart.Panels.SelectMany(panel => new[] { panel.X, panel.Y }))
            Require(axis.Categories?.Count ?? 0, Categories, "categories");
        var counts = chart.Panels.SelectMany(panel => panel.Series).Select(series => (long)series.Points.Count).ToList();
        Require(counts.Sum(), PointsRead, "points");
        Require(counts.Sum(count => Math.Min(count, PointsOfSeries)), PointsDrawn, "points to draw");
        var panels = chart.Panels.Select(panel => panel with
        {
            Series = [.. panel.Series.Select(series => series with { Points = Thinned(series.Points) })],
            Labels = [.. panel.Labels.Take(Labels)],
        });
        return chart with { Title = Wording.Cut(chart.Title, 300), Panels = [.. panels] };
    }

    private static void Require(long count, int most, string what)
    {
        if (count > most)
            throw new SimulationException(ErrorCode.Limit, $"it has {count} {what}, and the limit is {most}");
    }

    /// <summary>Of each stretch, the ends and the lowest and highest point, so that no peak is lost.</summary>
    private static (double X, double Y)[] Thinned(IReadOnlyList<(double X, double Y)> points) => points.Count <= PointsOfSeries
        ? [.. points]
        : [.. from stretch in Enumerable.Range(0, points.Count).Chunk((4 * points.Count / PointsOfSeries) + 1)
              let kept = new[] { stretch[0], stretch.MinBy(i => points[i].Y), stretch.MaxBy(i => points[i].Y), stretch[^1] }
              from i in kept.Distinct().Order()
              select points[i]];
}
