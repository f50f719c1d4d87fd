using OxyPlot;

namespace ProcessSim.Reporting;

/// <summary>Names series in rows above a panel, where they cover nothing and leave a square panel square.</summary>
internal static class ChartLegend
{
    private const double Font = 12, RowHeight = 18, Sample = 20, Gap = 14;
    private const int MostEntries = 40;

    /// <summary>Draws an entry for each group of series with one name, and returns the height used.</summary>
    public static double Draw(
        SvgRenderContext canvas, IReadOnlyList<IGrouping<string, ChartSeries>> entries, Palette palette, Box space)
    {
        double x = space.Left, y = space.Top + (RowHeight / 2);
        for (var i = 0; i < entries.Count && i <= MostEntries; i++)
        {
            var text = i == MostEntries
                ? $"and {entries.Count - i} more"
                : TextMetrics.Fit(entries[i].Key, Font, space.Width - Sample - 5);
            var width = Sample + 5 + TextMetrics.Width(text, Font);
            if (x > space.Left && x + width > space.Right)
                (x, y) = (space.Left, y + RowHeight);
            foreach (var series in entries[i].DistinctBy(series => series.Style).Where(_ => i < MostEntries))
                DrawSample(canvas, series.Style, palette.ColorOf(series), x, y);
            canvas.DrawText(
                new ScreenPoint(x + Sample + 5, y), text, OxyColor.Parse(Figure.Ink), "", Font, FontWeights.Normal, 0,
                HorizontalAlignment.Left, VerticalAlignment.Middle, null);
            x += width + Gap;
        }

        return entries.Count == 0 ? 0 : y + (RowHeight / 2) - space.Top;
    }

    private static void DrawSample(SvgRenderContext canvas, SeriesStyle style, OxyColor color, double x, double y)
    {
        const EdgeRenderingMode Edges = EdgeRenderingMode.Automatic;
        var fill = style == SeriesStyle.Area ? Palette.Tint(color) : color;
        ScreenPoint[] ends = [new(x, y), new(x + Sample, y)];
        if (style == SeriesStyle.Points)
            canvas.DrawEllipse(new OxyRect(x + (Sample / 2) - 4, y - 4, 8, 8), color, OxyColors.White, 1, Edges);
        else if (style is SeriesStyle.Bars or SeriesStyle.Area)
            canvas.DrawRectangle(new OxyRect(x + 4, y - 5, Sample - 6, 10), fill, color, 1, Edges);
        else
            canvas.DrawLine(ends, color, Palette.Thickness(style), Edges, Palette.Dashes(style)!, LineJoin.Round);
    }
}
