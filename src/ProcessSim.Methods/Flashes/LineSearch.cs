namespace ProcessSim.Methods;

/// <summary>Keeps a step of <see cref="GibbsDescent"/> from raising the energy that it minimises.</summary>
internal static class LineSearch
{
    public const double RoundOff = 2e-14;

    private const double MaxStep = 3;

    /// <summary>
    /// Shortens the step until it leads downhill, and returns the residual there. Two phases move in the logarithm of each
    /// component's moles of vapor over liquid, so that no step can empty one; <paramref name="shift"/> is the step in ln(V/L).
    /// </summary>
    public static double Step(TrialSplit trial, bool findsFractions, double shift, double residual)
    {
        Span<double> start = stackalloc double[trial.LnK.Length];
        trial.LnK.CopyTo(start);
        var lnVaporToLiquid = findsFractions ? Math.Log(trial.Fractions.Vapor / trial.Fractions.Liquid) : 0;
        var energy = Energy(trial, findsFractions);
        var length = Math.Min(1, MaxStep / Math.Max(Vectors.MaxNorm(trial.Step), Math.Abs(shift)));
        for (var halvings = 0; ; halvings++, length /= 2)
        {
            start.CopyTo(trial.LnK);
            trial.Advance(trial.Step, length);
            if (findsFractions)
                trial.Apportion(lnVaporToLiquid + (length * shift));
            else
                trial.Divide(findsFractions: false);

            // A falling residual also counts, for K values that derive from no Gibbs energy.
            var next = trial.Evaluate(ModelQuery.Derivatives);
            var isLower = Energy(trial, findsFractions) - energy < RoundOff * (1 + Math.Abs(energy));
            if (isLower || halvings == 12 || (halvings > 0 && next < 0.7 * residual))
                return next;
        }
    }

    /// <summary>G / RT of both phases, or the incipient phase's height above the feed's tangent plane.</summary>
    private static double Energy(TrialSplit trial, bool findsFractions)
    {
        var (vapor, liquid) = trial.Fractions;
        if (!findsFractions)
        {
            return vapor == 0 ? Vectors.Dot(trial.Y, trial.Residual) - Math.Log(trial.Ratio)
                : Math.Log(trial.Ratio) - Vectors.Dot(trial.X, trial.Residual);
        }

        double sum = 0;
        for (var i = 0; i < trial.Z.Length; i++)
        {
            if (trial.Z[i] == 0)
                continue;
            var lnX = Math.Log(Math.Max(trial.X[i], 1e-300));
            sum += (liquid * trial.X[i] * (lnX + trial.LnPhiLiquid[i]))
                + (vapor * trial.Y[i] * (lnX + trial.LnK[i] + trial.LnPhiVapor[i]));
        }

        return sum;
    }
}
