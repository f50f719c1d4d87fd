using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>
/// Searches for several targets at once: by Newton's method, then one at a time where that stalls. That one of them cannot be met while
/// the other settings are held proves nothing, so before any verdict the whole range is tried.
/// </summary>
/// <param name="adjuster">Solves the flowsheet.</param>
/// <param name="settings">The start, and then the answer.</param>
internal sealed class JointSearch(Adjuster adjuster, double[] settings)
{
    private const int Rounds = 8, Restarts = 4, ScanPoints = 16;

    private readonly IReadOnlyList<Adjustment> adjustments = adjuster.Adjustments;

    /// <summary>Null if every target is met.</summary>
    public Diagnostic? Find()
    {
        for (var round = 0; round < Rounds; round++)
        {
            if (TryNewton(settings))
                return null;

            var before = settings.ToArray();
            for (var i = 0; i < settings.Length; i++)
                adjuster.TryAlone(i, settings);
            if (adjustments.Select((a, i) => Math.Abs(a.ShareOf(settings[i]) - a.ShareOf(before[i]))).Max() < 1e-4)
                break;
        }

        var stalled = At(settings.ToArray());
        if (Adjuster.AreMet(stalled.Misses, Adjuster.Acceptable))
            return null;

        List<Trial> everywhere = [stalled, .. RangeScan.Shares(settings.Length).Select(shares => At(SettingsAt(shares)))];
        if (TryFromBest(everywhere))
            return null;
        if (Enumerable.Range(0, settings.Length).Select(i => OutOfReach(i, everywhere, "within the bounds of all the settings"))
            .FirstOrDefault(error => error is not null) is { } unreachable)
            return unreachable;

        var worst = Enumerable.Range(0, settings.Length).MaxBy(i => Math.Abs(stalled.Misses[i]));
        var along = ScanWithOthersMet(worst, stalled.Settings);
        if (TryFromBest([.. along]))
            return null;

        var how = $"by varying {adjustments[worst].Vary.Address} while the other targets are kept";
        return (along.Count > ScanPoints ? OutOfReach(worst, along, how) : null) ?? AdjustErrors.NotConverged(adjuster, stalled.Misses);
    }

    private Trial At(double[] trial) => new(trial, adjuster.Evaluate(trial));

    private double[] SettingsAt(double[] shares) => [.. adjustments.Zip(shares, (adjustment, share) => adjustment.At(share))];

    private Diagnostic? OutOfReach(int index, List<Trial> trials, string how) =>
        AdjustErrors.OutOfReach(adjuster, index, [.. trials.Select(trial => trial.Misses[index]).Where(double.IsFinite)], how);

    /// <summary>Starts Newton's method from the closest trials, and adds where it ends to them.</summary>
    private bool TryFromBest(List<Trial> trials)
    {
        var solved = trials.Where(trial => !trial.Misses.Any(double.IsNaN));
        foreach (var start in solved.OrderBy(trial => Vectors.Norm(trial.Misses)).Take(Restarts).ToList())
        {
            start.Settings.CopyTo(settings, 0);
            if (TryNewton(settings))
                return true;
            trials.Add(At(settings.ToArray()));
        }

        return false;
    }

    /// <summary>Even steps of one setting, each with the other settings meeting their targets. Left out where they cannot.</summary>
    private List<Trial> ScanWithOthersMet(int index, double[] start)
    {
        List<Trial> trials = [];
        for (var point = 0; point <= ScanPoints; point++)
        {
            var trial = start.ToArray();
            trial[index] = adjustments[index].At((double)point / ScanPoints);
            if (TryNewton(trial, held: index))
                trials.Add(At(trial));
        }

        return trials;
    }

    /// <summary>Moves the settings as close as it can.</summary>
    /// <param name="trial">The settings.</param>
    /// <param name="held">One that stays as it is, and whose target does not count.</param>
    private bool TryNewton(double[] trial, int held = -1)
    {
        double[] Misses(double[] shares) => [.. adjuster.Evaluate(SettingsAt(shares)).Select((miss, i) => i == held ? 0 : miss)];

        double[] shares = [.. adjustments.Zip(trial, (adjustment, setting) => adjustment.ShareOf(setting))];
        var options = new NewtonOptions
        {
            Tolerance = Adjuster.Aim,
            MaxIterations = 40,
            MaxStep = 0.5,
            Probe = 1e-5,
            Lower = [.. shares.Select((share, i) => i == held ? share : 0)],
            Upper = [.. shares.Select((share, i) => i == held ? share : 1)],
        };
        var isMet = DampedNewton.TrySolve((x, misses) => Misses(x.ToArray()).CopyTo(misses), shares, options);
        SettingsAt(shares).CopyTo(trial, 0);
        return isMet || Adjuster.AreMet(Misses(shares), Adjuster.Acceptable);
    }

    private sealed record Trial(double[] Settings, double[] Misses);
}
