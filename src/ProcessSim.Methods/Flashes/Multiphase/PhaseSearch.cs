namespace ProcessSim.Methods;

/// <summary>
/// The quick way to a specification with several liquids: Newton's method on a set of phases, which loses a phase that the steps
/// empty and gains one that the stability test finds. It gives up at any trouble, and <see cref="MultiphaseSearch"/> takes over.
/// </summary>
internal readonly struct PhaseSearch(StablePhases equilibrium, PhaseSet set, FlashSpecification specification)
{
    private const int MaxRounds = 6;

    /// <summary>Near a limit of stability the equations are met, to all digits, by two phases this close that are really one.</summary>
    private const double Indistinct = 2e-3;

    private bool IsDewPoint => specification is { IsVaporFraction: true, Value: 1 };

    /// <summary>Starts from an answer with one liquid and the phase that the stability test found beside it.</summary>
    public bool TryFromUnstable() => TryAdmit() && TrySolve();

    /// <summary>Starts from the set's phases, and leaves the answer there.</summary>
    /// <param name="mustBeStable">False where a third liquid is known to be left out.</param>
    public bool TrySolve(bool mustBeStable = true)
    {
        for (var round = 0; round < MaxRounds; round++)
        {
            if (specification.IsVaporFraction && !TryShare())
                return false;
            if (!TryConverge(out var isSmaller))
            {
                if (isSmaller)
                    continue;
                return false;
            }

            if (!mustBeStable || !equilibrium.FindsAnother(set))
                return TryFinish();
            if (!TryAdmit())
                return false;
        }

        return false;
    }

    /// <summary>After a failure, <paramref name="isSmaller"/> tells that a phase has gone and the rest are worth another try.</summary>
    private bool TryConverge(out bool isSmaller)
    {
        var isConverged = set.Newton.TrySolve(specification);
        isSmaller = set.MergeTwins(Indistinct);
        if (isSmaller || isConverged || set.Newton.Leaving < 0)
            return isConverged && !isSmaller;
        set.RemoveAt(set.Newton.Leaving);
        double total = 0;
        foreach (var phase in set.Phases)
            total += phase.Fraction;
        foreach (var phase in set.Phases)
            phase.Fraction /= total;
        isSmaller = total > 0;
        return false;
    }

    /// <summary>Scales the fractions to the given vapor fraction. A dew point keeps one liquid.</summary>
    private bool TryShare()
    {
        while (IsDewPoint && set.LiquidCount > 1)
            set.RemoveAt(set.IndexOf(Phase.Liquid));
        if (set.Vapor is not { } vapor || set.Count == 1)
            return false;
        double liquid = 0;
        foreach (var phase in set.Phases)
            liquid += phase == vapor ? 0 : phase.Fraction;
        foreach (var phase in set.Phases)
        {
            var share = liquid > 0 ? phase.Fraction / liquid : 1.0 / set.LiquidCount;
            phase.Fraction = phase == vapor ? specification.Value : (1 - specification.Value) * share;
        }

        return true;
    }

    /// <summary>Adds the phase that the stability test found.</summary>
    private bool TryAdmit()
    {
        var trial = set.TangentPlane.Trial;
        trial.Fraction = 0;
        var liquid = set.IndexOf(Phase.Liquid);
        if (trial.Kind == Phase.Vapor ? set.Vapor is not null : set.LiquidCount == 2)
            return false;
        if (trial.Kind == Phase.Liquid && liquid >= 0 && set[liquid].Fraction == 0)
            set[liquid].CopyFrom(trial);
        else if (trial.Kind == Phase.Vapor || liquid < 0 || !TrySplit(set[liquid]))
            set.Add(trial);
        return true;
    }

    /// <summary>A liquid deep inside the gap is no start for Newton's method, so it is first divided on its own.</summary>
    private bool TrySplit(TrialPhase liquid)
    {
        using var alone = PhaseSet.Rent(set.Model, liquid.X, set.T, set.P);
        alone.Add(Phase.Liquid, 1, liquid.X);
        alone.Add(Phase.Liquid, 0, set.TangentPlane.Trial.X);
        if (!equilibrium.TrySplitLiquid(alone))
            return false;
        set.Add(Phase.Liquid, liquid.Fraction * alone[1].Fraction, alone[1].X);
        liquid.Set(Phase.Liquid, liquid.Fraction * alone[0].Fraction, alone[0].X);
        return true;
    }

    /// <summary>Names the phases, and tells whether they still are what the specification speaks of.</summary>
    private bool TryFinish()
    {
        var vapor = set.Vapor;
        equilibrium.Name(set);
        if (set.LiquidCount > 2 || (specification.IsVaporFraction && set.Vapor != vapor))
            return false;
        for (var k = set.Count - 1; k >= 0; k--)
        {
            if (set.LiquidCount == 2 && set[k] is { Kind: Phase.Liquid, Fraction: 0 })
                set.RemoveAt(k);
        }

        return !specification.IsVaporFraction || TryShare();
    }
}
