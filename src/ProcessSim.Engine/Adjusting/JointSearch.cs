namespace ProcessSim.Engine;

/// <summary>Newton's method on all targets at once, with slopes by finite differences, kept within the bounds.</summary>
internal sealed class JointSearch(Adjuster adjuster)
{
    private const int Iterations = 40, Halvings = 8;
    private const double Nudge = 1e-5;

    private readonly IReadOnlyList<Adjustment> adjustments = adjuster.Adjustments;

    /// <summary>Moves the settings as close as it can, and says whether that meets every target.</summary>
    public bool Improve(double[] settings)
    {
        var misses = adjuster.Evaluate(settings);
        for (var iteration = 0; iteration < Iterations && !Adjuster.AreMet(misses, Adjuster.Aim) && !misses.Any(double.IsNaN); iteration++)
        {
            if (Advance(settings, Step(settings, misses), LeastSquares.Norm(misses)) is not { } better)
                break;
            misses = better;
        }

        return Adjuster.AreMet(misses, Adjuster.Acceptable);
    }

    /// <summary>The step in shares of each range. A setting that would leave its bound stays on it, and the rest make up for it.</summary>
    private double[] Step(double[] settings, double[] misses)
    {
        var slopes = Enumerable.Range(0, settings.Length).Select(j => Slopes(settings, misses, j)).ToArray();
        while (true)
        {
            var step = LeastSquares.Solve([.. slopes.Select(column => column.ToArray())], [.. misses.Select(miss => -miss)], 1e-9);
            var blocked = Enumerable.Range(0, step.Length)
                .FirstOrDefault(
                    j => step[j] < 0 ? settings[j] <= adjustments[j].Low : step[j] > 0 && settings[j] >= adjustments[j].High, -1);
            if (blocked < 0)
                return step;
            Array.Clear(slopes[blocked]);
        }
    }

    private double[] Slopes(double[] settings, double[] misses, int j)
    {
        var (low, high) = (adjustments[j].Low, adjustments[j].High);
        var inward = settings[j] < (low + high) / 2 ? Nudge : -Nudge;
        foreach (var nudge in (double[])[inward, -inward])
        {
            double[] trial = [.. settings];
            trial[j] = Math.Clamp(settings[j] + (nudge * (high - low)), low, high);
            if (trial[j] != settings[j] && adjuster.Evaluate(trial) is var nudged && !nudged.Any(double.IsNaN))
                return [.. nudged.Zip(misses, (after, before) => (after - before) * (high - low) / (trial[j] - settings[j]))];
        }

        return new double[misses.Length];
    }

    /// <summary>Takes as much of a step as lowers the misses, and returns those. Null if none of it does.</summary>
    private double[]? Advance(double[] settings, double[] step, double size)
    {
        var share = Math.Min(1, 0.5 / step.Max(Math.Abs));
        for (var halving = 0; halving < Halvings; halving++, share /= 2)
        {
            double[] trial =
                [.. adjustments.Select((a, j) => Math.Clamp(settings[j] + (share * step[j] * (a.High - a.Low)), a.Low, a.High))];
            var misses = adjuster.Evaluate(trial);
            if (LeastSquares.Norm(misses) < (1 - (1e-3 * share)) * size)
            {
                trial.CopyTo(settings, 0);
                return misses;
            }
        }

        return null;
    }
}
