namespace ProcessSim.Units;

/// <summary>
/// Pseudo-transient continuation: the column is run in time, by implicit steps that lengthen as it settles until they are
/// Newton's. It follows the column's own dynamics, so it gets there from far away, and it tolerates fronts that barely move.
/// </summary>
internal sealed class Relaxation(MeshSystem system, Effort effort)
{
    private const double FirstInertia = 0.3, MostInertia = 1e4, LeastInertia = 1e-15;

    /// <summary>The change in a mole fraction that a step aims at.</summary>
    private const double UsualChange = 0.15;

    private const double LargestTemperatureStep = 0.05, DeepestFall = 1e-4;

    /// <summary>The solution, with the system left at it, or null.</summary>
    public ColumnProfile? Solve(ColumnProfile start, Specification[] specifications, int maxSteps)
    {
        ColumnProfile profile = start.Clone(), trial = new(system.Layout);
        var inertia = FirstInertia;
        if (!system.EvaluateTransient(profile, specifications, inertia))
            return null;
        for (var steps = 0; steps < maxSteps && inertia < MostInertia && effort.Spend(); steps++)
        {
            var residual = system.Residual;
            var (change, length) = system.FindStep() ? Measure() : (double.PositiveInfinity, 0);
            if (Knobs.Trace > 1)
                Knobs.Log($"  relax {steps} inertia {inertia:g3} norm {system.Norm:g3} max {residual:g3} change {change:g3} length {length:g3} dry {Dryness.Find(system.State)}");
            var next = Math.Max(inertia * Math.Clamp(change / UsualChange, 0.25, 2), LeastInertia);
            next = length < 1 ? Math.Max(next, inertia * Knobs.B) : next;
            if (change * length < 3 * UsualChange && (length > 0.2 || inertia > FirstInertia) && Advance(profile, length, trial) && system.EvaluateTransient(trial, specifications, next))
            {
                (profile, trial, inertia) = (trial, profile, next);
                if (Newton.HasConverged(system))
                    return profile;
                if (Dryness.Find(system.State) is { Share: < 1e-12 })
                    return null;
            }
            else
            {
                system.EvaluateTransient(profile, specifications, inertia *= 5);
            }
        }

        return null;
    }

    /// <summary>The largest change in a mole fraction, and the share of the step that keeps flows and temperatures in reach.</summary>
    private (double Change, double Length) Measure()
    {
        var (state, count) = (system.State, system.Layout.Components.Length);
        double change = 0, excess = 1;
        for (var j = 0; j < state.Profile.Stages; j++)
        {
            excess = Math.Max(excess, Math.Abs(system.Step(j)[^1]) / (LargestTemperatureStep * state.Profile.Temperature[j]));
            for (var phase = Phase.Liquid; phase <= Phase.Vapor; phase++)
            {
                var step = system.Step(j).Slice((int)phase * count, count);
                var (fractions, flowStep) = (state[j, phase].Fractions, FlowStep(state[j, phase].Fractions, step));
                excess = Math.Max(excess, Math.Max(-flowStep / 0.7, flowStep / 3));
                for (var i = 0; i < count; i++)
                    change = Math.Max(change, fractions[i] * Math.Abs(step[i] - flowStep));
            }
        }

        return (change, 1 / excess);
    }

    private static double FlowStep(ReadOnlySpan<double> fractions, ReadOnlySpan<double> step)
    {
        double change = 0;
        for (var i = 0; i < fractions.Length; i++)
            change += fractions[i] * step[i];
        return change;
    }

    /// <summary>The liquid moves in a straight line, as the balances do. The vapor follows it by the change in ln(y/x).</summary>
    private bool Advance(ColumnProfile from, double length, ColumnProfile to)
    {
        var (state, count) = (system.State, from.Components);
        for (var j = 0; j < from.Stages; j++)
        {
            var step = system.Step(j);
            var (x, y) = (state.Liquid(j).Fractions, state.Vapor(j).Fractions);
            var (liquidStep, vaporStep) = (FlowStep(x, step), FlowStep(y, step[count..]));
            for (var i = 0; i < count; i++)
            {
                var (byLiquid, byVapor) = (length * (step[i] - liquidStep), length * (step[count + i] - vaporStep));
                var ratio = Math.Exp(Math.Clamp(byVapor - byLiquid, -3, 3));
                var leadsInVapor = y[i] > x[i] && Knobs.C > 0;
                var factor = Factor(leadsInVapor ? byVapor : byLiquid);
                to.Liquid(j)[i] = x[i] * (leadsInVapor ? factor / ratio : factor);
                to.Vapor(j)[i] = y[i] * (Knobs.D > 0 ? Factor(byVapor) : leadsInVapor ? factor : factor * ratio);
            }

            to.SetTotal(j, Phase.Liquid, state.Liquid(j).Flow * (1 + (length * liquidStep)));
            to.SetTotal(j, Phase.Vapor, state.Vapor(j).Flow * (1 + (length * vaporStep)));
            to.Temperature[j] = from.Temperature[j] + (length * step[^1]);
        }

        return true;
    }

    /// <summary>1 + change, but positive. A fall far past zero is an overshoot, and no sign that nothing is left.</summary>
    private static double Factor(double change) => change > -1 ? Math.Max(1 + change, DeepestFall) : Math.Clamp(-1 - change, DeepestFall, 0.1);
}
