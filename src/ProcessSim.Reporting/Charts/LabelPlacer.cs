using OxyPlot;

namespace ProcessSim.Reporting;

/// <summary>
/// Puts each label beside its point where it hides least, and leaves it out if it would cover an earlier label.
/// </summary>
internal sealed class LabelPlacer(Box plot, Box limits)
{
    private const double Font = 11.5, Cell = 2, Near = 3, Far = 22;

    // Above left comes first: that is the free side of a step's corner on an equilibrium curve.
    private static readonly (int X, int Y)[] Directions = [(-1, -1), (1, 1), (1, -1), (-1, 1), (0, -1), (0, 1), (1, 0), (-1, 0)];

    private readonly bool[,] ink = new bool[(int)(limits.Width / Cell) + 1, (int)(limits.Height / Cell) + 1];
    private readonly List<Box> placed = [];

    /// <summary>Notes a line that labels should keep off.</summary>
    public void Avoid(ScreenPoint from, ScreenPoint to)
    {
        foreach (var (i, j) in Along(from, to))
            ink[i, j] = true;
    }

    /// <summary>Notes a mark that labels should keep off.</summary>
    public void Avoid(ScreenPoint mark)
    {
        for (var dy = -3; dy <= 3; dy += 2)
            Avoid(mark + new ScreenVector(-4, dy), mark + new ScreenVector(4, dy));
    }

    public void Place(Markup svg, ScreenPoint point, string text)
    {
        if (!plot.Grown(1).Contains(Box.Around(point.X, point.Y, 0, 0)))
            return;
        text = TextMetrics.Fit(text, Font, 0.8 * plot.Width);
        var (box, distance) = Candidates(point, text)
            .Where(place => limits.Contains(place.Box) && !placed.Exists(place.Box.Grown(2).Overlaps))
            .Select((place, rank) => (Place: place, Cost: Cost(point, place.Box, place.Distance) + (0.4 * rank)))
            .DefaultIfEmpty()
            .MinBy(choice => choice.Cost).Place;
        if (box.Width == 0)
            return;

        placed.Add(box);
        if (distance > Near)
        {
            var end = LeaderEnd(point, box);
            svg.Line($"""<path d="M{point.X} {point.Y}L{end.X} {end.Y}" stroke="{Figure.Grey}" stroke-width="0.7"/>""");
            Avoid(point, end);
        }

        svg.Add($"""<text x="{box.Left}" y="{box.Bottom - 2}" font-size="{Font}" """);
        svg.Line($"""stroke="#fff" stroke-width="3" stroke-linejoin="round" paint-order="stroke">{text}</text>""");
    }

    private static ScreenPoint LeaderEnd(ScreenPoint point, Box box) =>
        new(Math.Clamp(point.X, box.Left - 2, box.Right + 2), Math.Clamp(point.Y, box.Top - 1, box.Bottom + 1));

    private IEnumerable<(Box Box, double Distance)> Candidates(ScreenPoint point, string text)
    {
        double halfWidth = TextMetrics.Width(text, Font) / 2, halfHeight = Font / 2;

        // A bare number, such as a stage's, is one of many. None goes below its point, and one with no room is dropped.
        var isNumber = text.All(char.IsAsciiDigit);
        double[] distances = isNumber ? [Near] : [Near, Far, 2 * Far];
        foreach (var distance in distances)
        {
            foreach (var (x, y) in Directions.Where(way => !isNumber || way.Y < 0 || way == (-1, 0)))
            {
                var reach = distance + (x * y == 0 ? 4 : 0);
                var box = Box.Around(
                    point.X + (x * (halfWidth + reach)), point.Y + (y * (halfHeight + reach)), halfWidth, halfHeight);

                // At an edge a label slides along its point, which keeps it close where it would otherwise not fit.
                yield return (box.Moved(
                    x == 0 ? Math.Max(0, limits.Left + 2 - box.Left) + Math.Min(0, limits.Right - 2 - box.Right) : 0,
                    y == 0 ? Math.Max(0, limits.Top + 2 - box.Top) + Math.Min(0, limits.Bottom - 2 - box.Bottom) : 0), distance);
            }
        }
    }

    /// <summary>What the label hides, and for a leader how far it runs along other lines, where it could not be seen.</summary>
    private double Cost(ScreenPoint point, Box box, double distance) => InkUnder(box)
        + (distance > Near ? 6 + Along(point, LeaderEnd(point, box)).Count(cell => ink[cell.I, cell.J]) : 0);

    /// <summary>The cells of the plot that a line passes through.</summary>
    private IEnumerable<(int I, int J)> Along(ScreenPoint from, ScreenPoint to)
    {
        var length = from.DistanceTo(to);
        var steps = double.IsFinite(length) ? (int)Math.Min(length / Cell, 1000) + 1 : -1;
        for (var i = 0; i <= steps; i++)
        {
            var point = from + ((to - from) * ((double)i / steps));
            if (plot.Contains(Box.Around(point.X, point.Y, 0, 0)))
                yield return ((int)((point.X - limits.Left) / Cell), (int)((point.Y - limits.Top) / Cell));
        }
    }

    private int InkUnder(Box box)
    {
        var count = 0;
        for (var i = (int)((box.Left - limits.Left) / Cell); i <= (int)((box.Right - limits.Left) / Cell); i++)
        {
            for (var j = (int)((box.Top - limits.Top) / Cell); j <= (int)((box.Bottom - limits.Top) / Cell); j++)
                count += ink[i, j] ? 1 : 0;
        }

        return count;
    }
}
