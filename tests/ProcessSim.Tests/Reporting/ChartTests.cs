using System.Globalization;
using System.Xml.Linq;
using CsCheck;
using ProcessSim.Reporting;

namespace ProcessSim.Tests.Reporting;

public sealed class ChartTests
{
    private static readonly double[] Awkward = [0, 1, 1e-300, 1e300, double.NaN];
    private static readonly ChartAxis Fraction = new("x", Dimension.Fraction) { Min = 0, Max = 1 };

    [Fact]
    public void A_square_panel_draws_its_diagonal_at_45_degrees()
    {
        var svg = Draw(new ChartPanel(Fraction, Fraction, [new("diagonal", [(0, 0), (1, 1)])]) { Shape = PanelShape.Square });

        var line = svg.Blue().Last();

        Assert.InRange(line[1].X - line[0].X, 400, 500);
        Assert.Equal(line[1].X - line[0].X, line[0].Y - line[1].Y, 0.2);
    }

    [Fact]
    public void A_sketch_has_one_scale_in_both_directions()
    {
        var svg = Draw(new ChartPanel(new("x"), new("y"), [new("wall", [(0, 0), (1, 0), (1, 4)])]) { Shape = PanelShape.Sketch });

        var line = svg.Blue().Last();

        Assert.Equal(4, (line[1].Y - line[2].Y) / (line[1].X - line[0].X), 0.01);
    }

    [Theory]
    [InlineData(AxisScale.Log, 1e-6, 1e-4, 1e-2)]
    [InlineData(AxisScale.Logit, 1e-5, 0.5, 1 - 1e-5)]
    public void A_logarithmic_scale_puts_the_middle_value_half_way(AxisScale scale, double low, double middle, double high)
    {
        var line = Draw(new ChartPanel(new("x") { Scale = scale }, new("y"), [new("a", [(low, 0), (middle, 1), (high, 0)])]))
            .Blue().Last();

        Assert.Equal((line[0].X + line[2].X) / 2, line[1].X, 0.2);
    }

    [Fact]
    public void Axes_and_labels_are_in_the_units_of_the_report()
    {
        var panel = new ChartPanel(Fraction, new("Temperature", Dimension.Temperature), [new("a", [(0, 273.15), (1, 373.15)])])
        {
            Labels = [new(0.5, 323.15, "feed") { Value = 323.15, Dimension = Dimension.Temperature }],
        };

        var texts = Draw(panel, UnitSystem.US).Texts();

        Assert.Contains("Temperature (°F)", texts);
        Assert.Contains("feed 122 °F", texts);
        Assert.Contains("200", texts);
    }

    [Fact]
    public void Of_crowded_labels_the_first_are_kept_and_the_rest_left_out()
    {
        var panel = new ChartPanel(Fraction, Fraction, [])
        {
            Labels = [.. Enumerable.Range(101, 50).Select(n => new ChartLabel(0.5, 0.5, $"{n}"))],
        };

        var shown = Draw(panel).Texts().Where(text => text is ['1', not '.', _]).ToList();

        Assert.Equal(["101", "102"], shown);
    }

    [Fact]
    public void Whatever_a_plugin_returns_is_drawn_as_well_formed_svg_with_finite_coordinates()
    {
        var number = Gen.OneOf(Gen.Double[-2, 2], Gen.Double, Gen.Int[0, 4].Select(i => Awkward[i]));
        var end = Gen.Select(number, Gen.Bool, (value, isGiven) => isGiven ? value : (double?)null);
        var axis = Gen.Select(
            Gen.String, Gen.Enum<AxisScale>(), end, end, Gen.String.Array[0, 4].Null(0.8), (title, scale, min, max, names) =>
            new ChartAxis(title) { Scale = scale, Min = min, Max = max, Categories = names });
        var series = Gen.Select(
            Gen.String, Gen.Select(number, number).Array[0, 5], Gen.Enum<SeriesStyle>(), (name, points, style) =>
            new ChartSeries(name, points, style));
        var label = Gen.Select(number, number, Gen.String, (x, y, text) => new ChartLabel(x, y, text));
        var panels = Gen.Select(
            axis, axis, series.Array[0, 3], label.Array[0, 3], Gen.Enum<PanelShape>(), (x, y, all, labels, shape) =>
            new ChartPanel(x, y, all) { Labels = labels, Shape = shape });

        var random = new PCG(1, 8);
        for (var i = 0; i < 200; i++)
        {
            var svg = Draw(panels.Generate(random, null, out _));
            Assert.DoesNotContain(svg.Descendants().Attributes(), a => a.Value.Contains("NaN") || a.Value.Contains("Infinity"));
        }
    }

    private static XElement Draw(ChartPanel panel, UnitSystem units = UnitSystem.SI) =>
        ChartFigure.Draw(new Chart("chart", "Chart", [panel]), units).Parse();
}

internal static class SvgReading
{
    public static XElement Parse(this Figure figure) => XElement.Parse(figure.ToSvg().ToString());

    public static IEnumerable<XElement> All(this XElement svg, string name) => svg.Descendants(svg.Name.Namespace + name);

    public static List<string> Texts(this XElement svg) => [.. svg.All("text").Select(text => text.Value)];

    public static double Number(this XElement element, string attribute) => (double)element.Attribute(attribute)!;

    /// <summary>The corners of each line in the first colour of the palette, starting with its sample in the legend.</summary>
    public static List<(double X, double Y)[]> Blue(this XElement svg) =>
    [
        .. from line in svg.All("polyline")
           where (string?)line.Attribute("stroke") == "#0072b2"
           let texts = line.Attribute("points")!.Value.Split(' ', ',')
           let numbers = texts.Select(text => double.Parse(text, CultureInfo.InvariantCulture))
           select numbers.Chunk(2).Select(pair => (pair[0], pair[1])).ToArray(),
    ];
}
