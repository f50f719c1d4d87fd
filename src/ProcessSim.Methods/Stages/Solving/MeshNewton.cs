namespace ProcessSim.Methods.Stages;

/// <summary>Newton's method on all the equations at once, in the logarithms of the flows.</summary>
internal sealed class MeshNewton(MeshSystem system, Effort effort)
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

    private const int MaxIterations = 60, MaxHalvings = 4;

    private readonly ComponentBalances balances = new(system.State);

    /// <summary>Whether the last solve failed because its steps kept asking for a flow below zero.</summary>
    public bool RanDry { get; private set; }

    public static bool HasConverged(MeshSystem system) => system.Residual < Tolerance && system.Imbalance() < BalanceTolerance;

    /// <summary>The solution, with the system left at it, or null.</summary>
    /// <param name="start">Where to start.</param>
    /// <param name="specifications">What is held.</param>
    /// <param name="patience">How many steps may gain little before it gives up.</param>
    public ColumnProfile? Solve(ColumnProfile start, Specification[] specifications, int patience)
    {
        RanDry = false;
        ColumnProfile profile = start.Clone(), trial = new(system.Layout);
        if (!balances.SettleTraces(profile) || !system.Evaluate(profile, specifications))
            return null;
        var (falls, driest) = (0, Dryness.Find(system.State).Share);
        for (var iteration = 0; !HasConverged(system); iteration++)
        {
            if (patience <= 0 || iteration == MaxIterations || !effort.Spend(system.Layout) || !system.FindStep())
                return null;
            var norm = system.Norm;
            if (Step(profile, trial, specifications) is not { } length)
                return null;
            (profile, trial) = (trial, profile);
            patience -= length < 0.01 ? 3 : system.Norm > 0.6 * norm ? 1 : 0;
            var share = Dryness.Find(system.State).Share;
            (falls, driest) = (share < 0.4 * driest && length < 0.3 ? falls + 1 : 0, share);
            if (RanDry = falls == 3)
                return null;
        }

        return profile;
    }

    /// <summary>Takes as much of the step as leads to a physical profile, and returns that share.</summary>
    private double? Step(ColumnProfile from, ColumnProfile to, Specification[] specifications)
    {
        var (norm, length) = (system.Norm, SafeLength());
        for (var halvings = 0; halvings <= MaxHalvings && length > 1e-6; halvings++, length /= 2)
        {
            var isSmall = Advance(from, length, to) < 0.5;
            if ((isSmall || balances.SettleTraces(to)) && system.Evaluate(to, specifications) && system.Norm < Setback * norm)
                return length;
        }

        return null;
    }

    /// <summary>The share of the step over which the linearisation can be trusted.</summary>
    private double SafeLength()
    {
        double excess = 1;
        for (var j = 0; j <= system.Layout.Last; j++)
        {
            var temperature = system.State.Profile.Temperature[j];
            excess = Math.Max(excess, Math.Abs(system.TemperatureStep(j)) / (TemperatureStep * temperature));
            for (var phase = Phase.Liquid; phase <= Phase.Vapor; phase++)
            {
                var fractions = system.State[j, phase].Fractions;
                var step = system.Step(j, phase);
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
            }
        }

        return 1 / excess;
    }

    /// <summary>Returns the largest change in the logarithm of a flow.</summary>
    private double Advance(ColumnProfile from, double length, ColumnProfile to)
    {
        const double Deepest = -200;
        double largest = 0;
        for (var j = 0; j < from.Stages; j++)
        {
            to.Temperature[j] = from.Temperature[j] + (length * system.TemperatureStep(j));
            for (var phase = Phase.Liquid; phase <= Phase.Vapor; phase++)
            {
                var step = system.Step(j, phase);
                Span<double> before = from.Flows(j, phase), after = to.Flows(j, phase);
                for (var i = 0; i < step.Length; i++)
                {
                    after[i] = before[i] * Math.Exp(Math.Max(length * step[i], Deepest));
                    largest = Math.Max(largest, Math.Abs(step[i]));
                }

                to.SetTotal(j, phase, from.Total(j, phase) * Math.Exp(length * MeshSystem.TotalStep(before, step)));
            }
        }

        return length * largest;
    }
}
