namespace ProcessSim.Methods;

/// <summary>
/// The sure way to a specification with several liquids: flashes at T and P enclose it ever more closely, until Newton's method
/// succeeds from the phases of both sides together. Positions are logarithms of the unknown temperature or pressure.
/// </summary>
internal sealed class MultiphaseSearch(MultiphaseFlash flash, double[] z, FlashSpecification specification)
{
    private const int ScanSteps = 80;
    private const double RoomTemperature = 300, Atmosphere = 1e5;

    private static readonly double[] Resolutions = [1e-2, 1e-4, 1e-7, 1e-10, 1e-14];

    private readonly Saturation range = specification.Saturation;
    private Sample below, above;
    private EquilibriumState? found;
    private bool isInDoubt;

    /// <summary>Where a mixture may have both a vapor and a liquid.</summary>
    private (double Low, double High) BoilingRange => !specification.FindsTemperature ? (1, 2e8)
        : flash.OneLiquid is EquationOfStateFlash cubic ? cubic.TwoPhaseRange : (100, 1000);

    /// <summary>Searches from an answer with one liquid that is not stable.</summary>
    public EquilibriumState From(EquilibriumState unstable)
    {
        if ((Walk(Math.Log(range.UnknownOf(unstable))) ?? Scan()) is { } state)
            return state;
        throw specification.IsVaporFraction && !isInDoubt
            ? FlashErrors.NoneWithTwoLiquids(range)
            : FlashErrors.NotConverged($"mixture near {FlashErrors.Conditions(unstable.Temperature, unstable.Pressure)}");
    }

    /// <summary>Searches where no answer with one liquid was found. Null if a second liquid brings none either.</summary>
    /// <param name="near">A state to start from.</param>
    /// <param name="isRuledOut">
    /// Whether one liquid was shown to have none. That stands for liquids that part only in deep cold, since so weak a split moves a
    /// saturation curve but makes no new one, and the search is slow.
    /// </param>
    public EquilibriumState? WithNoStart(EquilibriumState? near, bool isRuledOut)
    {
        if (!specification.IsVaporFraction)
            return Walk(Math.Log(near?.Temperature ?? RoomTemperature));
        if (isRuledOut && !flash.Miscibility.HasRepellingPair(specification.FindsTemperature ? RoomTemperature : specification.Given, z))
            return null;
        return Walk(Math.Log(specification.FindsTemperature ? Math.Min(RoomTemperature, BoilingRange.High) : Atmosphere)) ?? Scan();
    }

    /// <summary>Enthalpy and entropy rise with temperature, and the vapor fraction mostly does so and falls with pressure.</summary>
    private EquilibriumState? Walk(double start)
    {
        var (low, high) = specification.IsVaporFraction ? BoilingRange : (range.Lowest, range.Highest);
        var (sign, step) = specification.FindsTemperature ? (1, 0.02) : (-1, 0.3);
        var here = At(start);
        for (; found is null; step = Math.Min(2 * step, specification.FindsTemperature ? 0.2 : 2))
        {
            var position = here.Position + (here.Miss > 0 ? -sign * step : sign * step);
            if (here.State is null || position < Math.Log(low) - step || position > Math.Log(high) + step)
                return null;
            var next = At(position);
            if (here.Miss * next.Miss < 0)
                return Close(here, next);
            here = next;
        }

        return found;
    }

    /// <summary>With a dissolved gas or near a critical point, a vapor fraction may be met anywhere.</summary>
    private EquilibriumState? Scan()
    {
        if (!specification.IsVaporFraction)
            return null;
        var within = BoilingRange;
        var scan = new SaturationScan(
            (t, p) => flash.Divide(z, t, p, null, namesLonePhase: false, out _), range, close => flash.Converge(z, specification, close));
        var state = specification.Value < 0.5 == specification.FindsTemperature
            ? scan.Between(within.Low, within.High, ScanSteps)
            : scan.Between(within.High, within.Low, ScanSteps);
        isInDoubt |= scan.IsInDoubt;
        return state;
    }

