namespace ProcessSim.Methods;

/// <summary>
/// The flash for one equation that describes both phases. Its equations are also met by two copies of one phase and by two
/// liquids, so every answer is examined, and a single phase is reported only after a stability test.
/// </summary>
internal sealed class EquationOfStateFlash : KValueFlash
{
    /// <summary>Above this reduced volume a fluid is too thin to give off a lighter one.</summary>
    private const double GasVolume = 4;

    /// <summary>An ideal gas would hold a component at least e to this power times as richly as a trial vapor does.</summary>
    private const double LnExpelled = 2.5;

    private readonly CorrespondingStates estimates;
    private readonly IdealFlash wilson;

    public EquationOfStateFlash(PropertyModel model)
        : base(model)
    {
        estimates = new CorrespondingStates(model.Components);
        wilson = new IdealFlash(estimates);
        Naming = new PhaseNaming(this, estimates);
    }

    public PhaseNaming Naming { get; }

    public (double Low, double High) TwoPhaseRange => estimates.TwoPhaseRange;

    public override EquilibriumState AtTP(ReadOnlySpan<double> z, double temperature, double pressure, EquilibriumState? near = null) =>
        Divide(z, temperature, pressure, near, namesLonePhase: true);

    public override EquilibriumState AtPH(ReadOnlySpan<double> z, double pressure, double enthalpy, EquilibriumState? near = null) =>
        Named(base.AtPH(z, pressure, enthalpy, near));

    public override EquilibriumState AtPS(ReadOnlySpan<double> z, double pressure, double entropy, EquilibriumState? near = null) =>
        Named(base.AtPS(z, pressure, entropy, near));

    internal override EquilibriumState Probe(ReadOnlySpan<double> z, double temperature, double pressure, EquilibriumState? near = null) =>
        Divide(z, temperature, pressure, near, namesLonePhase: false);

    /// <summary>
    /// The vapor fraction if the feed divides into a vapor and a liquid here, with no need to name a single phase. A liquid that is
    /// mostly the <paramref name="solute"/> does not count.
    /// </summary>
    internal double? VaporFractionIfDivided(ReadOnlySpan<double> z, double temperature, double pressure, int? solute)
    {
        using var trial = TrialSplit.Rent(Model, Volatility, z);
        (trial.T, trial.P) = (temperature, pressure);
        Estimate(trial);
        bool IsSolute(double[] x) => solute is { } i && x[i] > 0.5;
        if (SplitsAtOnce(trial) && !IsSolute(trial.X))
            return trial.Fractions.Vapor;
        foreach (var incipient in (ReadOnlySpan<Phase>)[Phase.Vapor, Phase.Liquid])
        {
            Estimate(trial);
            if (!GibbsDescent.TryIncipient(trial, incipient) || !GibbsDescent.IsUnstable(trial) || !GibbsDescent.TryGrow(trial))
                continue;
            if (Examine(trial) is var pair and not PhasePair.Neither && !IsSolute(trial.X) && !IsSolute(trial.Y))
                return pair == PhasePair.Reversed ? trial.Fractions.Liquid : trial.Fractions.Vapor;
        }

        return null;
    }

    internal override bool StartsFromSaturation(ReadOnlySpan<double> z) => IsNearlyPure(z);

    protected override bool IsVaporAndLiquid(TrialSplit trial) => Examine(trial) == PhasePair.VaporAndLiquid;

    internal override EquilibriumState? TrySaturate(ReadOnlySpan<double> z, Saturation request, EquilibriumState? near) =>
        (near is { IsSaturated: true } ? Converge(z, request, near, Branch.Normal) : null)
        ?? (wilson.TrySaturate(z, request, null) is { } estimate ? Converge(z, request, estimate, Branch.Normal) : null);

    /// <summary>
    /// The saturated state that Newton's method reaches from a start, if it is a true one on the branch asked for.
    /// </summary>
    internal EquilibriumState? Converge(ReadOnlySpan<double> z, Saturation request, EquilibriumState start, Branch branch)
    {
        using var trial = TrialSplit.Rent(Model, Volatility, z);
        (trial.T, trial.P) = request.Conditions(request.UnknownOf(start));
        Estimate(trial);
        trial.Adopt(start);
        var sensitivity = SaturationNewton.Solve(trial, request, request.UnknownOf(start));
        if (double.IsNaN(sensitivity) || (branch == Branch.Normal && sensitivity > 0 != request.FindsTemperature))
            return null;
        return Examine(trial) switch
        {
            PhasePair.VaporAndLiquid => trial.ToState(),
            PhasePair.NearlyAlike when IsConfirmed(trial) => trial.ToState(),
            _ => null,
        };
    }

