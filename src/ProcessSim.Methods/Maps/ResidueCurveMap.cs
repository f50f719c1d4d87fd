using Point = (double X, double Y);

namespace ProcessSim.Methods;

/// <summary>
/// The residue curves of three components at one pressure, with the boundaries that no column crosses and the gap in the boiling
/// liquid. A curve runs from cold to hot, as mole fractions in the order of <see cref="Triangle"/>'s corners.
/// </summary>
public sealed class ResidueCurveMap
{
    /// <summary>Curves and gaps are looked for from a grid this fine.</summary>
    private const int Divisions = 12;

    /// <summary>A mixture gets a curve of its own if no other passes this near, in units of a side.</summary>
    private const double Spacing = 0.055;

    private readonly BubbleSurface surface;

    private ResidueCurveMap(Flash flash, Triangle triangle, AzeotropeMap points, CancellationToken cancellation)
    {
        (Triangle, Points) = (triangle, points);
        surface = new(flash, points.Pressure, [.. triangle.Corners], cancellation);
        var tracer = new ResidueCurves(surface, points.Points, cancellation);
        Boundaries = [.. tracer.Boundaries()];
        List<IReadOnlyList<double[]>> curves = [];
        foreach (var seed in Seeds(margin: 0.35))
        {
            if (!Boundaries.Concat(curves).Any(curve => Passes(curve, Place(seed))))
                curves.Add(tracer.Through(seed));
        }

        Curves = curves;
        Gaps = flash.AllowsTwoLiquids ? FindGaps() : [];
    }

    /// <summary>The three components, and where their mixtures are drawn.</summary>
    public Triangle Triangle { get; }

    /// <summary>The pure components and the azeotropes.</summary>
    public AzeotropeMap Points { get; }

    /// <summary>Spread over the triangle.</summary>
    public IReadOnlyList<IReadOnlyList<double[]>> Curves { get; }

    /// <summary>The curves that start or end at a saddle azeotrope.</summary>
    public IReadOnlyList<IReadOnlyList<double[]>> Boundaries { get; }

    /// <summary>For each region of two liquids, its tie lines at their bubble points.</summary>
    public IReadOnlyList<IReadOnlyList<LiquidPair>> Gaps { get; }

