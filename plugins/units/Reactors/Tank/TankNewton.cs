using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>
/// Newton's method on ξ = V r for each reaction, and on Q = UA (Tw - T). A fast reaction makes the residuals large however close
/// the point is, so convergence is judged by the steps, and they are damped only to keep the flows above zero.
/// </summary>
internal sealed class TankNewton : INewtonSystem
{
    private const double Tolerance = 1e-7, Probe = 1e-6, LargestFall = 0.01;

    /// <summary>Shares of the feed: flows are probed as if no smaller than the first, and the second is rounding.</summary>
    private const double LeastProbed = 1e-3, Rounding = 1e-15;

    /// <summary>A step changes the enthalpy by no more than this, in J/mol, which is some tens of kelvins.</summary>
    private const double LargestHeating = 5000;

    private const int MaxIterations = 50, MaxHalvings = 5;

    private readonly Tank tank;
    private readonly double? held;
    private readonly int count;
    private readonly int[] reacting;
    private readonly double feedFlow;

    // The last entry of each is for the wall's heat.
    private readonly double[] sources, moved, step, flowStep;
    private TankPoint point, origin;
    private EquilibriumState? state;
    private bool isSaddle;
    private double stepSize = double.PositiveInfinity;

    private TankNewton(Tank tank, TankPoint start, double? held)
    {
        (this.tank, this.held, point, origin) = (tank, held, start, start);
        (count, feedFlow) = (start.Extents.Length, tank.Conditions.Feed.Flow);
        (sources, moved, step) = (new double[count + 1], new double[count + 1], new double[count + 1]);
        flowStep = new double[start.Flows.Length];
        reacting = tank.Reacting;
    }

    public bool HasConverged => stepSize <= Tolerance;

    /// <summary>Every step that has a value is taken.</summary>
    public double Norm => 1;

    /// <summary>The steady state that a start leads to, if any.</summary>
    /// <param name="tank">The tank.</param>
    /// <param name="start">The start.</param>
    /// <param name="held">The temperature, or null to find it from the energy balance.</param>
    public static TankState? Solve(Tank tank, TankPoint start, double? held)
    {
        var newton = new TankNewton(tank, start, held);
        return newton.TryEvaluate() && DampedNewton.TryConverge(newton, MaxIterations, MaxHalvings, setback: 2)
            ? new TankState(newton.point, newton.state!, newton.isSaddle)
            : null;
    }

    public double FindStep()
    {
        origin = point;
        Span<int> pivots = stackalloc int[count + 1];
        if (Jacobian() is not { } matrix || !DenseLu.TryFactor(matrix, pivots))
            return 0;
        isSaddle = HasNegativeDeterminant(matrix, pivots);
        for (var j = 0; j < count; j++)
            step[j] = sources[j] - point.Extents[j];
        step[count] = sources[count] - point.WallHeat;
        DenseLu.Solve(matrix, pivots, step);
        Array.Clear(flowStep);
        tank.Kinetics.Advance(flowStep, step);
        return TrustedShare();
    }

    public bool TryStep(double share)
    {
        point = new TankPoint(
            [.. origin.Flows.Select((flow, i) => Math.Max(flow + (share * flowStep[i]), 0))],
            [.. origin.Extents.Select((extent, j) => extent + (share * step[j]))],
            origin.WallHeat + (share * step[count]));
        stepSize = Math.Abs(step[count]) / (feedFlow * LargestHeating);
        for (var i = 0; i < flowStep.Length; i++)
            stepSize = Math.Max(stepSize, Math.Abs(flowStep[i]) / (point.Flows[i] + (Rounding / Tolerance * feedFlow)));
        return TryEvaluate();
    }

    private static bool HasNegativeDeterminant(double[] factors, ReadOnlySpan<int> pivots)
    {
        var isNegative = false;
        for (var k = 0; k < pivots.Length; k++)
            isNegative ^= (factors[(k * pivots.Length) + k] < 0) ^ (pivots[k] != k);
        return isNegative;
    }