    protected override EquilibriumState SearchSaturation(ReadOnlySpan<double> z, Saturation request)
    {
        var feed = z.ToArray();
        var (last, isAnswer) = QualityLine.Follow(this, feed, request);
        if (isAnswer)
            return last!;

        // A line that does not start at low pressure, as with dissolved hydrogen, can be found only by looking everywhere.
        var scan = new SaturationScan((t, p) => Probe(feed, t, p), request, state => Converge(feed, request, state, Branch.Any));
        var (from, to) = request.FindsTemperature ? estimates.TwoPhaseRange : (1e2, 2e8);
        var state = request.VaporFraction < 0.5 == request.FindsTemperature
            ? scan.Between(from, to, 50)
            : scan.Between(to, from, 50);
        return state
            ?? throw (scan.IsInDoubt ? FlashErrors.NotConverged(request.ToString()) : FlashErrors.PastTheEnvelope(request, last));
    }

    private void Estimate(TrialSplit trial) => estimates.LnFugacity(Phase.Liquid, trial.T, trial.P, trial.Z, trial.LnK);

    private EquilibriumState Divide(ReadOnlySpan<double> z, double t, double p, EquilibriumState? near, bool namesLonePhase)
    {
        using var trial = TrialSplit.Rent(Model, Volatility, z);
        (trial.T, trial.P) = (t, p);
        Estimate(trial);
        if (near is { IsSaturated: true } && Math.Abs((near.Temperature / t) - 1) < 0.03 && near.Pressure == p)
            trial.Adopt(near);
        return SplitsAtOnce(trial) ? trial.ToState() : TestStability(trial, namesLonePhase);
    }

    /// <summary>A search's answer, with a lone phase given its true name.</summary>
    private EquilibriumState Named(EquilibriumState state)
    {
        if (state.IsSaturated || state.Temperature >= estimates.CriticalTemperatureRange(state.Composition).Highest)
            return state;
        using var trial = TrialSplit.Rent(Model, Volatility, state.Composition);
        (trial.T, trial.P) = (state.Temperature, state.Pressure);
        var (tested, loneVolume) = Identify(trial);
        return loneVolume is { } volume && Naming.OfLoneRoot(trial.Z, trial.T, trial.P, volume) is var name && name != tested
            ? Lone(trial, name)
            : state;
    }

    private EquilibriumState Lone(TrialSplit trial, Phase name)
    {
        trial.Z.CopyTo(trial.X, 0);
        trial.Z.CopyTo(trial.Y, 0);
        return Volatility.State(trial.T, trial.P, name == Phase.Liquid ? (0, 1) : (1, 0), trial.Z, trial.X, trial.Y, isSaturated: false);
    }

    private bool SplitsAtOnce(TrialSplit trial)
    {
        trial.Divide(findsFractions: true);
        return trial.HasTwoPhases && GibbsDescent.TrySplit(trial) && IsVaporAndLiquid(trial);
    }

    /// <summary>Michelsen's test: splits the feed if a lighter or a heavier phase would grow in it.</summary>
    private EquilibriumState TestStability(TrialSplit trial, bool namesLonePhase)
    {
        var (feed, loneVolume) = Identify(trial);
        var incipient = feed == Phase.Liquid ? Phase.Vapor : Phase.Liquid;
        var mayGoEitherWay = feed == Phase.Vapor ? loneVolume < GasVolume : loneVolume > CorrespondingStates.LiquidVolume;
        if (mayGoEitherWay && Grow(trial, feed, out _) is { } other)
            return other;
        if (Grow(trial, incipient, out var isStationary) is { } split)
            return split;
        var name = namesLonePhase && loneVolume is { } volume ? Naming.OfLoneRoot(trial.Z, trial.T, trial.P, volume) : feed;
        return isStationary && name == feed ? trial.ToState() : Lone(trial, name);
    }

    /// <summary>
    /// Which single phase to test the feed as. Of two roots the one of lower Gibbs energy counts. A lone root, whose reduced volume is
    /// returned, is tested as a vapor if it is above its mean critical temperature or thinner than at its critical point.
    /// </summary>
    private (Phase Phase, double? LoneVolume) Identify(TrialSplit trial)
    {
        var (noncondensable, nonvolatile) = Volatility.Confined(trial.Z);
        if (noncondensable + nonvolatile > 0)
            return (nonvolatile > 0 ? Phase.Liquid : Phase.Vapor, null);

        Model.LnK(trial.T, trial.P, trial.Z, trial.Z, trial.Step, []);
        if (Vectors.MaxNorm(trial.Step) > 1e-14)
            return (Vectors.Dot(trial.Z, trial.Step) > 0 ? Phase.Vapor : Phase.Liquid, null);
        var volume = estimates.ReducedVolume(Model, Phase.Vapor, trial.T, trial.P, trial.Z);
        return (volume > 1 || trial.T > estimates.MeanCriticalTemperature(trial.Z) ? Phase.Vapor : Phase.Liquid, volume);
    }

