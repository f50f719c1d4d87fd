using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>
/// Meets the targets of <c>adjust</c> by solving the whole flowsheet, loops and all, for each trial. Several targets go to
/// Newton's method together. A lone target, and each in turn when Newton's method stalls, goes to a search that brackets it.
/// </summary>
internal sealed class Adjuster(Sequence sequence)
{
    /// <summary>The relative miss that a search aims for, and the one that it accepts if it can get no closer.</summary>
    public const double Aim = 1e-10, Acceptable = 5e-7;

    private const int Rounds = 8;

    private readonly Solver solver = sequence.Solver;
    private readonly Plant plant = sequence.Solver.Plant;
    private readonly InputAddress[] inputs = [.. sequence.Solver.Plant.Plan.Adjustments.Select(adjustment => adjustment.Vary)];

    /// <summary>What each miss is relative to: the target, or for a target of zero the first value seen.</summary>
    private readonly double[] scales = [.. sequence.Solver.Plant.Plan.Adjustments.Select(adjustment => Math.Abs(adjustment.Target))];

    public IReadOnlyList<Adjustment> Adjustments => plant.Plan.Adjustments;

    /// <summary>Why the first trial that gave no value gave none.</summary>
    public Diagnostic? FirstFailure { get; private set; }

    public void Solve()
    {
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

    /// <summary>The result that a relative miss stands for.</summary>
    public double ResultOf(int index, double miss) => Adjustments[index].Target + (miss * scales[index]);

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

        var misses = new double[settings.Length];
        for (var i = 0; i < misses.Length; i++)
        {
            var miss = Adjustments[i].Until.Number(solver.Solution) - Adjustments[i].Target;
            if (miss is null)
                FirstFailure ??= solver.Errors.Count > 0 ? solver.Errors[0] : null;
            else if (scales[i] == 0)
                scales[i] = Math.Abs(miss.Value);
            misses[i] = miss == 0 ? 0 : miss / scales[i] ?? double.NaN;
        }

        return misses;
    }

    /// <summary>Newton's method on all targets at once. It moves the settings as close as it can.</summary>
    private bool TryTogether(double[] settings)
    {
        double[] SettingsAt(double[] shares) => [.. Adjustments.Zip(shares, (adjustment, share) => adjustment.At(share))];

        double[] shares = [.. Adjustments.Zip(settings, (adjustment, setting) => adjustment.ShareOf(setting))];
        var options = new NewtonOptions
        {
            Tolerance = Aim,
            MaxIterations = 40,
            MaxStep = 0.5,
            Probe = 1e-5,
            Lower = new double[shares.Length],
            Upper = [.. shares.Select(_ => 1.0)],
        };
        var isMet = DampedNewton.TrySolve((x, misses) => Evaluate(SettingsAt(x.ToArray())).CopyTo(misses), shares, options);
        SettingsAt(shares).CopyTo(settings, 0);
        return isMet || AreMet(Evaluate(settings), Acceptable);
    }

    /// <summary>Moves the settings to the answer, or says why there is none.</summary>
    private Diagnostic? Search(double[] settings)
    {
        for (var round = 0; round < Rounds; round++)
        {
            if (settings.Length > 1 && TryTogether(settings))
                return null;
            var before = (double[])settings.Clone();
            Diagnostic? error = null;
            for (var i = 0; i < settings.Length; i++)
            {
                var search = new LoneSearch(this, i, settings);
                if (!search.Find())
                    error ??= AdjustErrors.OutOfReach(this, i, search);
                settings[i] = search.Closest ?? settings[i];
            }

            var isSettled = Adjustments.Select((a, i) => Math.Abs(settings[i] - before[i]) / (a.High - a.Low)).Max() < 1e-4;
            if (settings.Length == 1 || (error is not null && (isSettled || round == Rounds - 1)))
                return error;
        }

        var misses = Evaluate(settings);
        return AreMet(misses, Acceptable) ? null : AdjustErrors.NotConverged(this, misses);
    }
}
