namespace ProcessSim.Methods.Stages;

/// <summary>Newton's method on all the equations at once, in the logarithms of the flows.</summary>
internal sealed class MeshNewton(MeshSystem system, Effort effort) : INewtonSystem
{
    /// <summary>On every equation, relative to the flow of its own component.</summary>
    public const double Tolerance = 1e-10;

    /// <summary>On each component over the whole column, where the errors of all the stages add up.</summary>
    private const double BalanceTolerance = 1e-8;

    /// <summary>A mole fraction below this has little say in its stage, so it may move freely.</summary>
    private const double Minor = 0.01;

    /// <summary>The largest changes in ln T, in ln(total flow) and in ln(mole fraction) that one step makes.</summary>
    private const double TemperatureStep = 0.08, FlowStep = 1, Rise = 2, Fall = 4;

    /// <summary>Residuals may grow by this factor: insisting that they fall would stop a front from moving.</summary>
    private const double Setback = 10;

    /// <summary>The largest share of what a decanter leaves that one step takes away.</summary>
    private const double DecantedFall = 0.7;

    private const double ShortestShare = 1e-6;
    private const int MaxIterations = 60, MaxHalvings = 4, FallsToDryness = 3;

    private readonly ComponentBalances balances = new(system.State);
    private readonly TwoLiquidSteps twoLiquids = new(system);
    private Specification[] specifications = [];

    // The step leads from the origin to the present profile, where the system has been evaluated.
    private ColumnProfile origin = new(0, 0), present = new(0, 0);
    private double shareTaken, originNorm, driest;
    private int patience, falls;

    /// <summary>Whether the last solve failed because its steps kept asking for a flow below zero.</summary>
    public bool RanDry => falls == FallsToDryness;

    bool INewtonSystem.HasConverged => HasConverged(system);

    double INewtonSystem.Norm => system.Norm;

    public static bool HasConverged(MeshSystem system) => system.Residual < Tolerance && system.Imbalance() < BalanceTolerance;

    /// <summary>The solution, with the system left at it, or null.</summary>
    /// <param name="start">Where to start.</param>
    /// <param name="specifications">What is held.</param>
    /// <param name="patience">How many steps may gain little before it gives up.</param>
    public ColumnProfile? Solve(ColumnProfile start, Specification[] specifications, int patience)
    {
        (this.specifications, this.patience, falls, shareTaken) = (specifications, patience, 0, 0);
        (present, origin) = (start.Clone(), start.Resized(start.Stages));
        if (!balances.SettleTraces(present) || !system.Evaluate(present, specifications))
            return null;
        driest = Dryness.Find(system.State).Share;
        var solution = Converge() && (!system.State.ForgetLiquids() || (system.Evaluate(present, specifications) && Converge()))
            ? present
            : null;
        return system.State.DiscoverSecondLiquid() ? Solve(solution ?? start, specifications, patience + patience) : solution;
    }

    double INewtonSystem.FindStep()
    {
        if (shareTaken > 0)
            JudgeLastStep();
        if (patience <= 0 || RanDry || !effort.Spend(system.Layout) || !system.FindStep())
            return 0;
        (origin, present, originNorm) = (present, origin, system.Norm);
        twoLiquids.Resolve();
        return SafeShare();
    }

    bool INewtonSystem.TryStep(double share)
    {
        if (share <= ShortestShare)
            return false;
        var isSmall = Advance(shareTaken = share) < 0.5;
        return (isSmall || balances.SettleTraces(present)) && system.Evaluate(present, specifications);
    }

    private bool Converge() => DampedNewton.TryConverge(this, MaxIterations, MaxHalvings, Setback);

    /// <summary>
    /// A step that gains little costs patience, and short ones that keep cutting the smallest flow mean that it runs out.
    /// </summary>
    private void JudgeLastStep()
    {
        patience -= shareTaken < 0.01 ? 3 : system.Norm > 0.6 * originNorm ? 1 : 0;
        var smallest = Dryness.Find(system.State).Share;
        falls = smallest < 0.4 * driest && shareTaken < 0.3 ? falls + 1 : 0;
        driest = smallest;
    }

    /// <summary>The share of the step over which the linearisation can be trusted.</summary>
    private double SafeShare()
    {
        double excess = 1;
        for (var j = 0; j < origin.Stages; j++)
        {
            excess = Math.Max(excess, Math.Abs(system.TemperatureStep(j)) / (TemperatureStep * origin.Temperature[j]));
            excess = Math.Max(excess, Vectors.MaxNorm(system.FreeStep(j)) / FlowStep);
            excess = twoLiquids[j] is { } pair
                ? Excess(j, pair, excess)
                : Excess(system.State.Liquid(j).Fractions, system.Step(j, Phase.Liquid), excess);
            excess = Excess(system.State.Vapor(j).Fractions, system.Step(j, Phase.Vapor), excess);
        }

        return 1 / excess;
    }

    /// <summary>The factor by which a phase's step is too long, if that is more than the excess so far.</summary>
    private static double Excess(ReadOnlySpan<double> fractions, ReadOnlySpan<double> step, double excess)
    {
        var total = MeshSystem.TotalStep(fractions, step);
        excess = Math.Max(excess, Math.Abs(total) / FlowStep);
        for (var i = 0; i < fractions.Length; i++)
        {
            var change = step[i] - total;
            if (change > excess * Rise)
                excess = Math.Max(excess, change / (Rise + Math.Max(0, Math.Log(Minor / fractions[i]))));
            else if (fractions[i] > Minor)
                excess = Math.Max(excess, -change / Fall);
        }

        return excess;
    }

    /// <summary>The amounts of two liquids may change freely, so long as what is left to flow down does not.</summary>
    private double Excess(int stage, TwoLiquidStep pair, double excess)
    {
        var downflow = system.DownflowStep(stage);
        var isDecanted = system.State.Downflow(stage) is LiquidPart;
        excess = Math.Max(excess, Math.Abs(downflow) / (isDecanted && downflow < 0 ? DecantedFall : FlowStep));
        excess = Math.Max(excess, Math.Abs(MeshSystem.TotalStep(system.State.Liquid(stage).Fractions, system.Step(stage, Phase.Liquid))));
        return Excess(pair.Fractions(1), pair.Changes(1), Excess(pair.Fractions(0), pair.Changes(0), excess));
    }

    /// <summary>Returns the largest change in the logarithm of a flow.</summary>
    private double Advance(double share)
    {
        const double Deepest = -200;
        double largest = 0;
        for (var j = 0; j < origin.Stages; j++)
        {
            system.AdvanceTemperatureAndFreeFlows(j, origin, share, present);
            for (var phase = Phase.Liquid; phase <= Phase.Vapor; phase++)
            {
                var step = system.Step(j, phase);
                Span<double> before = origin.Flows(j, phase), after = present.Flows(j, phase);
                for (var i = 0; i < step.Length; i++)
                {
                    after[i] = before[i] * Math.Exp(Math.Max(share * step[i], Deepest));
                    largest = Math.Max(largest, Math.Abs(step[i]));
                }

                if (phase == Phase.Liquid)
                    twoLiquids[j]?.Advance(share, after);
                present.SetTotal(j, phase, origin.Total(j, phase) * Math.Exp(share * MeshSystem.TotalStep(before, step)));
            }
        }

        return share * largest;
    }
}
