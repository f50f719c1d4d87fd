using OxyPlot;

namespace ProcessSim.Reporting;

/// <summary>The colours and pens of one chart. Series with one name share a colour across its panels.</summary>
internal sealed class Palette
{
    public static readonly OxyColor Frame = OxyColor.Parse("#9aa5b1"), Grid = OxyColor.Parse("#e9edf1");

    // The first six are from Okabe and Ito's set, which colour-blind readers can tell apart.
    private static readonly string[] Colors =
        ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#6a3d9a", "#8c564b", "#7f8c00", "#c2185b"];

    private readonly Dictionary<string, OxyColor> assigned = [];

    public static double Thickness(SeriesStyle style) => style switch
    {
        SeriesStyle.Line => 2,
        SeriesStyle.Dashed or SeriesStyle.Area => 1.5,
        _ => 1,
    };

    public static double[]? Dashes(SeriesStyle style) => style == SeriesStyle.Dashed ? [4, 3] : null;

    /// <summary>The tint inside an area.</summary>
    public static OxyColor Tint(OxyColor color) => OxyColor.FromAColor(50, color);

    public OxyColor ColorOf(ChartSeries series)
    {
        if (series.Style == SeriesStyle.Guide)
            return OxyColor.Parse("#7b8794");
        if (series.Name.Length == 0)
            return OxyColor.Parse(Figure.Ink);
        if (!assigned.TryGetValue(series.Name, out var color))
            assigned[series.Name] = color = Nth(assigned.Count);
        return color;
    }

    // Past the list, hues a golden angle apart never repeat.
    private static OxyColor Nth(int n) =>
        n < Colors.Length ? OxyColor.Parse(Colors[n]) : OxyColor.FromHsv(n * 0.381966 % 1, 0.75, 0.7);
}
