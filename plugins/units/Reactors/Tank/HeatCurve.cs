using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>The tank as it would be if held at one temperature.</summary>
/// <param name="Solution">Its material balances, solved.</param>
/// <param name="Surplus">The heat that would have to be taken away to hold it there, in W.</param>
internal sealed record HeatPoint(TankState Solution, double Surplus)
{
    public double Temperature => Solution.State.Temperature;
}

/// <summary>Van Heerden's diagram: the heat released and removed, against temperature. Steady states lie where they cross.</summary>
internal sealed class HeatCurve(Tank tank)
{
    private const int Intervals = 24;

    /// <summary>In K. Newton's method finishes each crossing.</summary>
    private const double Margin = 2, Tolerance = 1e-3;

    private readonly List<HeatPoint> points = [];
    private TankPoint latest = tank.Unreacted;

    /// <summary>In order of temperature.</summary>
    public IReadOnlyList<HeatPoint> Points => points;

    /// <summary>Traces the curves between two temperatures, and gives a start near each crossing.</summary>
    public List<TankPoint> Crossings(double coldest, double hottest)
    {
        var (low, high) = (Math.Max(coldest - Margin, coldest / 2), hottest + Margin);
        for (var k = 0; k <= Intervals; k++)
        {
            // Rates are smooth in 1/T, so the points are spaced evenly in that.
            if (At(1 / double.Lerp(1 / low, 1 / high, (double)k / Intervals)) is { } point)
                points.Add(point);
        }

        for (var k = points.Count - 2; k > 0; k--)
            LookCloser(k);
        return [.. points.Zip(points.Skip(1)).Where(pair => pair.First.Surplus > 0 != pair.Second.Surplus > 0).Select(Crossing)];
    }

    /// <summary>The curves at closer points, for a chart.</summary>
    public List<(double Temperature, double Released, double Removed)> Draw()
    {
        latest = points[0].Solution;
        var temperatures = from ends in points.Zip(points.Skip(1))
                           from quarter in Enumerable.Range(0, 4)
                           select double.Lerp(ends.First.Temperature, ends.Second.Temperature, quarter / 4.0);
        return
        [
            .. from point in temperatures.Select(At).Append(points[^1]).OfType<HeatPoint>()
               let removed = Removed(point.Temperature)
               where removed is not null
               select (point.Temperature, removed.Value + point.Surplus, removed.Value),
        ];
    }

    /// <summary>What it takes to bring the feed to a temperature, less the duty and what comes through the wall, in W.</summary>
    public double? Removed(double t) =>
        (tank.StateAt(tank.Unreacted, t)?.Enthalpy * tank.Conditions.Feed.Flow) - tank.Enthalpy(tank.Unreacted) - tank.WallHeat(t);

    /// <summary>Two crossings near ignition or extinction may lie between the points, around the closest approach.</summary>
    private void LookCloser(int k)
    {
        var (before, here, after) = (points[k - 1], points[k], points[k + 1]);
        var side = Math.Sign(here.Surplus);
        if (side * before.Surplus <= side * here.Surplus || side * after.Surplus <= side * here.Surplus)
            return;
        latest = here.Solution;
        var (closest, _) = Roots.Maximize(t => -side * (At(t) ?? here).Surplus, before.Temperature, after.Temperature, Tolerance);
        if (At(closest) is { } point && side * point.Surplus < 0)
            points[k] = point;
    }

    private TankPoint Crossing((HeatPoint Cold, HeatPoint Hot) ends)
    {
        var ((cold, hot), best) = (ends, ends.Cold);
        latest = cold.Solution;
        double Surplus(double t) => At(t) is { } point ? (best = point).Surplus : 0;

        Roots.Find(Surplus, cold.Temperature, cold.Surplus, hot.Temperature, hot.Surplus, Tolerance);
        return new TankPoint(best.Solution.Flows, best.Solution.Extents, tank.WallHeat(best.Temperature));
    }

    private HeatPoint? At(double t)
    {
        if ((TankNewton.Solve(tank, latest, t) ?? StartUp.Settle(tank, t)) is not { } solution)
            return null;
        latest = solution;
        return Heats(solution);
    }

    private HeatPoint Heats(TankState solution)
    {
        var supplied = tank.Enthalpy(solution) - solution.WallHeat + tank.WallHeat(solution.State.Temperature);
        return new HeatPoint(solution, supplied - (solution.Flows.Sum() * solution.State.Enthalpy!.Value));
    }
}
