namespace ProcessSim.Engine;

/// <summary>Ranks trials: one that solves before one that fails, then by how far they break constraints, then by the objective.</summary>
internal sealed record Goal(bool Maximizes, Constraint[] Constraints) : IComparer<Trial>
{
    /// <summary>A result that a unit was told to meet does so only to its rounding.</summary>
    public const double Rounding = 1e-9;

    /// <summary>What is made small.</summary>
    public double Cost(Trial trial) => Maximizes ? -trial.Objective : trial.Objective;

    public double Excess(Trial trial, int constraint) => Constraints[constraint].Excess(trial.Values[constraint], trial.Bounds[constraint]);

    /// <summary>The cost, then each constraint's excess.</summary>
    public double[] Functions(Trial trial) => [Cost(trial), .. Constraints.Select((_, k) => Excess(trial, k))];

    /// <summary>Zero for a feasible trial, and infinite for one that failed.</summary>
    public double Violation(Trial trial)
    {
        var sum = trial.IsSolved ? 0 : double.PositiveInfinity;
        for (var k = 0; k < trial.Values.Length; k++)
            sum += Excess(trial, k) is > Rounding and var excess ? excess : 0;
        return sum;
    }

    public int Compare(Trial? x, Trial? y) => (Violation(x!), Cost(x!)).CompareTo((Violation(y!), Cost(y!)));

    /// <summary>Whether a trial is better than another by more than the precision of a solve.</summary>
    public bool Improves(Trial trial, Trial on) => Violation(on) is > 0 and var violation
        ? Violation(trial) < (1 - 1e-6) * violation
        : Violation(trial) == 0 && Cost(trial) < Cost(on) - (1e-10 * Math.Abs(Cost(on)));

    public Goal Relax(int constraint, double by) =>
        this with { Constraints = [.. Constraints.Select((each, k) => k == constraint ? each with { Relaxation = by } : each)] };
}
