namespace ProcessSim.Methods;

/// <summary>
/// Michelsen's two minimisations at fixed T and P: of the Gibbs energy of two phases, and of the distance of a trial phase
/// from the feed's tangent plane. Both substitute while that is quick and then take Newton steps downhill.
/// </summary>
internal static class GibbsDescent
{
    private const double Tolerance = 1e-12, RoundOff = 2e-14, MaxStep = 3;

    /// <summary>A Newton step this small, beside ln K itself, needs no line search.</summary>
    private const double SafeStep = 0.02;

    /// <summary>Converges two phases from a divided trial. False if one vanishes, or they merge or do not settle.</summary>
    public static bool TrySplit(TrialSplit trial) => Minimize(trial, findsFractions: true) && trial.HasTwoPhases;

    /// <summary>Converges the first bubble or drop in the feed; <see cref="IsUnstable"/> then tells whether it would grow.</summary>
    public static bool TryIncipient(TrialSplit trial, Phase incipient)
    {
        trial.Fractions = incipient == Phase.Vapor ? (0, 1) : (1, 0);
        trial.Divide(findsFractions: false);
        return Minimize(trial, findsFractions: false);
    }

    public static bool IsUnstable(TrialSplit trial) =>
        (trial.Fractions.Vapor == 0 ? trial.Ratio - 1 : 1 - trial.Ratio) >= KValueFlash.SaturationTolerance;

    private static bool Minimize(TrialSplit trial, bool findsFractions)
    {
        var before = double.PositiveInfinity;
        for (var pass = 0; ; pass++)
        {
            var residual = trial.Evaluate(withDerivatives: false, knowsFeed: !findsFractions && pass > 0);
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
                return Descend(trial, findsFractions);
            before = residual;
        }
    }

    /// <summary>Whether substitution needs more passes than finishing by Newton's method costs, which grows with the matrix.</summary>
    private static bool IsSlow(double residual, double rate, int components)
    {
        for (var pass = 0; pass < 5 + (components / 8); pass++)
            residual *= rate;
        return residual > Tolerance;
    }

    private static bool Descend(TrialSplit trial, bool findsFractions)
    {
        var residual = trial.Evaluate(withDerivatives: true);
        for (var iteration = 0; iteration < 300 && !double.IsNaN(residual) && !HasMerged(trial); iteration++)
        {
            for (var i = 0; i < trial.Step.Length; i++)
                trial.Step[i] = -trial.Residual[i];
            trial.Newton.Factor(findsFractions);
            trial.Newton.Correct(trial.Step);

            // The error after a full Newton step is about its square, on the scale of ln K, which vanishes at a critical point.
            var size = TrialSplit.Largest(trial.Step);
            var relativeSize = trial.Newton.IsExact ? size / Math.Clamp(trial.Contrast, 1e-3, 1) : double.PositiveInfinity;
            if (residual < RoundOff || relativeSize < 1e-6)
            {
                trial.Advance(trial.Step, relativeSize < SafeStep ? 1 : 0);
                trial.Divide(findsFractions);
                return true;
            }

            var energy = relativeSize < SafeStep ? (double?)null : Energy(trial, findsFractions);
            residual = SearchLine(trial, findsFractions, residual, energy, Math.Min(1, MaxStep / size));
        }

        return residual < 1e-10 && !HasMerged(trial);
    }

    /// <summary>Whether an equation of state is heading for its trivial solution: two copies of the feed.</summary>
    private static bool HasMerged(TrialSplit trial) => trial.Model.Kind == ModelKind.EquationOfState && trial.Contrast < 1e-4;

    /// <summary>Shortens the step until it leads below the energy given, and returns the residual there; NaN if a phase is lost.</summary>
    private static double SearchLine(TrialSplit trial, bool findsFractions, double residual, double? energy, double length)
    {
        trial.Advance(trial.Step, length);
        for (var halvings = 0; ; halvings++)
        {
            trial.Divide(findsFractions);
            var isLast = halvings == 12;
            if (!findsFractions || trial.HasTwoPhases)
            {
                // A falling residual also counts, for K values that derive from no Gibbs energy.
                var next = trial.Evaluate(withDerivatives: true);
                if (energy is not { } start || isLast || (next < 0.7 * residual && halvings > 0))
                    return next;
                if (Energy(trial, findsFractions) - start < RoundOff * (1 + Math.Abs(start)))
                    return next;
            }
            else if (isLast)
            {
                return double.NaN;
            }

            trial.Advance(trial.Step, -(length /= 2));
        }
    }

    /// <summary>G / RT of both phases, or the incipient phase's height above the feed's tangent plane.</summary>
    private static double Energy(TrialSplit trial, bool findsFractions)
    {
        var (vapor, liquid) = trial.Fractions;
        if (!findsFractions)
        {
            return vapor == 0 ? PositiveLu.Dot(trial.Y, trial.Residual) - Math.Log(trial.Ratio)
                : Math.Log(trial.Ratio) - PositiveLu.Dot(trial.X, trial.Residual);
        }

        double sum = 0;
        for (var i = 0; i < trial.Z.Length; i++)
        {
            if (trial.Z[i] == 0)
                continue;
            var lnX = Math.Log(Math.Max(trial.X[i], 1e-300));
            sum += (liquid * trial.X[i] * (lnX + trial.LnPhiLiquid[i])) + (vapor * trial.Y[i] * (lnX + trial.LnK[i] + trial.LnPhiVapor[i]));
        }

        return sum;
    }
}