    private EquilibriumState? Close(Sample one, Sample other)
    {
        (below, above) = one.Miss < 0 ? (one, other) : (other, one);
        foreach (var resolution in Resolutions)
        {
            Roots.Find(Narrow, below.Position, below.Miss, above.Position, above.Miss, resolution);
            var isCurbed = below.IsCurbed && above.IsCurbed;
            if ((found ?? Converge(mustBeStable: !isCurbed)) is { } state)
                return state;
            if (below.IsCurbed != above.IsCurbed && resolution < 1e-6 && Converge(mustBeStable: false) is { } curbed)
                return curbed;
            if (IsRenaming())
                return null;
        }

        isInDoubt = true;
        return null;
    }

    /// <summary>Whether the vapor fraction jumps only because a dense fluid changes its name.</summary>
    private bool IsRenaming()
    {
        if (!specification.IsVaporFraction || Math.Abs(below.Position - above.Position) > 1e-6)
            return false;
        using var set = PhaseSet.Rent(flash.Model, z, 0, 0);
        set.Adopt(above.State!);
        return set.IsEquationOfState && set.Vapor is { } vapor && !set.HasTwoRoots(vapor)
            && below.State!.Liquids.Any(liquid => vapor.DistanceTo(liquid.State.X) < 1e-4);
    }

    /// <summary>Zero, which ends the narrowing, also stands for a flash that failed.</summary>
    private double Narrow(double position)
    {
        var sample = At(position);
        if (found is not null || sample.State is null)
            return 0;
        (below, above) = sample.Miss < 0 ? (sample, above) : (below, sample);
        return sample.Miss;
    }

    private EquilibriumState? Converge(bool mustBeStable)
    {
        using var set = PhaseSet.Rent(flash.Model, z, 0, 0);
        var search = new PhaseSearch(flash.Equilibrium, set, specification);
        if (TryBlend(set) && search.TrySolve(mustBeStable))
            return set.ToState();
        foreach (var side in (ReadOnlySpan<Sample>)[above, below])
        {
            set.Adopt(side.State!);
            if (search.TrySolve(mustBeStable))
                return set.ToState();
        }

        return null;
    }

    /// <summary>The phases of both sides in the shares that meet the specification, with like phases joined.</summary>
    private bool TryBlend(PhaseSet set)
    {
        var (cold, hot) = (below.State!, above.State!);
        var share = specification.IsVaporFraction
            ? Math.Clamp((specification.Value - cold.VaporFraction) / (hot.VaporFraction - cold.VaporFraction), 0, 1)
            : below.Miss / (below.Miss - above.Miss);
        set.Adopt(cold);
        (set.T, set.P) = range.Conditions(Math.Exp(below.Position + (share * (above.Position - below.Position))));
        foreach (var phase in set.Phases)
            phase.Fraction *= 1 - share;
        foreach (var liquid in hot.Liquids)
            Join(set, Phase.Liquid, share * liquid.Fraction, liquid.State.X);
        if (hot.VaporFraction > 0)
            Join(set, Phase.Vapor, share * hot.VaporFraction, hot.Y);
        return double.IsFinite(share);
    }

    private static void Join(PhaseSet set, Phase kind, double fraction, ReadOnlySpan<double> x)
    {
        TrialPhase? nearest = null;
        foreach (var phase in set.Phases)
        {
            if (phase.Kind == kind && !(nearest?.DistanceTo(x) <= phase.DistanceTo(x)))
                nearest = phase;
        }

        if (nearest is null || (kind == Phase.Liquid && set.LiquidCount == 1 && nearest.DistanceTo(x) > 0.05))
            set.Add(kind, fraction, x);
        else
            nearest.Fraction += fraction;
    }

    private Sample At(double position)
    {
        try
        {
            var (t, p) = range.Conditions(Math.Exp(position));
            var state = flash.Divide(z, t, p, null, namesLonePhase: !specification.IsVaporFraction, out var isCurbed);
            var miss = specification.Miss(state);
            if (!specification.IsVaporFraction && Math.Abs(miss) <= specification.Tolerance)
                found = state;
            return new(position, miss == 0 ? double.Epsilon : miss, double.IsNaN(miss) ? null : state, isCurbed);
        }
        catch (SimulationException error) when (error.Code == ErrorCode.NotConverged)
        {
            // A search passes through states that have no bearing on the answer, but it then cannot prove that there is none.
            isInDoubt = true;
            return new(position, double.NaN, null, false);
        }
    }

    private readonly record struct Sample(double Position, double Miss, EquilibriumState? State, bool IsCurbed);
}
