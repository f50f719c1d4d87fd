namespace ProcessSim.Methods.Stages;

/// <summary>
/// Pseudo-transient continuation: the column is run in time, by implicit steps that lengthen as it settles until they are
/// Newton's. It follows the column's own dynamics, so it gets there from far away, and it tolerates fronts that barely move.
/// </summary>
internal sealed class Relaxation(MeshSystem system, Effort effort)
{
    private const double FirstInertia = 0.3, MostInertia = 1e4, LeastInertia = 1e-15;

    /// <summary>The change in a mole fraction that a step aims at.</summary>
    private const double UsualChange = 0.15;

    private const double TemperatureStep = 0.05, DeepestFall = 1e-4, Dry = 1e-12;
    private const int MaxSteps = 400;

    private readonly ComponentBalances balances = new(system.State);
    private readonly TwoLiquidSteps twoLiquids = new(system);

    /// <summary>The solution, with the system left at it, or null.</summary>
    public ColumnProfile? Solve(ColumnProfile start, Specification[] specifications)
    {
        var solution = Run(start, specifications);
        return system.State.DiscoverSecondLiquid() ? Run(solution ?? start, specifications) : solution;
    }

    /// <summary>1 + change, but positive. A fall far past zero is an overshoot, and no sign that nothing is left.</summary>
    private static double Factor(double change) =>
        change > -1 ? Math.Max(1 + change, DeepestFall) : Math.Clamp(-1 - change, DeepestFall, 0.1);

    private ColumnProfile? Run(ColumnProfile start, Specification[] specifications)
    {
        ColumnProfile profile = start.Clone(), trial = start.Resized(start.Stages);
        var inertia = FirstInertia;
        if (!system.EvaluateTransient(profile, specifications, inertia))
            return null;
        for (var steps = 0; steps < MaxSteps && inertia < MostInertia && effort.Spend(system.Layout); steps++)
        {
            var (change, length) = system.FindStep() ? Measure() : (double.PositiveInfinity, 0);
            var next = Math.Max(inertia * Math.Clamp(change / UsualChange, 0.25, 2), LeastInertia);
            var before = system.Norm;
            var isSound = change * length < 3 * UsualChange && (length > 0.2 || inertia > FirstInertia);
            if (isSound && Advance(profile, length, trial, inertia) && system.EvaluateTransient(trial, specifications, next))
            {
                (profile, trial, inertia) = (trial, profile, next);
                if (MeshNewton.HasConverged(system))
                    return profile;
                if (Dryness.Find(system.State).Share < Dry)
                    return null;

                // Long steps can carry a stage in and out of the gap between two liquids for ever.
                if (profile.HasTwoLiquids && system.Norm > 2 * before && inertia < FirstInertia)
                    system.EvaluateTransient(profile, specifications, inertia *= 20);
            }
            else
            {
                system.EvaluateTransient(profile, specifications, inertia *= 5);
            }
        }

        return null;
    }

    /// <summary>The largest change in a mole fraction, and the share of the step that keeps flows and T in reach.</summary>
    private (double Change, double Length) Measure()
    {
        double change = 0, excess = 1;
        twoLiquids.Resolve();
        for (var j = 0; j < system.Layout.Stages.Length; j++)
        {
            var temperature = system.State.Profile.Temperature[j];
            excess = Math.Max(excess, Math.Abs(system.TemperatureStep(j)) / (TemperatureStep * temperature));
            excess = Math.Max(excess, Vectors.MaxNorm(system.FreeStep(j)));
            if (system.State.Downflow(j) is LiquidPart)
                excess = Math.Max(excess, -system.DownflowStep(j) / 0.7);
            for (var phase = Phase.Liquid; phase <= Phase.Vapor; phase++)
            {
                var fractions = system.State[j, phase].Fractions;
                var step = system.Step(j, phase);
                var total = MeshSystem.TotalStep(fractions, step);
                excess = Math.Max(excess, Math.Max(-total / 0.7, total / 3));
                for (var i = 0; i < fractions.Length; i++)
                    change = Math.Max(change, fractions[i] * Math.Abs(step[i] - total));
            }
        }

        return (change, 1 / excess);
    }

    /// <summary>The liquid moves in a straight line, as the balances do. The vapor follows it by the change in ln(y/x).</summary>
    private bool Advance(ColumnProfile from, double length, ColumnProfile to, double inertia)
    {
        for (var j = 0; j < from.Stages; j++)
        {
            var (liquid, vapor) = (system.State.Liquid(j), system.State.Vapor(j));
            ReadOnlySpan<double> down = system.Step(j, Phase.Liquid), up = system.Step(j, Phase.Vapor);
            var (liquidStep, vaporStep) =
                (MeshSystem.TotalStep(liquid.Fractions, down), MeshSystem.TotalStep(vapor.Fractions, up));
            for (var i = 0; i < from.Components; i++)
            {
                var (byLiquid, byVapor) = (length * (down[i] - liquidStep), length * (up[i] - vaporStep));
                to.Liquid(j)[i] = liquid.Fractions[i] * Factor(byLiquid);
                to.Vapor(j)[i] = vapor.Fractions[i] * Factor(byLiquid) * Math.Exp(Math.Clamp(byVapor - byLiquid, -3, 3));
            }

            if (twoLiquids[j] is { } pair)
            {
                // The vapor of two liquids does not follow their amounts.
                pair.Advance(length, to.Liquid(j));
                for (var i = 0; i < from.Components; i++)
                    to.Vapor(j)[i] = vapor.Fractions[i] * Factor(length * (up[i] - vaporStep));
            }

            to.SetTotal(j, Phase.Liquid, liquid.Flow * (1 + (length * liquidStep)));
            to.SetTotal(j, Phase.Vapor, vapor.Flow * (1 + (length * vaporStep)));
            system.AdvanceTemperatureAndFreeFlows(j, from, length, to);
        }

        return balances.SettleTraces(to, from, inertia / length);
    }
}