    /// <summary>Works out the map, or returns null if one of the components does not boil at this pressure.</summary>
    /// <param name="flash">Finds the bubble points.</param>
    /// <param name="components">Three of its model's. The most volatile is drawn at the top, and the least at the right.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static ResidueCurveMap? Of(Flash flash, IReadOnlyList<Component> components, double pressure, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(components.Count, 3);
        var points = AzeotropeMap.Find(flash, components, pressure, cancellation);
        return points.Pure.Select(point => point.Components[0]).ToArray() is [var light, var middle, var heavy]
            ? new(flash, new([middle, heavy, light]), points, cancellation)
            : null;
    }

    /// <summary>The map as a panel, with more series drawn over it and more labels after its own.</summary>
    public ChartPanel Draw(IEnumerable<ChartSeries> over, IEnumerable<ChartLabel> labels)
    {
        ChartSeries[] series =
        [
            .. Triangle.Outline(),
            .. Gaps.SelectMany(DrawGap),
            .. Curves.SelectMany(curve => WithArrow("Residue curves, toward hotter", curve, SeriesStyle.Thin)),
            .. Boundaries.SelectMany(curve => WithArrow("Boundaries", curve, SeriesStyle.Line)),
            .. Gaps.Select(gap => new ChartSeries(
                "Vapor over two liquids", [.. gap.Select(line => Triangle.At(line.First.Y))], SeriesStyle.Dashed)),
            .. Points.Azeotropes.Select(point => new ChartSeries(Legend(point), [Triangle.At(point.State.X)], SeriesStyle.Points)),
            .. over,
        ];
        return new(new(""), new(""), series)
        {
            Shape = PanelShape.Sketch,
            Labels = [.. Points.Pure.Concat(Points.Azeotropes.Where(point => point.Components.Count == 2)).Select(Label), .. labels],
        };
    }

    /// <summary>A grid of mixtures from the middle outward, each kept this share of a division inside the edges.</summary>
    private static IEnumerable<double[]> Seeds(double margin) =>
        from i in Enumerable.Range(0, Divisions + 1)
        from j in Enumerable.Range(0, Divisions + 1 - i)
        let moles = (double[])[i + margin, j + margin, Divisions - i - j + margin]
        orderby moles.Max()
        select Array.ConvertAll(moles, each => each / moles.Sum());

    /// <summary>A label would find no room among the curves, so a ternary azeotrope is described in the legend.</summary>
    private static string Legend(SingularPoint azeotrope) => azeotrope.Components.Count == 2 ? "Binary azeotropes"
        : $"Ternary {KindOf(azeotrope)}"
            + (azeotrope.State.Model.HasTemperature ? $", {Dimension.Temperature.Format(azeotrope.State.Temperature)}" : "");

    private static string KindOf(SingularPoint point) => point.Kind == NodeKind.Saddle ? "saddle" : "node";

    private ChartLabel Label(SingularPoint point)
    {
        var (x, y) = Triangle.At(point.State.X);
        var name = point.Components is [var pure] ? pure.Name : KindOf(point);
        var offset = point.Components.Count > 1 ? 0 : y > 0.5 ? 0.02 : -0.04;
        return new(x, y + offset, name)
        {
            Value = point.State.Model.HasTemperature ? point.State.Temperature : null,
            Dimension = Dimension.Temperature,
        };
    }

    private Point Place(double[] fractions)
    {
        var composition = new double[Points.Pure[0].State.X.Length];
        for (var i = 0; i < 3; i++)
            composition[Triangle.Corners[i].Index] = fractions[i];
        return Triangle.At(composition);
    }

    private bool Passes(IReadOnlyList<double[]> curve, Point point) => curve.Any(each => Triangle.Distance(Place(each), point) < Spacing);

    private List<IReadOnlyList<LiquidPair>> FindGaps()
    {
        List<IReadOnlyList<LiquidPair>> gaps = [];
        foreach (var seed in Seeds(margin: 1e-3))
        {
            if (surface.Boil(seed) is not { Liquids: [var light, var heavy] } state)
                continue;
            var middle = Triangle.Middle(new(light.State, heavy.State));
            if (!gaps.Exists(gap => gap.Any(line => Triangle.Distance(Triangle.Middle(line), middle) < 0.03)))
                gaps.Add(Triangle.TieLines(state, mixture => surface.Boil(surface.Pick(mixture))));
        }

        return gaps;
    }

    private IEnumerable<ChartSeries> DrawGap(IReadOnlyList<LiquidPair> gap)
    {
        Point[] one = [.. gap.Select(line => Triangle.At(line.First.X))], other = [.. gap.Select(line => Triangle.At(line.Second.X))];
        yield return new("Two liquids, with tie lines", [.. one, .. other.Reverse()], SeriesStyle.Area);
        var last = (Point)(-1, -1);
        for (var i = 0; i < gap.Count; i++)
        {
            if (Triangle.Distance(Triangle.Middle(gap[i]), last) < 0.05)
                continue;
            last = Triangle.Middle(gap[i]);
            yield return new("Two liquids, with tie lines", [one[i], other[i]], SeriesStyle.Thin);
        }
    }

    /// <summary>The curve, and an arrowhead at its most central point.</summary>
    private IEnumerable<ChartSeries> WithArrow(string name, IReadOnlyList<double[]> curve, SeriesStyle style)
    {
        const double Length = 0.018, Width = 0.007;
        Point[] points = [.. curve.Select(Place)];
        yield return new(name, points, style);
        if (points.Length < 3)
            yield break;
        var tip = Enumerable.Range(1, points.Length - 2)
            .MaxBy(i => Math.Min(Triangle.Distance(points[i], points[0]), Triangle.Distance(points[i], points[^1])));
        var (at, before) = (points[tip], points[tip - 1]);
        var (dx, dy) = ((at.X - before.X) / Triangle.Distance(at, before), (at.Y - before.Y) / Triangle.Distance(at, before));
        Point Barb(int side) => (at.X - (Length * dx) + (side * Width * dy), at.Y - (Length * dy) - (side * Width * dx));
        yield return new(name, [Barb(1), at, Barb(-1)], style);
    }
}
