namespace ProcessSim.Methods;

/// <summary>
/// The phases of least Gibbs energy at a temperature and pressure: whichever phase lies below the tangent plane of those that are known
/// joins them, the energy is minimised, and so on until none does.
/// </summary>
/// <param name="naming">For an equation of state, whose phases do not tell what they are.</param>
internal sealed class StablePhases(PhaseNaming? naming)
{
    private const int MaxRounds = 12;

    /// <summary>Whether another phase would grow beside the set's, whose ln φ must be known. It is left as the plane's trial.</summary>
    public bool FindsAnother(PhaseSet set, bool mayBoil = true)
    {
        var plane = set.TangentPlane.Lay();
        if (!(mayBoil && plane.FindsVapor()) && !plane.FindsLiquid(mayBoil ? null : naming))
            return false;
        if (mayBoil)
            naming?.ChooseRoot(set, plane.Trial);
        return true;
    }

    /// <summary>Gives the phases their true kinds.</summary>
    public void Name(PhaseSet set) => naming?.Name(set);

    /// <summary>
    /// Goes on from phases that are at equilibrium, and a trial that <see cref="FindsAnother"/> has found, to the stable ones.
    /// </summary>
    /// <param name="set">It is left with a vapor and two liquids at most.</param>
    /// <param name="isCurbed">Whether a third liquid had to be left out.</param>
    public bool TryComplete(PhaseSet set, out bool isCurbed)
    {
        isCurbed = false;
        if (!TryAdmitAll(set, mayBoil: true))
            return false;
        Name(set);
        isCurbed = set.LiquidCount > 2;
        return !isCurbed || TryKeepTwoLiquids(set, mayBoil: true);
    }

    /// <summary>Takes a set with no phases, or with two liquids to start from. True if it is left with two liquids.</summary>
    public bool TrySplitLiquid(PhaseSet set)
    {
        if (set.Count == 2)
        {
            set.Evaluate(ModelQuery.Fugacities);
            if (set.Minimizer.TryMinimize() && AreTwoLiquids(set))
                return true;
        }

        set.Start(set.Z, set.T, set.P);
        set.Add(Phase.Liquid, 1, set.Z);
        set.Evaluate(ModelQuery.Fugacities);
        if (!FindsAnother(set, mayBoil: false) || !TryAdmitAll(set, mayBoil: false))
            return false;
        if (set.Count > 2)
            RemoveVapor(set);
        return (set.Count <= 2 || TryKeepTwoLiquids(set, mayBoil: false)) && AreTwoLiquids(set);
    }

    private bool AreTwoLiquids(PhaseSet set)
    {
        if (set.Count != 2)
            return false;
        Name(set);
        return set.Vapor is null;
    }

    /// <summary>The only root of an equation of state may be a gas, which a superheated liquid then finds as a trial liquid.</summary>
    private void RemoveVapor(PhaseSet set)
    {
        Name(set);
        if (set.IndexOf(Phase.Vapor) is not (>= 0 and var vapor))
            return;
        set.RemoveAt(vapor);
        if (!set.Minimizer.TryMinimize())
            set.Start(set.Z, set.T, set.P);
    }

    private bool TryAdmitAll(PhaseSet set, bool mayBoil)
    {
        for (var round = 0; round < MaxRounds; round++)
        {
            if (!TryAdmit(set))
                return false;
            if (set.Count == PhaseSet.Capacity || !FindsAnother(set, mayBoil))
                return true;
        }

        return false;
    }

    /// <summary>Adds the plane's trial: by substitution or, if that does not lower the energy, from a speck.</summary>
    private static bool TryAdmit(PhaseSet set)
    {
        var (n, count) = (set.Z.Length, set.Count);
        Span<double> compositions = stackalloc double[count * n];
        Span<(Phase Kind, double Fraction)> amounts = stackalloc (Phase, double)[count];
        double before = 0;
        for (var k = 0; k < count; k++)
        {
            set[k].X.CopyTo(compositions[(k * n)..]);
            amounts[k] = (set[k].Kind, set[k].Fraction);
            foreach (var i in set.Present)
                before += set[k].Fraction * set[k].X[i] * set[k].Potential(i);
        }

        var trial = set.TangentPlane.Trial;
        trial.Fraction = 0;
        set.Add(trial);
        var isConverged = set.Minimizer.TryMinimize();
        var gain = (before - set.Minimizer.Energy) / (1 + Math.Abs(before));
        if (isConverged && (gain > 1e-13 || (gain > -1e-13 && Holds(set, trial, compositions))))
            return true;

        set.Start(set.Z, set.T, set.P);
        for (var k = 0; k < count; k++)
            set.Add(amounts[k].Kind, amounts[k].Fraction, compositions.Slice(k * n, n));
        set.Add(trial);
        return set.Minimizer.TryGrowLastPhase();
    }

    /// <summary>Whether some phase is unlike all the earlier ones, as a trace that changes no energy may be.</summary>
    private static bool Holds(PhaseSet set, TrialPhase trial, ReadOnlySpan<double> earlier)
    {
        var n = trial.X.Length;
        foreach (var phase in set.Phases)
        {
            var nearest = double.PositiveInfinity;
            for (var at = 0; at < earlier.Length; at += n)
                nearest = Math.Min(nearest, phase.DistanceTo(earlier.Slice(at, n)));
            if (nearest > 1e-6)
                return true;
        }

        return set.Count * n > earlier.Length;
    }

    /// <summary>Leaves out each liquid in turn, and keeps the outcome of least energy.</summary>
    private bool TryKeepTwoLiquids(PhaseSet set, bool mayBoil)
    {
        PhaseSet? best = null;
        var least = double.PositiveInfinity;
        for (var k = 0; k < set.Count; k++)
        {
            if (set[k].Kind != Phase.Liquid)
                continue;
            var rest = set.Clone();
            rest.RemoveAt(k);
            if (!rest.Minimizer.TryMinimize() || (mayBoil && rest.Vapor is null && !TryBoil(rest)))
                continue;
            Name(rest);
            if (rest.LiquidCount > 2 && (rest.Count == set.Count || !TryKeepTwoLiquids(rest, mayBoil)))
                continue;
            if (rest.Minimizer.TryMinimize() && rest.Minimizer.Energy < least)
                (best, least) = (rest, rest.Minimizer.Energy);
        }

        if (best is not null)
            set.CopyFrom(best);
        return best is not null;
    }

    /// <summary>Admits a vapor if one would grow, but not the dense fluid into which its trial may turn.</summary>
    private bool TryBoil(PhaseSet set)
    {
        if (!set.TangentPlane.Lay().FindsVapor())
            return true;
        var boiling = set.Clone();
        boiling.TangentPlane.Trial.CopyFrom(set.TangentPlane.Trial);
        if (!TryAdmit(boiling))
            return false;
        Name(boiling);
        if (boiling.Vapor is not null)
            set.CopyFrom(boiling);
        return true;
    }
}
