namespace ProcessSim.Reporting;

/// <summary>
/// Routes streams at right angles round symbols and text, by A* on a grid, with a price on bends and crossings. Streams
/// never share a stretch. The search has a budget, past which a stream takes a plain route whatever it crosses.
/// </summary>
internal sealed class PipeRouter
{
    private const int Cell = 10, East = 0, BendCost = 6, CrossingCost = 14, CrowdingCost = 1, BudgetOfStream = 150_000;
    private static readonly (int X, int Y)[] Steps = [(Cell, 0), (0, Cell), (-Cell, 0), (0, -Cell)];
    private readonly Dictionary<(int X, int Y), Use> used = [];
    private int budget = 1_500_000;

    [Flags]
    private enum Use
    {
        Level = 1,
        Upright = 2,
        Blocked = Level | Upright,
    }

    /// <summary>The nearest multiple of the grid's cell.</summary>
    public static int Snap(double pixels) => Cell * (int)Math.Round(pixels / Cell, MidpointRounding.AwayFromZero);

    /// <summary>Keeps streams out of a box.</summary>
    public void Block(Box box)
    {
        for (var x = Cell * (int)Math.Ceiling(box.Left / Cell); x <= box.Right; x += Cell)
        {
            for (var y = Cell * (int)Math.Ceiling(box.Top / Cell); y <= box.Bottom; y += Cell)
                used[(x, y)] = Use.Blocked;
        }
    }

    /// <summary>
    /// The corners of a route that leaves <paramref name="from"/> and joins <paramref name="to"/> heading east.
    /// </summary>
    public List<(int X, int Y)> Route((int X, int Y) from, (int X, int Y) to)
    {
        if (Search(from, to) is not { } cells)
            return [from, (from.X, (from.Y + to.Y) / 2), (to.X, (from.Y + to.Y) / 2), to];
        List<(int X, int Y)> corners = [from];
        for (var i = 1; i < cells.Count - 1; i++)
        {
            var use = cells[i - 1].Y == cells[i + 1].Y ? Use.Level : cells[i - 1].X == cells[i + 1].X ? Use.Upright : Use.Blocked;
            used[cells[i]] = used.GetValueOrDefault(cells[i]) | use;
            if (use == Use.Blocked)
                corners.Add(cells[i]);
        }

        corners.Add(to);
        return corners;
    }

    private List<(int X, int Y)>? Search((int X, int Y) from, (int X, int Y) to)
    {
        var best = new Dictionary<State, (int Cost, State Before)> { [new(from, East)] = (0, default) };
        var open = new PriorityQueue<(State State, int Cost), int>([((new(from, East), 0), 0)]);
        for (var left = BudgetOfStream; left > 0 && budget > 0 && open.TryDequeue(out var item, out _); left--, budget--)
        {
            var (state, cost) = item;
            if (state.At == to)
                return Trace(best, state, from);
            for (var turn = -1; turn <= 1 && cost == best[state].Cost; turn++)
            {
                var heading = (state.Heading + turn + 4) % 4;
                var next = new State((state.At.X + Steps[heading].X, state.At.Y + Steps[heading].Y), heading);
                if (Price(state, next, from, to) is not { } price)
                    continue;
                if (best.TryGetValue(next, out var known) && known.Cost <= cost + price)
                    continue;
                best[next] = (cost + price, state);
                var cellsLeft = (Math.Abs(to.X - next.At.X) + Math.Abs(to.Y - next.At.Y)) / Cell;
                open.Enqueue((next, cost + price), cost + price + (2 * cellsLeft));
            }
        }

        return null;
    }

    /// <summary>What a step costs, or null if it is barred.</summary>
    private int? Price(State state, State next, (int X, int Y) from, (int X, int Y) to)
    {
        var turns = next.Heading != state.Heading;
        if (turns && state.At != from && used.ContainsKey(state.At))
            return null;
        if (next.At == to)
            return (turns ? BendCost : 0) + (next.Heading == East ? 0 : BendCost);
        var use = used.GetValueOrDefault(next.At);
        if (use.HasFlag(next.Heading % 2 == 0 ? Use.Level : Use.Upright))
            return null;
        var (dx, dy) = Steps[(next.Heading + 1) % 4];
        var isCrowded = used.ContainsKey((next.At.X + dx, next.At.Y + dy)) || used.ContainsKey((next.At.X - dx, next.At.Y - dy));
        return 2 + (turns ? BendCost : 0) + (use == 0 ? 0 : CrossingCost) + (isCrowded ? CrowdingCost : 0);
    }

    private static List<(int X, int Y)> Trace(Dictionary<State, (int Cost, State Before)> best, State last, (int X, int Y) from)
    {
        List<(int X, int Y)> cells = [last.At];
        for (var state = last; state.At != from; state = best[state].Before)
            cells.Add(best[state].Before.At);
        cells.Reverse();
        return cells;
    }

    private readonly record struct State((int X, int Y) At, int Heading);
}
