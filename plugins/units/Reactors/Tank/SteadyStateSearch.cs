namespace ProcessSim.Units;

/// <summary>
/// Looks for every steady state of a tank: along the temperatures that its reactions can reach, for those that heat causes, and from
/// starts along each reaction, for those that the rates themselves cause.
/// </summary>
internal sealed class SteadyStateSearch(Tank tank, CancellationToken cancellation)
{
    /// <summary>How far a reaction has gone at each start.</summary>
    private static readonly double[] Shares = [0.3, 0.7, 0.95, 0.9999];

    /// <summary>States whose flows agree to this share are one.</summary>
    private const double Resolution = 1e-5;

    private const int MostStates = 9;

    private readonly List<TankState> states = [];
    private readonly double? held = tank.Conditions.Temperature;
    private readonly int count = tank.Kinetics.Reactions.Count;

    /// <summary>In order of how far the reactions go.</summary>
    public IReadOnlyList<TankState> States => states;

    /// <summary>Null if the temperature is held.</summary>
    public HeatCurve? Curve { get; private set; }

    /// <summary>Null if there is none, or if one is not in the phase that was assumed.</summary>
    /// <param name="earlier">A state for a slightly different feed. If it leads to one like itself, no other is looked for.</param>
    public SteadyStateSearch? Run(TankState? earlier)
    {
        if (earlier is not null && TankNewton.Solve(tank, tank.Like(earlier), held) is { } next && next.IsSaddle == earlier.IsSaddle)
            states.Add(next);
        else
            FindAll();
        return states.Count > 0 && states.TrueForAll(state => tank.Flash.Confirms(state.State)) ? this : null;
    }

    private void FindAll()
    {
        if (held is null && Temperatures() is { Count: > 0 } reached)
            (Curve = new HeatCurve(tank)).Crossings(reached.Min(), reached.Max()).ForEach(Try);
        Try(tank.Unreacted);
        if (states.Count == 0)
            Add(StartUp.Settle(tank, held));
        TryAlongEachReaction(tank.Unreacted);
        for (var k = 0; count > 1 && k < states.Count; k++)
            TryAlongEachReaction(states[k]);

        // Between two stable states there is always a third.
        Sort();
        foreach (var (low, high) in states.Zip(states.Skip(1)).Where(pair => pair.First.IsSaddle == pair.Second.IsSaddle).ToList())
            Array.ForEach([0.03, 0.15, 0.5, 0.85, 0.97], share => Try(Between(low, high, share)));
        Sort();
    }

    private static TankPoint Between(TankPoint a, TankPoint b, double share) => new(
        [.. a.Flows.Zip(b.Flows, (x, y) => double.Lerp(x, y, share))],
        [.. a.Extents.Zip(b.Extents, (x, y) => double.Lerp(x, y, share))],
        double.Lerp(a.WallHeat, b.WallHeat, share));

    private void Sort() => states.Sort((a, b) => a.Extents.Sum(Math.Abs).CompareTo(b.Extents.Sum(Math.Abs)));

    private IEnumerable<int> Directions(int reaction) => tank.Kinetics.Reactions[reaction].Equation.IsReversible ? [1, -1] : [1];

    /// <summary>The wall's, and those of the feed after none, each and all of the reactions with no wall.</summary>
    private List<double> Temperatures()
    {
        List<TankPoint> extremes = [tank.Unreacted];
        var all = tank.Unreacted;
        for (var j = 0; j < 2 * count; j++)
        {
            extremes.AddRange(Directions(j % count).Where(_ => j < count).Select(direction => tank.Advanced(tank.Unreacted, j, direction)));
            extremes.Add(all = tank.Advanced(all, j % count, 1));
        }

        var reached = extremes.Select(point => tank.StateAt(point, null)?.Temperature).Append(tank.Wall?.Temperature);
        return [.. reached.OfType<double>()];
    }

    private void TryAlongEachReaction(TankPoint from)
    {
        for (var j = 0; j < count; j++)
        {
            foreach (var start in Directions(j).SelectMany(direction => Shares.Select(share => tank.Advanced(from, j, direction * share))))
            {
                if (start.Extents[j] != from.Extents[j])
                    Try(start);
            }
        }
    }

    private void Try(TankPoint start)
    {
        cancellation.ThrowIfCancellationRequested();
        Add(TankNewton.Solve(tank, start, held));
    }

    private void Add(TankState? found)
    {
        var trace = 1e-4 * tank.Conditions.Feed.Flow;
        bool IsSame(TankState other) =>
            found.Flows.Zip(other.Flows).All(flow => Math.Abs(flow.First - flow.Second) <= Resolution * (flow.First + trace));

        if (found is not null && states.Count < MostStates && !states.Exists(IsSame))
            states.Add(found);
    }
}
