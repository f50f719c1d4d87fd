namespace ProcessSim.Reporting;

/// <summary>Gives each unit its place, level with the stream that feeds it wherever there is room.</summary>
internal static class Placement
{
    private const int RowGap = 20;

    public static void Arrange(List<List<DiagramUnit>> columns)
    {
        SpaceColumns(columns);

        // The order of a unit's inlets follows from where their sources are, and in turn moves the unit.
        columns.ForEach(Level);
        List<DiagramUnit> units = [.. columns.SelectMany(column => column)];
        units.ForEach(Untangle);
        columns.ForEach(Level);
        units.ForEach(unit => unit.StraightenInlets());
        Bands.Wrap(columns);
    }

    /// <summary>Orders inlets by the height of their sources, and puts a splitter's recycles on the side they turn to.</summary>
    private static void Untangle(DiagramUnit unit) => unit.Connect(
        unit.Inlets.OrderBy(inlet => unit.KeepsInletOrder ? 0 : inlet.From is null ? unit.Y : inlet.Start.Y),
        unit.Outlets.OrderBy(outlet =>
            unit.Result.Symbol == UnitSymbol.Splitter && outlet.IsRecycle ? Math.Sign(unit.Y - outlet.To!.Y + 0.5) : 0));

    private static void SpaceColumns(List<List<DiagramUnit>> columns)
    {
        double right = 0;
        foreach (var column in columns)
        {
            // Each stream that may have to turn before this column needs a lane.
            var lanes = column.Sum(unit => unit.Inlets.Count(inlet => inlet.From is not null));
            var x = PipeRouter.Snap(right + (10 * Math.Min(lanes, 20)) + column.Max(unit => unit.X - unit.Bounds.Left));
            column.ForEach(unit => unit.X = x);
            right = column.Max(unit => unit.Bounds.Right);
        }
    }

    private static void Level(List<DiagramUnit> column)
    {
        foreach (var unit in column)
        {
            var nearest = unit.Inlets.Where(inlet => inlet is { From: not null, IsRecycle: false }).MaxBy(inlet => inlet.From!.X);
            if (nearest is not null)
                unit.Y += nearest.Start.Y - unit.Inlet(nearest).Y;
        }

        Separate([.. column.OrderBy(unit => unit.Y)]);
    }

    /// <summary>
    /// Moves units apart as little as possible. With the room needed by those above taken off each y, this is isotonic
    /// regression: neighbours that are out of order are pooled at their mean.
    /// </summary>
    private static void Separate(List<DiagramUnit> units)
    {
        var room = new int[units.Count];
        for (var i = 1; i < units.Count; i++)
        {
            var (upper, lower) = (units[i - 1], units[i]);
            room[i] = room[i - 1] + PipeRouter.Snap(upper.Bounds.Bottom - upper.Y + RowGap + lower.Y - lower.Bounds.Top);
        }

        var pools = new Stack<(int First, int Count, double Sum)>();
        for (var i = 0; i < units.Count; i++)
        {
            var pool = (First: i, Count: 1, Sum: (double)units[i].Y - room[i]);
            while (pools.TryPeek(out var above) && above.Sum / above.Count > pool.Sum / pool.Count)
                pool = (pools.Pop().First, above.Count + pool.Count, above.Sum + pool.Sum);
            pools.Push(pool);
        }

        foreach (var (first, count, sum) in pools)
        {
            for (var i = first; i < first + count; i++)
                units[i].Y = PipeRouter.Snap(sum / count) + room[i];
        }
    }
}
