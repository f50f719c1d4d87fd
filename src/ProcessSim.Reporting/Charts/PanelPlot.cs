using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace ProcessSim.Reporting;

/// <summary>One panel of a chart as an OxyPlot model.</summary>
internal sealed class PanelPlot(ChartPanel panel, FittedAxis x, FittedAxis y)
{
    // OxyPlot clips the axes' text to its margins. The figure has already made room, so they only need to be ample.
    private const double AxisRoom = 300;

    private double? barWidth;

    public ChartPanel Panel => panel;

    public FittedAxis X => x;

    public FittedAxis Y => y;

    /// <summary>Cells coloured by a value, under the series.</summary>
    public ColorMap? Map { get; init; }

    /// <summary>Draws the series inside <paramref name="area"/>, and the axes around it.</summary>
    public void Draw(Markup svg, Box area, Palette palette, bool hasXTitle, ShownUnits units)
    {
        var isSketch = panel.Shape == PanelShape.Sketch;
        var model = new PlotModel
        {
            Padding = new OxyThickness(0),
            PlotMargins = new OxyThickness(AxisRoom),
            PlotAreaBorderColor = Palette.Frame,
            PlotAreaBorderThickness = new OxyThickness(isSketch ? 0 : 1),
        };
        var across = x.ToOxyPlot(AxisPosition.Bottom, area.Width, hasXTitle);
        var up = y.ToOxyPlot(AxisPosition.Left, area.Height, true);
        across.IsAxisVisible = up.IsAxisVisible = !isSketch;
        model.Axes.Add(across);
        model.Axes.Add(up);
        Map?.AddTo(model, x, y);
        for (var i = 0; i < panel.Series.Count; i++)
            Add(model, i, palette.ColorOf(panel.Series[i]));

        ((IPlotModel)model).Update(true);
        var canvas = new OxyRect(area.Left, area.Top, area.Width, area.Height).Inflate(AxisRoom, AxisRoom);
        ((IPlotModel)model).Render(new SvgRenderContext(svg), canvas);
        if (model.GetLastPlotException() is { } fault)
            throw new InvalidOperationException($"A chart of {y.Title} cannot be drawn.", fault);
        if (panel.Labels.Count > 0)
            DrawLabels(svg, area, point => across.Transform(x.Position(point.X), y.Position(point.Y), up), units);
    }

    private void Add(PlotModel model, int index, OxyColor color)
    {
        var series = panel.Series[index];
        List<DataPoint> points = [.. series.Points.Select(point => new DataPoint(x.Position(point.X), y.Position(point.Y)))];
        var defined = points.FindAll(point => point.IsDefined());
        switch (series.Style)
        {
            case SeriesStyle.Points:
                var size = defined.Count > 15 ? 2.5 : 4;
                var marks = new Marks { MarkerType = MarkerType.Circle, MarkerSize = size, MarkerFill = color };
                marks.Points.AddRange(defined.Select(point => new ScatterPoint(point.X, point.Y)));
                model.Series.Add(marks);
                break;
            case SeriesStyle.Bars:
                model.Series.Add(Bars(index, defined, color));
                break;
            case SeriesStyle.Area:
                var area = new PolygonAnnotation { Fill = Palette.Tint(color), Stroke = color };
                area.Layer = AnnotationLayer.BelowSeries;
                (area.StrokeThickness, area.MinimumSegmentLength) = (Palette.Thickness(series.Style), 0.5);
                area.Points.AddRange(defined);
                model.Annotations.Add(area);
                break;
            default:
                var line = new LineSeries { Color = color, StrokeThickness = Palette.Thickness(series.Style) };
                (line.Dashes, line.MinimumSegmentLength) = (Palette.Dashes(series.Style), 0.5);
                line.Points.AddRange(points);
                model.Series.Add(line);
                break;
        }
    }

    /// <summary>Bars of all series share four fifths of the least distance between two places.</summary>
    private double BarWidth()
    {
        var all = panel.Series.Where(series => series.Style == SeriesStyle.Bars).ToList();
        var places = all.SelectMany(series => series.Points).Select(point => x.Position(point.X))
            .Where(double.IsFinite).Distinct().Order().ToList();
        return 0.8 * places.Zip(places.Skip(1), (a, b) => b - a).DefaultIfEmpty(1).Min() / all.Count;
    }

    private RectangleBarSeries Bars(int index, List<DataPoint> points, OxyColor color)
    {
        static bool IsBars(ChartSeries series) => series.Style == SeriesStyle.Bars;
        var width = barWidth ??= BarWidth();
        var offset = width * (panel.Series.Take(index).Count(IsBars) - (panel.Series.Count(IsBars) / 2.0));
        var bars = new RectangleBarSeries { FillColor = color, StrokeThickness = 0, LabelFormatString = null };
        foreach (var point in points.Where(point => point.Y > y.Min))
            bars.Items.Add(new RectangleBarItem(point.X + offset, y.Base, point.X + offset + width, point.Y));
        return bars;
    }

    private void DrawLabels(Markup svg, Box area, Func<(double X, double Y), ScreenPoint> toScreen, ShownUnits units)
    {
        var limits = panel.Shape == PanelShape.Sketch ? new Box(4, area.Top - 24, ChartFigure.Width - 4, area.Bottom + 24) : area;
        var placer = new LabelPlacer(area, limits);
        foreach (var series in panel.Series)
        {
            for (var i = 0; i < series.Points.Count; i++)
            {
                if (series.Style is SeriesStyle.Points or SeriesStyle.Bars)
                    placer.Avoid(toScreen(series.Points[i]));
                else if (i > 0)
                    placer.Avoid(toScreen(series.Points[i - 1]), toScreen(series.Points[i]));
            }
        }

        foreach (var label in panel.Labels)
        {
            var text = label.Value is { } value
                ? $"{label.Text} {Digits.Brief(value, label.Dimension, units)}".Trim()
                : label.Text;
            placer.Place(svg, toScreen((label.X, label.Y)), text);
        }
    }

    /// <summary>Marks that stay whole on the edge of the plot.</summary>
    private sealed class Marks : ScatterSeries
    {
        public override OxyRect GetClippingRect() => base.GetClippingRect().Inflate(MarkerSize, MarkerSize);
    }
}
