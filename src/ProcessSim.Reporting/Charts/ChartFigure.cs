namespace ProcessSim.Reporting;

/// <summary>Draws a chart: its title, then each panel under its legend, with their x axes in line.</summary>
internal sealed class ChartFigure
{
    /// <summary>Narrow enough for its text to be read when shrunk to a phone.</summary>
    public const double Width = 560;

    private const double Margin = 14, TitleFont = 15;
    private readonly Markup svg = new();
    private readonly List<PanelPlot> plots;
    private readonly ShownUnits units;
    private Palette palette = new();
    private HashSet<string> named = [""];
    private double top = Margin;

    private ChartFigure(List<PanelPlot> plots, ShownUnits units) => (this.plots, this.units) = (plots, units);

    /// <summary>
    /// The picture, with a map of colours under the series of each panel that has one in <paramref name="maps"/>.
    /// </summary>
    public static Figure Draw(Chart chart, ShownUnits units, IReadOnlyList<ColorMap>? maps = null)
    {
        var plots = chart.Panels.Select(
            (panel, i) => Fit(panel, chart.Panels.Where(other => other.X == panel.X), maps?[i], units));
        return new ChartFigure([.. plots], units).Draw(chart.Title);
    }

    private static PanelPlot Fit(ChartPanel panel, IEnumerable<ChartPanel> withSameX, ColorMap? map, ShownUnits units)
    {
        if (panel.Shape == PanelShape.Sketch)
            return new PanelPlot(panel, SketchAxis(Points(panel).Select(p => p.X)), SketchAxis(Points(panel).Select(p => p.Y)));
        var xs = withSameX.SelectMany(Points).Select(point => point.X).ToList();
        var ys = Points(panel).Select(point => point.Y).ToList();
        if (panel.Series.Any(series => series.Style == SeriesStyle.Bars) && xs.Count > 0)
        {
            var half = Math.Max(xs.Max() - xs.Min(), 1) / (2 * Math.Max(1, xs.Distinct().Count() - 1));
            xs.AddRange([xs.Min() - half, xs.Max() + half]);
            ys.Add(0);
        }

        return new PanelPlot(panel, new FittedAxis(panel.X, xs, units), new FittedAxis(panel.Y, ys, units)) { Map = map };
    }

    private static IEnumerable<(double X, double Y)> Points(ChartPanel panel) =>
        panel.Series.SelectMany(series => series.Points).Concat(panel.Labels.Select(label => (label.X, label.Y)));

    private static FittedAxis SketchAxis(IEnumerable<double> values)
    {
        var finite = values.Where(double.IsFinite).DefaultIfEmpty().ToList();
        return new FittedAxis(new ChartAxis("") { Min = finite.Min(), Max = finite.Max() }, finite, UnitSystem.SI);
    }

    private Figure Draw(string title)
    {
        foreach (var line in TextMetrics.Wrap(title, TitleFont * TextMetrics.Bold, Width - (2 * Margin), lines: 3))
        {
            svg.Line($"""<text x="{Margin}" y="{top + TitleFont}" font-size="{TitleFont}" font-weight="bold">{line}</text>""");
            top += 1.3 * TitleFont;
        }

        var left = Math.Ceiling(Margin + 30 + plots.Select(plot => plot.Y.WidestLabel).DefaultIfEmpty().Max());
        var right = Width - Margin - (plots.Exists(plot => plot.Map is not null) ? ColorMap.ScaleWidth : 12);
        for (var i = 0; i < plots.Count; i++)
        {
            var sharesTitle = i + 1 < plots.Count && plots[i + 1].X.Title == plots[i].X.Title;
            DrawPanel(plots[i], left, right, hasXTitle: !sharesTitle);
        }

        return new Figure(title, Width, Math.Ceiling(top + Margin), svg);
    }

    private void DrawPanel(PanelPlot plot, double left, double right, bool hasXTitle)
    {
        // A panel that shares no series with those above has a legend of its own, and starts again at the clearest colours.
        if (!plot.Panel.Series.Any(series => series.Name.Length > 0 && named.Contains(series.Name)))
            (palette, named) = (new(), [""]);
        var entries = plot.Panel.Series.GroupBy(series => series.Name).Where(entry => named.Add(entry.Key)).ToList();

        // A lone series that the axis already names needs no legend.
        if (named.Count == 2 && entries is [var only] && plot.Y.Title.Contains(only.Key, StringComparison.OrdinalIgnoreCase))
            entries.Clear();
        top += 6;
        top += ChartLegend.Draw(new SvgRenderContext(svg), entries, palette, new Box(left, top, Width - Margin, top));
        top = Math.Round(top + 8);
        var isTall = plots.Count == 1 || plot.Map is not null || plot.Panel.Series.Count > 12;
        var area = plot.Panel.Shape switch
        {
            PanelShape.Sketch => SketchArea(plot),
            PanelShape.Square => new Box(left, top, right, top + right - left),
            _ => new Box(left, top, right, top + (isTall ? 340 : 250)),
        };
        plot.Draw(svg, area, palette, hasXTitle, units);
        var labels = plot.X.Slants(area.Width) ? (0.71 * plot.X.WidestLabel) + 18 : 22;
        top = area.Bottom + labels + (hasXTitle && plot.Panel.Shape != PanelShape.Sketch && plot.X.Title.Length > 0 ? 22 : 0);
    }

    /// <summary>As large as fits, at one scale in both directions, with room around for labels.</summary>
    private Box SketchArea(PanelPlot plot)
    {
        double across = plot.X.Max - plot.X.Min, up = plot.Y.Max - plot.Y.Min;
        var scale = Math.Min((Width - 200) / across, 380 / up);
        double halfWidth = Math.Max(1, across * scale / 2), halfHeight = Math.Max(1, up * scale / 2);
        return Box.Around(Width / 2, top + 24 + halfHeight, halfWidth, halfHeight);
    }
}
