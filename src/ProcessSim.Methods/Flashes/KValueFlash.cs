namespace ProcessSim.Methods;

/// <summary>
/// What the built-in flashes share: one way to ask for a saturated state, and the reasons for there being none.
/// </summary>
internal abstract class KValueFlash(PropertyModel model) : TwoPhaseFlash(model)
{
    /// <summary>A single phase counts as saturated when Σy / Σx is this close to one.</summary>
    public const double SaturationTolerance = 1e-11;

    private const double UsualTemperature = 350, Atmosphere = 101325;

    protected Volatility Volatility { get; } = new(model);

    public sealed override EquilibriumState AtPV(
        ReadOnlySpan<double> z, double pressure, double vaporFraction, EquilibriumState? near = null) =>
        Saturate(z, new Saturation(vaporFraction, pressure, FindsTemperature: true), near);

    public sealed override EquilibriumState AtTV(
        ReadOnlySpan<double> z, double temperature, double vaporFraction, EquilibriumState? near = null) =>
        Model.HasTemperature
            ? Saturate(z, new Saturation(vaporFraction, temperature, FindsTemperature: false), near)
            : throw FlashErrors.NoTemperatures();

    internal sealed override EquilibriumState? TryPV(
        ReadOnlySpan<double> z, double pressure, double vaporFraction, EquilibriumState? near) =>
        Volatility.Allows(z, vaporFraction)
            ? TrySaturate(z, new Saturation(vaporFraction, pressure, FindsTemperature: true), near)
            : null;

    /// <summary>False if no number of liquids could meet the specification, so that the reason is this flash's to give.</summary>
    internal bool CanMeet(ReadOnlySpan<double> z, FlashSpecification specification) => specification.IsVaporFraction
        ? Volatility.Allows(z, specification.Value) && (specification.FindsTemperature || Model.HasTemperature)
        : Model.HasEnthalpy && double.IsFinite(specification.Value);

    /// <summary>The quick way to two phases of a given enthalpy, from a saturated state; null if it fails.</summary>
    internal EquilibriumState? TryPH(ReadOnlySpan<double> z, double pressure, double enthalpy, EquilibriumState start)
    {
        if (IsNearlyPure(z))
            return null;
        using var trial = TrialSplit.Rent(Model, Volatility, z);
        trial.P = pressure;
        return EnthalpyNewton.TrySolve(trial, enthalpy, start) && IsVaporAndLiquid(trial) ? trial.ToState() : null;
    }

    /// <summary>The quick way to a saturated state; null if it fails.</summary>
    internal abstract EquilibriumState? TrySaturate(ReadOnlySpan<double> z, Saturation request, EquilibriumState? near);

    /// <summary>The sure way, after the quick one failed. It throws if there is no such state.</summary>
    protected abstract EquilibriumState SearchSaturation(ReadOnlySpan<double> z, Saturation request);

    /// <summary>Whether two phases that meet the equations are beyond doubt what their names say.</summary>
    protected virtual bool IsVaporAndLiquid(TrialSplit trial) => true;

    protected static bool IsNearlyPure(ReadOnlySpan<double> z) => Vectors.MaxNorm(z) > 0.99;

    /// <summary>A first value for the unknown: the near state's, else the mean boiling point or one atmosphere.</summary>
    protected double Guess(ReadOnlySpan<double> z, Saturation request, EquilibriumState? near)
    {
        if (near is not null && request.UnknownOf(near) is var known && known > request.Lowest && known < request.Highest)
            return known;
        if (!request.FindsTemperature)
            return Atmosphere;
        if (!Model.HasTemperature)
            return UsualTemperature;
        double mean = 0;
        for (var i = 0; i < z.Length; i++)
            mean += z[i] * (Model.Components[i].BoilingPoint ?? UsualTemperature);
        return mean;
    }

    private EquilibriumState Saturate(ReadOnlySpan<double> z, Saturation request, EquilibriumState? near)
    {
        if (Volatility.Allows(z, request.VaporFraction))
            return TrySaturate(z, request, near) ?? SearchSaturation(z, request);
        var (noncondensable, nonvolatile) = Volatility.Confined(z);
        throw FlashErrors.Confined(request, noncondensable, nonvolatile);
    }
}