    /// <summary>
    /// The two-phase state that grows from an incipient phase, or null. If the feed is stable against a distinct such phase,
    /// the trial is left holding it.
    /// </summary>
    private EquilibriumState? Grow(TrialSplit trial, Phase incipient, out bool isStationary)
    {
        Estimate(trial);
        for (var attempt = 0; ; attempt++)
        {
            var isDistinct = GibbsDescent.TryIncipient(trial, incipient);
            isStationary = isDistinct && !GibbsDescent.IsUnstable(trial);
            if (incipient == Phase.Liquid && (isStationary || !isDistinct) && ImmiscibleCondensate.TryFindGrowing(trial))
                (isDistinct, isStationary) = (true, false);
            if (incipient == Phase.Vapor && attempt == 0 && (isStationary || !isDistinct) && TryStartFromExpelledGas(trial))
                continue;
            if (!isDistinct || isStationary)
                return isStationary && trial.IsSaturated && trial.Contrast > 0.02 ? OnTheBoundary(trial) : null;
            if (Split(trial) is { } state)
                return state;
            if (attempt > 0 || incipient == Phase.Liquid)
                return null;

            // The trial vapor turned into a second liquid. Try again from an ideal gas.
            Model.LnFugacity(Phase.Liquid, trial.T, trial.P, trial.Z, trial.LnK);
        }
    }

    /// <summary>
    /// Wilson's K values know nothing of a solvent that repels a gas, as water does. Starts again from the ideal gas with the
    /// liquid's fugacities if that is far richer in some component than the trial vapor has become.
    /// </summary>
    private static bool TryStartFromExpelledGas(TrialSplit trial)
    {
        for (var i = 0; i < trial.Z.Length; i++)
        {
            if (!trial.IsFree(i) || trial.LnPhiLiquid[i] < Math.Max(trial.LnK[i], 0) + LnExpelled)
                continue;
            trial.LnPhiLiquid.CopyTo(trial.LnK, 0);
            return true;
        }

        return false;
    }

    /// <summary>
    /// A feed at its bubble or dew point is named by the phase that appears, whatever its critical temperature.
    /// </summary>
    private EquilibriumState? OnTheBoundary(TrialSplit trial)
    {
        if (Examine(trial) == PhasePair.Reversed)
            trial.SwapPhases(findsFractions: false);
        return Examine(trial) is PhasePair.VaporAndLiquid or PhasePair.NearlyAlike ? trial.ToState() : null;
    }

    /// <summary>
    /// Divides an unstable feed; null if it divides into two liquids, or is at its boundary to within round-off.
    /// </summary>
    private EquilibriumState? Split(TrialSplit trial)
    {
        var isClearlyUnstable = Math.Abs(trial.Ratio - 1) > 1e-7 && Examine(trial) != PhasePair.Neither;
        var isSplit = GibbsDescent.TryGrow(trial);
        if (isSplit && Examine(trial) == PhasePair.Reversed)
        {
            trial.SwapPhases(findsFractions: true);
            isSplit = GibbsDescent.TrySplit(trial);
        }

        if (isSplit)
            return Examine(trial) is PhasePair.VaporAndLiquid or PhasePair.NearlyAlike ? trial.ToState() : null;
        return isClearlyUnstable && Examine(trial) != PhasePair.Neither
            ? throw FlashErrors.NotConverged(trial)
            : null;
    }

    private PhasePair Examine(TrialSplit trial) => estimates.Examine(trial);

    /// <summary>
    /// Near a critical point the equations have false roots inside the two-phase region, which a flash there exposes.
    /// </summary>
    private bool IsConfirmed(TrialSplit trial)
    {
        var state = Probe(trial.Z, trial.T, trial.P);
        double gap = 0, width = 0;
        for (var i = 0; i < trial.Z.Length; i++)
        {
            gap += Math.Abs(state.X[i] - trial.X[i]) + Math.Abs(state.Y[i] - trial.Y[i]);
            width += Math.Abs(trial.Y[i] - trial.X[i]);
        }

        return state.VaporFraction == 0 || state.LiquidFraction == 0 || gap <= 0.01 * width;
    }
}
