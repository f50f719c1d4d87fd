using Point = (double X, double Y);

namespace ProcessSim.Methods;

/// <summary>An equilateral triangle of mole fractions, for a <see cref="PanelShape.Sketch"/>.</summary>
/// <param name="Corners">The components at the left, at the right and at the top.</param>
public sealed record Triangle(IReadOnlyList<Component> Corners)
{
    private static readonly double Apex = Math.Sqrt(3) / 2;

    /// <summary>The outline, with a tick at every tenth along each side.</summary>
    public static IEnumerable<ChartSeries> Outline()
    {
        const double Tick = 0.015;
        yield return new("", [Place(1, 0, 0), Place(0, 1, 0), Place(0, 0, 1), Place(1, 0, 0)], SeriesStyle.Guide);
        for (var tenths = 1; tenths < 10; tenths++)
        {
            var (own, rest) = (tenths / 10.0, 1 - (tenths / 10.0));
            yield return new("", [Place(own, rest, 0), Place(own, rest + Tick, -Tick)], SeriesStyle.Guide);
            yield return new("", [Place(0, own, rest), Place(-Tick, own, rest + Tick)], SeriesStyle.Guide);
            yield return new("", [Place(rest, 0, own), Place(rest + Tick, -Tick, own)], SeriesStyle.Guide);
        }
    }

    /// <summary>Where a composition of all the model's components lies.</summary>
    public Point At(ReadOnlySpan<double> composition) =>
        Place(composition[Corners[0].Index], composition[Corners[1].Index], composition[Corners[2].Index]);

    /// <summary>
    /// The tie lines of one liquid gap, in order from one end of it to the other and with their ends on the same sides. From a known one
    /// it steps sideways both ways, until it meets an edge of the triangle or the plait point.
    /// </summary>
    /// <param name="start">A state with two liquids.</param>
    /// <param name="settle">The state of a mixture of all the model's components, or null.</param>
    public IReadOnlyList<LiquidPair> TieLines(EquilibriumState start, Func<double[], EquilibriumState?> settle)
    {
        var line = new LiquidPair(start.Liquids[0].State, start.Liquids[1].State);
        return [.. Walk(line, -1, settle).Reverse(), line, .. Walk(line, 1, settle)];
    }

    internal static double Distance(Point a, Point b) => double.Hypot(a.X - b.X, a.Y - b.Y);

    internal Point Middle(LiquidPair line) =>
        (At(line.First.X), At(line.Second.X)) is var (a, b) ? ((a.X + b.X) / 2, (a.Y + b.Y) / 2) : default;

    private static Point Place(double left, double right, double top) =>
        ((right + (top / 2)) / (left + right + top), Apex * top / (left + right + top));

    private IEnumerable<LiquidPair> Walk(LiquidPair line, int direction, Func<double[], EquilibriumState?> settle)
    {
        const double LongestStep = 0.02, ShortestStep = 5e-6, Edge = 1e-9;
        var step = LongestStep;
        for (var count = 0; count < 300 && step > ShortestStep; count++)
        {
            var (first, second, middle) = (At(line.First.X), At(line.Second.X), Middle(line));
            var length = Distance(first, second);
            var scale = direction * Math.Min(step, length / 8) / length;
            var (x, y) = (middle.X - (scale * (second.Y - first.Y)), middle.Y + (scale * (second.X - first.X)));
            double[] fractions = [1 - x - (y / Apex / 2), x - (y / Apex / 2), y / Apex];
            var mixture = new double[line.First.X.Length];
            for (var i = 0; i < 3; i++)
                mixture[Corners[i].Index] = Math.Max(fractions[i], Edge) / fractions.Sum(fraction => Math.Max(fraction, Edge));
            if (settle(mixture) is not { Liquids: [var light, var heavy] })
            {
                step = Math.Min(step, length / 8) / 2;
                continue;
            }

            var isInOrder = Distance(At(light.State.X), first) < Distance(At(heavy.State.X), first);
            yield return line = isInOrder ? new(light.State, heavy.State) : new(heavy.State, light.State);
            if (fractions.Min() < Edge)
                yield break;
        }
    }
}
