namespace ProcessSim.Methods;

/// <summary>
/// Michelsen's two minimisations at fixed T and P: of the Gibbs energy of two phases, and of the distance of a trial phase
/// from the feed's tangent plane. Both substitute while that is quick and then take Newton steps downhill.
/// </summary>
internal static class GibbsDescent
{
    private const double Tolerance = 1e-12, RoundOff = LineSearch.RoundOff;

    /// <summary>A Newton step this small, beside ln K itself, needs no line search.</summary>
    private const double SafeStep = 0.02;

    /// <summary>Converges two phases from a divided trial. False if one vanishes, or they merge or do not settle.</summary>
    public static bool TrySplit(TrialSplit trial) => Minimize(trial, findsFractions: true) && trial.HasTwoPhases;

    /// <summary>
    /// Converges the first bubble or drop in the feed; <see cref="IsUnstable"/> then tells whether it would grow.
    /// </summary>
    public static bool TryIncipient(TrialSplit trial, Phase incipient)
    {
        trial.Fractions = incipient == Phase.Vapor ? (0, 1) : (1, 0);
        trial.Divide(findsFractions: false);
        return Minimize(trial, findsFractions: false);
    }

    /// <summary>Converges two phases from an incipient one that <see cref="IsUnstable"/>.</summary>
    public static bool TryGrow(TrialSplit trial)
    {
        Span<double> incipient = stackalloc double[trial.LnK.Length];
        trial.LnK.CopyTo(incipient);
        var (side, lnRatio) = (trial.Fractions.Vapor == 0 ? -1 : 1, Math.Log(trial.Ratio));
        trial.Divide(findsFractions: true);
        var seed = 1e-3 * Math.Min(side < 0 ? trial.Fractions.Vapor : trial.Fractions.Liquid, Math.Min(Math.Abs(lnRatio), 1));
        if (TrySplit(trial))
            return true;

        // A seed of the new phase lies below the feed, so going downhill from it can lose neither phase.
        incipient.CopyTo(trial.LnK);
        trial.Apportion(lnVaporToLiquid: -(side * Math.Log(seed)) - (Math.Abs(lnRatio) < 1 ? lnRatio : 0));
        return Descend(trial, findsFractions: true, leastFraction: 0) && trial.HasTwoPhases;
    }

    public static bool IsUnstable(TrialSplit trial) =>
        (trial.Fractions.Vapor == 0 ? trial.Ratio - 1 : 1 - trial.Ratio) >= KValueFlash.SaturationTolerance;

    private static bool Minimize(TrialSplit trial, bool findsFractions)
    {
        var before = double.PositiveInfinity;
        for (var pass = 0; ; pass++)
        {
            var residual = trial.Evaluate(ModelQuery.Fugacities, knowsFeed: !findsFractions && pass > 0);
            var rate = residual / before;
            var isSlow = pass > 0 && residual > Tolerance && IsSlow(residual, rate, trial.Z.Length);

            // Substitution overshoots where the components attract each other strongly, so it is not trusted while slow.
            if (!isSlow || rate < 0.5)
            {
                trial.Advance(trial.Residual, -1);
                trial.Divide(findsFractions);
            }

            if (double.IsNaN(residual) || HasMerged(trial))
                return false;
            if (residual <= Tolerance || (pass > 1 && residual * rate < Tolerance))
                return true;
            var hasLostAPhase = findsFractions && !trial.HasTwoPhases;
            if (hasLostAPhase && pass > 0)
                return false;
            if (isSlow && !hasLostAPhase)
                return Descend(trial, findsFractions, leastFraction: 1e-5 * trial.SmallerFraction);
            before = residual;
        }
    }

    /// <summary>
    /// Whether substitution needs more passes than finishing by Newton's method costs, which grows with the matrix.
    /// </summary>
    private static bool IsSlow(double residual, double rate, int components)
    {
        for (var pass = 0; pass < 5 + (components / 8); pass++)
            residual *= rate;
        return residual > Tolerance;
    }

    /// <summary>Newton's method, which gives up on two phases when one has dwindled to the least fraction.</summary>
    private static bool Descend(TrialSplit trial, bool findsFractions, double leastFraction)
    {
        var residual = trial.Evaluate(ModelQuery.Derivatives);
        for (var iteration = 0; iteration < 300 && !double.IsNaN(residual) && !HasMerged(trial); iteration++)
        {
            if (findsFractions && trial.SmallerFraction <= leastFraction)
                return false;
            trial.Newton.Factor(findsFractions);

            // The error after a full Newton step is about its square.
            var (size, shift) = SetNewtonStep(trial);
            if (trial.Newton.IsExact && size < SafeStep && (!findsFractions || Math.Abs(shift) < 0.5))
            {
                trial.Advance(trial.Step, 1);
                trial.Divide(findsFractions);
                if (size < 1e-6 || residual < RoundOff || TryChordSteps(trial, findsFractions, size))
                    return true;
                residual = trial.Evaluate(ModelQuery.Derivatives);
            }
            else if (residual < RoundOff)
            {
                return true;
            }
            else
            {
                residual = LineSearch.Step(trial, findsFractions, findsFractions ? shift : 0, residual);
            }
        }

        return residual < 1e-10 && !HasMerged(trial);
    }

    /// <summary>Steps on with the last matrix, which saves the derivatives, for as long as each step gains two digits.</summary>
    private static bool TryChordSteps(TrialSplit trial, bool findsFractions, double before)
    {
        while (!findsFractions || trial.HasTwoPhases)
        {
            trial.Evaluate(ModelQuery.Fugacities);
            var (size, _) = SetNewtonStep(trial);
            if (!(size < 0.01 * before))
                break;
            trial.Advance(trial.Step, 1);
            trial.Divide(findsFractions);
            if (2 * size * size / before < Tolerance)
                return true;
            before = size;
        }

        return false;
    }

    /// <summary>Sets Newton's step. Its size is on the scale of ln K, which vanishes at a critical point.</summary>
    private static (double Size, double Shift) SetNewtonStep(TrialSplit trial)
    {
        for (var i = 0; i < trial.Step.Length; i++)
            trial.Step[i] = -trial.Residual[i];
        var shift = trial.Newton.Correct(trial.Step);
        return (Vectors.MaxNorm(trial.Step) / Math.Clamp(trial.Contrast, 1e-3, 1), shift);
    }

    /// <summary>Whether an equation of state is heading for its trivial solution: two copies of the feed.</summary>
    private static bool HasMerged(TrialSplit trial) => trial.Model.Kind == ModelKind.EquationOfState && trial.Contrast < 1e-4;
}
