using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace ProcessSim.Reporting;

/// <summary>Rectangles coloured by a value, with a scale of colours to the right of the panel.</summary>
/// <param name="Title">What the value is.</param>
/// <param name="Cells">Each rectangle, in the axes' values, and its value.</param>
internal sealed record ColorMap(string Title, IReadOnlyList<(Box Cell, double Value)> Cells)
{
    /// <summary>The room that the scale takes, in pixels.</summary>
    public const double ScaleWidth = 92;

    public void AddTo(PlotModel model, FittedAxis x, FittedAxis y)
    {
        var range = new FittedAxis(new ChartAxis(Title), Cells.Select(cell => cell.Value), UnitSystem.SI);
        model.Axes.Add(new LinearColorAxis
        {
            Position = AxisPosition.Right,
            Palette = OxyPalettes.Viridis(100),
            Minimum = range.Min,
            Maximum = range.Max,
            Title = TextMetrics.Fit(Title, FittedAxis.TitleFont, 320),
            TitleFontSize = FittedAxis.TitleFont,
            FontSize = FittedAxis.TickFont,
            TextColor = OxyColor.Parse(Figure.Grey),
            TitleColor = OxyColor.Parse(Figure.Ink),
            AxisDistance = 8,
            AxisTitleDistance = 8,
            MinorTickSize = 0,
            MajorTickSize = 14,
            TicklineColor = OxyColors.Transparent,
            LabelFormatter = value => value.ToString("g6", CultureInfo.InvariantCulture),
        });

        var series = new RectangleSeries();
        series.Items.AddRange(Cells.Select(item => new RectangleItem(
            x.Position(item.Cell.Left), x.Position(item.Cell.Right), y.Position(item.Cell.Top), y.Position(item.Cell.Bottom),
            Math.Clamp(item.Value, range.Min, range.Max))));
        model.Series.Add(series);
    }
}
