namespace ProcessSim.Methods;

/// <summary>
/// A vapor of immiscible liquids, such as a wet gas, has several possible first drops, and a search finds only the one that
/// it starts near. This tries each component that is close to condensing on its own.
/// </summary>
internal static class ImmiscibleCondensate
{
    private const double LnHalf = -0.693, LnRepulsion = 2;

    /// <summary>
    /// Takes a trial that is all vapor, with a drop that does not grow. Leaves it with one that does and returns true, or else
    /// as it was.
    /// </summary>
    public static bool TryFindGrowing(TrialSplit trial)
    {
        var n = trial.Z.Length;
        Span<double> room = stackalloc double[4 * n];
        Span<double> pure = room[..n], lnPhiVapor = room.Slice(n, n), lnPhi = room.Slice(2 * n, n), known = room[(3 * n)..];
        trial.LnK.CopyTo(known);
        trial.Model.LnFugacity(Phase.Vapor, trial.T, trial.P, trial.Z, lnPhiVapor);
        for (var i = 0; i < n; i++)
        {
            if (!trial.IsFree(i) || trial.X[i] > 0.9 || trial.Model.Components[i].CriticalTemperature < trial.T)
                continue;
            pure[i] = 1;
            trial.Model.LnFugacity(Phase.Liquid, trial.T, trial.P, pure, lnPhi);
            pure[i] = 0;
            if (Math.Log(trial.Z[i]) + lnPhiVapor[i] - lnPhi[i] < LnHalf || !IsRepellent(trial, lnPhi, lnPhiVapor))
                continue;

            for (var j = 0; j < n; j++)
                trial.LnK[j] = lnPhi[j] - lnPhiVapor[j];
            if (GibbsDescent.TryIncipient(trial, Phase.Liquid) && trial.Ratio < 1 - 1e-9)
                return true;
            known.CopyTo(trial.LnK);
            trial.Divide(findsFractions: false);
        }

        return false;
    }

    /// <summary>
    /// Whether some component is far more volatile from this liquid than from the known drop. If not, they mix.
    /// </summary>
    private static bool IsRepellent(TrialSplit trial, ReadOnlySpan<double> lnPhiLiquid, ReadOnlySpan<double> lnPhiVapor)
    {
        for (var j = 0; j < lnPhiLiquid.Length; j++)
        {
            if (trial.IsFree(j) && lnPhiLiquid[j] - lnPhiVapor[j] - trial.LnK[j] > LnRepulsion)
                return true;
        }

        return false;
    }
}
