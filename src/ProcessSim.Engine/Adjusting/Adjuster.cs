namespace ProcessSim.Engine;

/// <summary>
/// Meets the targets of <c>adjust</c> by solving the whole flowsheet, loops and all, for each trial. Several targets go to
/// Newton's method together. A lone target, and each in turn when Newton's method stalls, goes to a search that brackets it.
/// </summary>
internal sealed class Adjuster(Sequence sequence)
{
    /// <summary>The relative miss that a search aims for, and the one that it accepts if it can get no closer.</summary>
    public const double Aim = 1e-10, Acceptable = 5e-7;

    private readonly Solver solver = sequence.Solver;
    private readonly Plant plant = sequence.Solver.Plant;
    private readonly InputAddress[] inputs = [.. sequence.Solver.Plant.Plan.Adjustments.Select(adjustment => adjustment.Vary)];

    /// <summary>What each miss is relative to: the target, or for a target of zero the first value seen.</summary>
    private readonly double[] scales = new double[sequence.Solver.Plant.Plan.Adjustments.Count];

    public IReadOnlyList<Adjustment> Adjustments { get; private set; } = [];

    /// <summary>Why the first trial that gave no value gave none.</summary>
    public Diagnostic? FirstFailure { get; private set; }

    /// <summary>A failure that proves nothing about its trial, so that the target may be met there.</summary>
    public Diagnostic? Doubt { get; private set; }

    public void Solve()
    {
        if (!FindBounds())
            return;

        solver.IsSearching = true;
        double[] settings = [.. Adjustments.Select(adjustment => adjustment.Start)];
        var error = Search(settings);
        solver.IsSearching = false;
        if (error is null && Evaluate(settings) is var misses && solver.Errors.Count == 0 && !AreMet(misses, 2 * Acceptable))
            error = AdjustErrors.NotConverged(this, misses);

        if (error is not null)
        {
            // What a search passes through is no solution, so only what failed at its end is kept.
            solver.Reset(plant);
            solver.Fail(error);
        }
        else if (solver.Errors.Count == 0)
        {
            solver.Solution.Adjustments = [.. Adjustments.Zip(settings, (adjustment, value) => adjustment.MetAt(value))];
        }
    }

    public static bool AreMet(double[] misses, double tolerance) => Array.TrueForAll(misses, miss => Math.Abs(miss) <= tolerance);

    /// <summary>The result that a relative miss stands for, in words.</summary>
    public string Describe(int index, double miss)
    {
        var (adjustment, gap) = (Adjustments[index], miss * scales[index]);
        if (adjustment.Target.Sources is { Count: 0 })
            return adjustment.Result(adjustment.Target.Number(solver.Solution).GetValueOrDefault() + gap);

        var dimension = adjustment.Until.Dimension == Dimension.Temperature ? Dimension.TemperatureDifference : adjustment.Until.Dimension;
        return $"{dimension.Format(Math.Abs(gap))} {(gap > 0 ? "above" : "below")} that";
    }

    public string DescribeTarget(int index) =>
        Adjustments[index].Target is { Address: ['=', ..] } formula ? Wording.Cut(formula.Address[1..].Trim()) : Describe(index, 0);

    /// <summary>Each target's relative miss with these settings; NaN where the flowsheet gives no value.</summary>
    public double[] Evaluate(double[] settings)
    {
        plant.Plan.Scope.Logger.Adjusting(inputs[0].Address, settings[0]);
        try
        {
            sequence.Solve(plant.With(inputs, settings));
        }
        catch (InvalidFlowsheetException invalid)
        {
            solver.Reset(plant);
            solver.Fail(invalid.Errors);
        }

        return [.. Enumerable.Range(0, settings.Length).Select(Miss)];
    }

    /// <summary>Moves one setting as close as it can to its own target, the others held. Null if that is met.</summary>
    public LoneSearch? TryAlone(int index, double[] settings)
    {
        var search = new LoneSearch(this, index, settings);
        var isMet = search.Find();
        settings[index] = search.Closest ?? settings[index];
        return isMet ? null : search;
    }

    private double Miss(int index)
    {
        var adjustment = Adjustments[index];
        try
        {
            if ((adjustment.Until.Number(solver.Solution), adjustment.Target.Number(solver.Solution)) is ({ } value, { } target))
            {
                scales[index] = scales[index] > 0 ? scales[index] : Math.Abs(target == 0 ? value : target);
                return value == target ? 0 : (value - target) / scales[index];
            }
        }
        catch (SimulationException error)
        {
            solver.Fail(error.ToDiagnostic(adjustment.Site.Name, adjustment.Site.Key.Location));
        }

        FirstFailure ??= solver.Errors.Count > 0 ? solver.Errors[0] : null;
        Doubt ??= solver.Errors.FirstOrDefault(error => error.Code is "not-converged" or "unit-fault");
        return double.NaN;
    }

    private bool FindBounds()
    {
        foreach (var adjustment in plant.Plan.Adjustments)
        {
            try
            {
                Adjustments = [.. Adjustments, adjustment.In(plant)];
            }
            catch (SimulationException error)
            {
                solver.Fail(error.ToDiagnostic(adjustment.Site.Name, adjustment.Site.Locate("between")));
            }
        }

        return solver.Errors.Count == 0;
    }

    /// <summary>Moves the settings to the answer, or says why there is none.</summary>
    private Diagnostic? Search(double[] settings)
    {
        if (settings.Length > 1)
            return new JointSearch(this, settings).Find();
        return TryAlone(0, settings) is { } failed ? AdjustErrors.OutOfReach(this, 0, failed) : null;
    }
}
