namespace ProcessSim.Units;

/// <summary>Newton's method on all the equations at once, in the logarithms of the flows.</summary>
internal sealed class Newton(MeshSystem system, Effort effort)
{
    /// <summary>On every equation, relative to the flow of its own component.</summary>
    public const double Tolerance = 1e-10;

    /// <summary>On each component over the whole column, which gathers the errors of stages that carry far more than the feed.</summary>
    private const double BalanceTolerance = 1e-8;

    /// <summary>A mole fraction below this has little say in its stage, so it may move freely.</summary>
    private const double Minor = 0.01;

    private const double LargestTemperatureStep = 0.08, LargestFlowStep = 1;
    private const int MaxHalvings = 4;

    public static bool HasConverged(MeshSystem system) => system.Residual < Tolerance && system.Imbalance() < BalanceTolerance;

    /// <summary>The solution, with the system left at it, or null.</summary>
    public ColumnProfile? Solve(ColumnProfile start, Specification[] specifications, int maxIterations)
    {
        if (!system.Evaluate(start, specifications))
            return null;
        ColumnProfile profile = start.Clone(), trial = new(system.Layout);
        for (var iteration = 0; ; iteration++)
        {
            if (HasConverged(system))
                return system.State.Profile;
            if (iteration == maxIterations || !effort.Spend() || !system.FindStep())
                return null;
            var (norm, length) = (system.Norm, SafeLength());
            if (Knobs.Trace > 1)
                Knobs.Log($"  newton {iteration} norm {norm:g3} max {system.Residual:g3} length {length:g3}");
            if (length < 1e-6)
                return null;
            for (var halvings = 0; ; halvings++, length /= 2)
            {
                Advance(profile, length, trial);
                if (system.Evaluate(trial, specifications) && system.Norm < Math.Max(Knobs.Growth * norm, Knobs.A))
                    break;
                if (halvings == MaxHalvings)
                    return null;
            }

            (profile, trial) = (trial, profile);
        }
    }

    /// <summary>The change in ln(total flow) that these changes in ln(component flow) make, to first order.</summary>
    private static double FlowStep(ReadOnlySpan<double> flows, ReadOnlySpan<double> step)
    {
        double total = 0, change = 0;
        for (var i = 0; i < flows.Length; i++)
            (total, change) = (total + flows[i], change + (flows[i] * step[i]));
        return change / total;
    }

    /// <summary>The share of the step over which the linearisation can be trusted.</summary>
    private double SafeLength()
    {
        var (profile, count) = (system.State.Profile, system.Layout.Components.Length);
        double excess = 1;
        for (var j = 0; j < profile.Stages; j++)
        {
            excess = Math.Max(excess, Math.Abs(system.Step(j)[^1]) / (LargestTemperatureStep * profile.Temperature[j]));
            for (var phase = Phase.Liquid; phase <= Phase.Vapor; phase++)
            {
                var step = system.Step(j).Slice((int)phase * count, count);
                var (flowStep, fractions) = (FlowStep(profile.Flows(j, phase), step), system.State[j, phase].Fractions);
                excess = Math.Max(excess, Math.Abs(flowStep) / LargestFlowStep);
                for (var i = 0; i < count; i++)
                {
                    var change = step[i] - flowStep;
                    if (change > excess * Knobs.Rise)
                        excess = Math.Max(excess, change / (Knobs.Rise + Math.Max(0, Math.Log(Minor / fractions[i]))));
                    else if (fractions[i] > Minor)
                        excess = Math.Max(excess, -change / Knobs.Fall);
                }
            }
        }

        return 1 / excess;
    }

    private void Advance(ColumnProfile from, double length, ColumnProfile to)
    {
        var count = from.Components;
        for (var j = 0; j < from.Stages; j++)
        {
            to.Temperature[j] = from.Temperature[j] + (length * system.Step(j)[^1]);
            for (var phase = Phase.Liquid; phase <= Phase.Vapor; phase++)
            {
                var step = system.Step(j).Slice((int)phase * count, count);
                Span<double> before = from.Flows(j, phase), after = to.Flows(j, phase);
                for (var i = 0; i < count; i++)
                    after[i] = before[i] * Math.Exp(length * step[i]);
                to.SetTotal(j, phase, from.Total(j, phase) * Math.Exp(length * FlowStep(before, step)));
            }
        }
    }
}
