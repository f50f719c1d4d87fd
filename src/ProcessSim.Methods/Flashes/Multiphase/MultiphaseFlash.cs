namespace ProcessSim.Methods;

/// <summary>
/// The flash for a model whose liquid can split. It takes the answer with one liquid and keeps it if that is stable, which for most
/// mixtures is known at a glance. Otherwise it goes on to a vapor and two liquids.
/// </summary>
internal sealed class MultiphaseFlash : Flash
{
    private readonly KValueFlash oneLiquid;

    public MultiphaseFlash(KValueFlash oneLiquid)
        : base(oneLiquid.Model)
    {
        this.oneLiquid = oneLiquid;
        Miscibility = new(Model);
        Equilibrium = new((oneLiquid as EquationOfStateFlash)?.Naming);
    }

    public override Flash OneLiquid => oneLiquid;

    public MiscibilityMap Miscibility { get; }

    public StablePhases Equilibrium { get; }

    public override EquilibriumState AtTP(ReadOnlySpan<double> z, double temperature, double pressure, EquilibriumState? near = null) =>
        Divide(z, temperature, pressure, near, namesLonePhase: true, out _);

    public override EquilibriumState AtPV(ReadOnlySpan<double> z, double pressure, double vaporFraction, EquilibriumState? near = null) =>
        Meet(z, new(Specified.VaporFraction, vaporFraction, pressure), near);

    public override EquilibriumState AtTV(
        ReadOnlySpan<double> z, double temperature, double vaporFraction, EquilibriumState? near = null) =>
        Meet(z, new(Specified.VaporFraction, vaporFraction, temperature, FindsTemperature: false), near);

    public override EquilibriumState AtPH(ReadOnlySpan<double> z, double pressure, double enthalpy, EquilibriumState? near = null) =>
        Meet(z, new(Specified.Enthalpy, enthalpy, pressure), near);

    public override EquilibriumState AtPS(ReadOnlySpan<double> z, double pressure, double entropy, EquilibriumState? near = null) =>
        Meet(z, new(Specified.Entropy, entropy, pressure), near);

    public override EquilibriumState SplitLiquid(
        ReadOnlySpan<double> x, double temperature, double pressure, EquilibriumState? near = null)
    {
        if (!Miscibility.MaySplit(temperature, x))
            return base.SplitLiquid(x, temperature, pressure);
        using var set = PhaseSet.Rent(Model, x, temperature, pressure);
        foreach (var liquid in near is { LiquidCount: 2 } ? near.Liquid.Liquids : [])
            set.Add(Phase.Liquid, liquid.Fraction, liquid.State.X);
        return Equilibrium.TrySplitLiquid(set) ? set.ToState() : base.SplitLiquid(x, temperature, pressure);
    }

    /// <summary>The state at a temperature and pressure, and whether a third liquid had to be left out of it.</summary>
    internal EquilibriumState Divide(
        ReadOnlySpan<double> z, double t, double p, EquilibriumState? near, bool namesLonePhase, out bool isCurbed)
    {
        isCurbed = false;
        EquilibriumState? state = null;
        try
        {
            near = near is { LiquidCount: 2 } ? null : near;
            state = namesLonePhase ? oneLiquid.AtTP(z, t, p, near) : oneLiquid.Probe(z, t, p, near);
        }
        catch (SimulationException error) when (error.Code == ErrorCode.NotConverged)
        {
            // One liquid where there should be two may have no answer, and the feed as one phase is as good a start.
        }

        if (state is not null && !Miscibility.MaySplit(state))
            return state;
        using var set = PhaseSet.Rent(Model, z, t, p);
        if (state is null)
            set.Add(Phase.Liquid, 1, z);
        else
            set.Adopt(state);
        set.Evaluate(ModelQuery.Fugacities);
        if (!Equilibrium.FindsAnother(set))
            return Renamed(set, state);
        return Equilibrium.TryComplete(set, out isCurbed)
            ? set.ToState()
            : throw FlashErrors.NotConverged($"mixture at {FlashErrors.Conditions(t, p)}");
    }

    /// <summary>A stable state as it was found, unless what the one-liquid flash took for its vapor is a second liquid.</summary>
    private EquilibriumState Renamed(PhaseSet set, EquilibriumState? state)
    {
        if (state is not null && (set.Count == 1 || !set.IsEquationOfState))
            return state;
        if (!double.IsFinite(Vectors.MaxNorm(set[0].LnPhi)))
            throw FlashErrors.NotANumber(set.T, set.P);
        Equilibrium.Name(set);
        return state is not null && set.Vapor is not null ? state : set.ToState();
    }

    private EquilibriumState Meet(ReadOnlySpan<double> z, FlashSpecification specification, EquilibriumState? near)
    {
        if (near is { LiquidCount: 2 } && oneLiquid.CanMeet(z, specification) && Converge(z, specification, near) is { } warm)
            return warm;

        EquilibriumState state;
        try
        {
            state = specification.Solve(oneLiquid, z, near);
        }
        catch (SimulationException error) when (error.Code is ErrorCode.Infeasible or ErrorCode.NotConverged
            && oneLiquid.CanMeet(z, specification))
        {
            if (new MultiphaseSearch(this, z.ToArray(), specification).WithNoStart(near, error.Code == ErrorCode.Infeasible) is { } found)
                return found;
            throw;
        }

        return !Miscibility.MaySplit(state) ? state : Revise(z, specification, state);
    }

    /// <summary>Tests an answer with one liquid, and replaces it if it is not stable.</summary>
    private EquilibriumState Revise(ReadOnlySpan<double> z, FlashSpecification specification, EquilibriumState state)
    {
        using (var set = PhaseSet.Rent(Model, z, state.Temperature, state.Pressure))
        {
            set.Adopt(state, withIncipient: specification.IsVaporFraction);
            set.Evaluate(ModelQuery.Fugacities);
            var search = new PhaseSearch(Equilibrium, set, specification);
            if (Equilibrium.FindsAnother(set))
            {
                if (search.TryFromUnstable())
                    return set.ToState();
            }
            else if (IsConsistent(set))
            {
                if (!specification.IsVaporFraction)
                    return Renamed(set, state);
                Equilibrium.Name(set);
                if (set.Vapor is not null)
                    return state;
            }
        }

        return new MultiphaseSearch(this, z.ToArray(), specification).From(state);
    }

    /// <summary>False for the blend of two states by which a flash with one liquid bridges a jump in the enthalpy.</summary>
    private static bool IsConsistent(PhaseSet set)
    {
        foreach (var i in set.Present)
        {
            var (one, other) = (set[0], set[set.Count - 1]);
            if (Math.Min(one.X[i], other.X[i]) > 1e-6 && Math.Abs(one.Potential(i) - other.Potential(i)) > 1e-7)
                return false;
        }

        return true;
    }

    /// <summary>The stable answer that Newton's method reaches from the phases of a state, or null.</summary>
    internal EquilibriumState? Converge(ReadOnlySpan<double> z, FlashSpecification specification, EquilibriumState start)
    {
        using var set = PhaseSet.Rent(Model, z, start.Temperature, start.Pressure);
        set.Adopt(start);
        if (specification.IsVaporFraction && set.Vapor is null)
            set.Add(Phase.Vapor, 0, start.Y);
        return new PhaseSearch(Equilibrium, set, specification).TrySolve() ? set.ToState() : null;
    }
}