    private double TrustedShare()
    {
        var heating = held is null ? Math.Abs(step[count] - Vectors.Dot(tank.Kinetics.Heats, step)) / feedFlow : 0;
        var share = Math.Min(1, LargestHeating / heating);
        for (var i = 0; i < flowStep.Length; i++)
        {
            if (flowStep[i] < -Rounding * feedFlow)
                share = Math.Min(share, (1 - LargestFall) * point.Flows[i] / -flowStep[i]);
        }

        return share > 1e-12 ? share : 0;
    }

    private bool TryEvaluate() => (state = Sources(point.Flows, tank.Enthalpy(point), sources)) is not null;

    /// <summary>Fills in V r and the wall's heat. Null if they have no value.</summary>
    private EquilibriumState? Sources(ReadOnlySpan<double> flows, double enthalpy, Span<double> result)
    {
        if (tank.Flash.StateOf(flows, tank.Conditions.Pressure, held, enthalpy) is not { } found)
            return null;
        tank.Kinetics.Extents(found, result[..count]);
        result[count] = held is null ? tank.WallHeat(found.Temperature) : 0;
        return double.IsFinite(Vectors.MaxNorm(result)) ? found : null;
    }

    /// <summary>I - ∂sources/∂unknowns; null if a probe has no value.</summary>
    private double[]? Jacobian()
    {
        var matrix = new double[(count + 1) * (count + 1)];
        for (var k = 0; k <= count; k++)
            matrix[(k * (count + 1)) + k] = 1;
        var hasTrace = reacting.Any(i => point.Flows[i] < LeastProbed * feedFlow);
        return (hasTrace ? ProbeEachFlow(matrix) : ProbeEachExtent(matrix)) ? matrix : null;
    }

    private bool ProbeEachExtent(double[] matrix)
    {
        var extent = 10 * Probe * reacting.Min(i => point.Flows[i]);
        for (var k = 0; k < count; k++)
        {
            double[] flows = [.. point.Flows], byUnknown = new double[count + 1];
            Stoichiometry.Advance(tank.Kinetics.Reactions[k].Equation, flows, extent);
            byUnknown[k] = 1;
            if (!TrySubtractSlopes(matrix, flows, -extent * tank.Kinetics.Heats[k], extent, byUnknown))
                return false;
        }

        return tank.Wall is null || ProbeEnthalpy(matrix, [.. new double[count], 1]);
    }

    /// <summary>A probe along a reaction would be lost in a trace, or overdraw it. So the slopes come by the chain rule.</summary>
    private bool ProbeEachFlow(double[] matrix)
    {
        foreach (var i in reacting)
        {
            double[] flows = [.. point.Flows], byUnknown = [.. tank.Kinetics.Reactions.Select(each => each.Equation.Coefficients[i]), 0];
            var probe = Probe * Math.Max(flows[i], LeastProbed * feedFlow);
            flows[i] += probe;
            if (!TrySubtractSlopes(matrix, flows, 0, probe, byUnknown))
                return false;
        }

        return ProbeEnthalpy(matrix, [.. tank.Kinetics.Heats.Select(ofReaction => -ofReaction), 1]);
    }

    private bool ProbeEnthalpy(double[] matrix, double[] byUnknown)
    {
        var heat = Probe * feedFlow * LargestHeating;
        return held is not null || TrySubtractSlopes(matrix, point.Flows, heat, heat, byUnknown);
    }

    /// <param name="matrix">The Jacobian so far.</param>
    /// <param name="flows">The flows after a probe.</param>
    /// <param name="heat">What the probe adds to the enthalpy flow.</param>
    /// <param name="probe">Its size.</param>
    /// <param name="byUnknown">How much of it a unit of each unknown makes.</param>
    private bool TrySubtractSlopes(double[] matrix, double[] flows, double heat, double probe, double[] byUnknown)
    {
        if (Sources(flows, tank.Enthalpy(point) + heat, moved) is null)
            return false;
        for (var j = 0; j <= count; j++)
        {
            for (var k = 0; k <= count; k++)
                matrix[(j * (count + 1)) + k] -= (moved[j] - sources[j]) / probe * byUnknown[k];
        }

        return true;
    }
}
