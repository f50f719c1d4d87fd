using OxyPlot;

namespace ProcessSim.Reporting;

/// <summary>Puts each label beside its point where it hides least, and leaves it out if it would cover an earlier label.</summary>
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
        var length = from.DistanceTo(to);
        if (!double.IsFinite(length))
            return;
        var steps = (int)Math.Min(length / Cell, 5000) + 1;
        for (var i = 0; i <= steps; i++)
        {
            var point = from + ((to - from) * ((double)i / steps));
            if (plot.Contains(Box.Around(point.X, point.Y, 0, 0)))
                ink[(int)((point.X - limits.Left) / Cell), (int)((point.Y - limits.Top) / Cell)] = true;
        }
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
            .Where(place => limits.Contains(place.Box) && !placed.Exists(place.Box.Grown(1.5).Overlaps))
            .Select((place, rank) => (Place: place, Cost: InkUnder(place.Box) + (0.4 * rank) + (place.Distance > Near ? 4 : 0)))
            .DefaultIfEmpty()
            .MinBy(choice => choice.Cost).Place;
        if (box.Width == 0)
            return;

        placed.Add(box);
        if (distance > Near)
            DrawLeader(svg, point, box);
        svg.Add($"""<text x="{box.Left}" y="{box.Bottom - 2}" font-size="{Font}" """);
        svg.Line($"""stroke="#fff" stroke-width="3" stroke-linejoin="round" paint-order="stroke">{text}</text>""");
    }

    private static IEnumerable<(Box Box, double Distance)> Candidates(ScreenPoint point, string text)
    {
        double halfWidth = TextMetrics.Width(text, Font) / 2, halfHeight = Font / 2;

        // A bare number, such as a stage's, is one of many: it is dropped rather than tied to its point from afar.
        double[] distances = text.All(char.IsAsciiDigit) ? [Near] : [Near, Far, 2 * Far];
        foreach (var distance in distances)
        {
            foreach (var (x, y) in Directions)
            {
                var reach = distance + (x * y == 0 ? 3 : 0);
                yield return (Box.Around(point.X + (x * (halfWidth + reach)), point.Y + (y * (halfHeight + reach)), halfWidth, halfHeight), distance);
            }
        }
    }

    private void DrawLeader(Markup svg, ScreenPoint point, Box box)
    {
        var end = new ScreenPoint(Math.Clamp(point.X, box.Left - 2, box.Right + 2), Math.Clamp(point.Y, box.Top - 1, box.Bottom + 1));
        svg.Line($"""<path d="M{point.X} {point.Y}L{end.X} {end.Y}" stroke="{Figure.Grey}" stroke-width="0.7"/>""");
        Avoid(point, end);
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
