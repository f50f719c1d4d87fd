using OxyPlot;
using OxyPlot.Axes;

namespace ProcessSim.Reporting;

/// <summary>
/// A chart's axis fitted to its data, in the report's units. OxyPlot has no logit scale, so values are mapped to an evenly
/// spaced coordinate here, for every scale alike, and it is given a linear axis with our ticks.
/// </summary>
internal sealed class FittedAxis
{
    public const double TickFont = 12, TitleFont = 13;
    private const double LongestCategory = 130;
    private readonly ChartAxis axis;
    private readonly UnitOfMeasure unit;

    public FittedAxis(ChartAxis axis, IEnumerable<double> values, ShownUnits units)
    {
        (this.axis, unit) = (axis, axis.Dimension.UnitIn(units));
        (Min, Max) = Range(values);
        Ticks = axis.Categories is { } names
            ? [.. names.Select((name, i) => new Tick(i, TextMetrics.Fit(name, TickFont, LongestCategory)))]
            : axis.Scale switch
            {
                AxisScale.Log => Reporting.Ticks.Log(Min, Max),
                AxisScale.Logit => Reporting.Ticks.Logit(Min, Max),
                _ => Reporting.Ticks.Linear(Min, Max, Step(Max - Min)),
            };
    }

    public double Min { get; }

    public double Max { get; }

    public IReadOnlyList<Tick> Ticks { get; }

    public string Title => unit.Symbol.Length == 0 ? axis.Title : $"{axis.Title} ({unit.Symbol})";

    /// <summary>Where bars start.</summary>
    public double Base => IsLogarithmic ? Min : Math.Clamp(0, Min, Max);

    public double WidestLabel => Ticks.Select(tick => TextMetrics.Width(tick.Label, TickFont)).DefaultIfEmpty().Max();

    private bool IsLogarithmic => axis.Scale is AxisScale.Log or AxisScale.Logit;

    /// <summary>An SI value's coordinate; NaN if the scale has no place for it.</summary>
    public double Position(double value)
    {
        var shown = unit.FromSI(value);
        var position = axis.Scale switch
        {
            AxisScale.Log => Math.Log10(shown),
            AxisScale.Logit => Math.Log10(shown / (1 - shown)),
            _ => shown,
        };
        return Math.Abs(position) < 1e100 ? position : double.NaN;
    }

    /// <summary>Whether names along the bottom must slant to fit.</summary>
    public bool Slants(double length) => axis.Categories is not null && (WidestLabel + 8) * Ticks.Count > length;

    /// <summary>The axis for OxyPlot, with as many of its ticks labelled as fit in <paramref name="length"/> pixels.</summary>
    public Axis ToOxyPlot(AxisPosition side, double length, bool hasTitle)
    {
        var isSlanted = side == AxisPosition.Bottom && Slants(length);
        var isAcross = side == AxisPosition.Bottom && !isSlanted;
        var gap = Ticks.Zip(Ticks.Skip(1), (a, b) => b.Position - a.Position).DefaultIfEmpty(Max - Min).Min();
        gap *= length / (Max - Min);
        var stride = Math.Max(1, (int)Math.Ceiling((isAcross ? WidestLabel + 6 : 1.4 * TickFont) / gap));
        var middle = Math.Max(0, Ticks.ToList().FindIndex(tick => tick.Position == 0));
        var labels = Ticks.Where((_, i) => (i - middle) % stride == 0).DistinctBy(tick => tick.Position)
            .ToDictionary(tick => tick.Position, tick => tick.Label);
        return new TickedAxis([.. Ticks.Select(tick => tick.Position)], [.. labels.Keys])
        {
            Position = side,
            Minimum = Min,
            Maximum = Max,
            Title = hasTitle ? TextMetrics.Fit(Title, TitleFont, length + 20) : null,
            TitleFontSize = TitleFont,
            ClipTitle = false,
            AxisTitleDistance = 8,
            FontSize = TickFont,
            TextColor = OxyColor.Parse(Figure.Grey),
            TitleColor = OxyColor.Parse(Figure.Ink),
            Angle = isSlanted ? -45 : 0,
            LabelFormatter = position => labels.GetValueOrDefault(position, ""),
            TicklineColor = Palette.Frame,
            MajorTickSize = 4,
            MajorGridlineStyle = axis.Categories is null ? LineStyle.Solid : LineStyle.None,
            MajorGridlineColor = Palette.Grid,
        };
    }

    private double Step(double span) => Math.Max(Reporting.Ticks.Step(span, 10), axis.Scale == AxisScale.Count ? 1 : 0);

    private (double Min, double Max) Range(IEnumerable<double> values)
    {
        if (axis.Categories is { } names)
            return (-0.5, Math.Max(1, names.Count) - 0.5);
        var positions = values.Select(Position).Where(double.IsFinite).DefaultIfEmpty().ToList();
        double givenMin = Position(axis.Min ?? double.NaN), givenMax = Position(axis.Max ?? double.NaN);
        var min = double.IsFinite(givenMin) ? givenMin : positions.Min();
        var max = double.IsFinite(givenMax) ? givenMax : positions.Max();
        if (max - min <= Math.Max(1e-7 * Math.Abs(max), axis.Scale == AxisScale.Linear ? 1e-100 : 1e-6))
        {
            var margin = Math.Max(0.05 * Math.Abs(min), Math.Abs(min) < 1e-100 || axis.Scale != AxisScale.Linear ? 1 : 0);
            return (double.IsFinite(givenMin) ? min : min - margin, min + margin);
        }

        var (low, high) = RoundedOut(min, max);
        return (double.IsFinite(givenMin) ? min : low, double.IsFinite(givenMax) ? max : high);
    }

    private (double Min, double Max) RoundedOut(double min, double max)
    {
        if (axis.Scale == AxisScale.Count)
            return (min - (0.02 * (max - min)), max + (0.02 * (max - min)));
        var step = !IsLogarithmic ? Step(max - min) : max - min >= 1 ? 1 : 0.1;
        return (step * Math.Floor((min / step) + 1e-6), step * Math.Ceiling((max / step) - 1e-6));
    }

    private sealed class TickedAxis(double[] ticks, double[] labelled) : LinearAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues) =>
            (majorLabelValues, majorTickValues, minorTickValues) = (labelled, ticks, []);
    }
}
