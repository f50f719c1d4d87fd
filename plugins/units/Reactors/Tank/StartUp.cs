using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>
/// Lets a tank that is full of feed run until it settles: dy/dθ = y₀ - y + sources, with θ in residence times. That is slower than
/// Newton's method, but needs no start.
/// </summary>
internal static class StartUp
{
    private const double Duration = 50, RelativeError = 1e-4, AbsoluteError = 1e-10, EnthalpyScale = 1e4;
    private const int MaxSteps = 2000;

    /// <param name="tank">The tank.</param>
    /// <param name="held">The temperature, or null to find it from the energy balance.</param>
    public static TankState? Settle(Tank tank, double? held)
    {
        var feed = tank.Unreacted;
        var (n, flow) = (feed.Flows.Length, tank.Conditions.Feed.Flow);
        double[] start = [.. feed.Flows, .. feed.Extents, 0];
        TankPoint Unpack(ReadOnlySpan<double> y) => new([.. y[..n].ToArray().Select(each => Math.Max(each, 0))], [.. y[n..^1]], y[^1]);

        void Rates(double time, ReadOnlySpan<double> y, Span<double> rates)
        {
            rates.Clear();
            var state = tank.StateAt(Unpack(y), held);
            if (state is not null)
                tank.Kinetics.Extents(state, rates[n..^1]);
            tank.Kinetics.Advance(rates[..n], rates[n..^1]);
            rates[^1] = state is null ? double.NaN : held is null ? tank.WallHeat(state.Temperature) : 0;
            for (var k = 0; k < y.Length; k++)
                rates[k] += start[k] - y[k];
        }

        if (tank.StateAt(feed, held) is null)
            return null;
        double[] errors = [.. Enumerable.Repeat(AbsoluteError * flow, start.Length - 1), RelativeError * EnthalpyScale * flow];
        var ode = StiffIntegrator.For(Rates, start, RelativeError, errors);
        var steps = 0;
        while (ode.Time < Duration && steps < MaxSteps && ode.Advance(Duration, Duration, CancellationToken.None))
            steps++;
        return TankNewton.Solve(tank, Unpack(ode.State), held);
    }
}
