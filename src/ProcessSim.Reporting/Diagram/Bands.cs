namespace ProcessSim.Reporting;

/// <summary>Breaks a diagram that is too wide to read into bands, one below another, as text is broken into lines.</summary>
internal static class Bands
{
    /// <summary>About what a page shows at three quarters of full size.</summary>
    private const double Widest = 1500;

    /// <summary>Past this many columns, no route could be found for each stream that goes on in a later band.</summary>
    private const int MostColumns = 80;

    public static void Wrap(List<List<DiagramUnit>> columns)
    {
        Box[] boxes = [.. columns.Select(column => Union(column.Select(unit => unit.Bounds)))];
        if (columns.Count is 0 or > MostColumns || boxes[^1].Right - boxes[0].Left <= Widest)
            return;

        var position = columns.SelectMany((column, i) => column.Select(unit => (unit, i))).ToDictionary();
        List<(int From, int To)> links =
            [.. position.Keys.SelectMany(unit => unit.Outlets).Where(s => s.To is not null)
                .Select(s => (position[s.From!], position[s.To!]))];
        int Crossings(int cut) => links.Count(link => link.From < cut != link.To < cut);

        var (start, top) = (0, 0.0);
        foreach (var (number, end) in Cuts(boxes, Crossings).Index())
        {
            List<DiagramUnit> units = [.. columns[start..end].SelectMany(column => column)];
            CloseGaps(units);
            var band = Union(units.Select(unit => unit.Bounds));
            var (right, down) = (PipeRouter.Snap(-band.Left), PipeRouter.Snap(top - band.Top));
            foreach (var unit in units)
                (unit.X, unit.Y, unit.Band) = (unit.X + right, unit.Y + down, number);
            (start, top) = (end, top + band.Height + 40 + (20 * Math.Min(Crossings(end), 10)));
        }
    }

    /// <summary>Branches that have drifted apart in earlier bands come together again.</summary>
    private static void CloseGaps(List<DiagramUnit> units)
    {
        const int Gap = 50;
        var (bottom, lift) = (units.Min(unit => unit.Bounds.Top), 0);
        foreach (var unit in units.OrderBy(unit => unit.Bounds.Top).ToList())
        {
            lift += Math.Max(0, PipeRouter.Snap(unit.Bounds.Top - lift - bottom - Gap));
            unit.Y -= lift;
            bottom = Math.Max(bottom, unit.Bounds.Bottom);
        }
    }

    /// <summary>The end of each band, such that there are few bands, of even width, and few streams between them.</summary>
    private static List<int> Cuts(Box[] boxes, Func<int, int> crossings)
    {
        var best = new (double Cost, int Start)[boxes.Length + 1];
        for (var end = 1; end <= boxes.Length; end++)
        {
            best[end] = (double.PositiveInfinity, 0);
            var cut = crossings(end);
            for (var start = end - 1; start >= 0; start--)
            {
                var slack = 1 - ((boxes[end - 1].Right - boxes[start].Left) / Widest);
                var cost = best[start].Cost + 1 + (2 * slack * slack) + cut;
                if ((slack >= 0 || start == end - 1) && cost < best[end].Cost)
                    best[end] = (cost, start);
            }
        }

        List<int> ends = [];
        for (var end = boxes.Length; end > 0; end = best[end].Start)
            ends.Insert(0, end);
        return ends;
    }

    private static Box Union(IEnumerable<Box> boxes) => boxes.Aggregate((one, other) => one.Union(other));
}
