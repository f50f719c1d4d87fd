namespace ProcessSim.Methods;

/// <summary>A flash that finds states of given enthalpy or entropy through its own flashes at T and P and at P and V.</summary>
/// <param name="model">The model to flash with.</param>
public abstract class TwoPhaseFlash(PropertyModel model) : Flash(model)
{
    /// <inheritdoc/>
    public override EquilibriumState AtPH(
        ReadOnlySpan<double> z, double pressure, double enthalpy, EquilibriumState? near = null) =>
        new EnergySearch(this, z.ToArray(), pressure, enthalpy, isEntropy: false, near).Solve();

    /// <inheritdoc/>
    public override EquilibriumState AtPS(
        ReadOnlySpan<double> z, double pressure, double entropy, EquilibriumState? near = null) =>
        new EnergySearch(this, z.ToArray(), pressure, entropy, isEntropy: true, near).Solve();

    /// <summary>The state at T and P on the way to another, where it does not matter what a lone dense phase is called.</summary>
    internal virtual EquilibriumState Probe(ReadOnlySpan<double> z, double temperature, double pressure, EquilibriumState? near = null) =>
        AtTP(z, temperature, pressure, near);

    /// <summary>Whether the bubble and dew points are a better start for such a search than a temperature.</summary>
    internal virtual bool StartsFromSaturation(ReadOnlySpan<double> z) => true;

    /// <summary>The state at a pressure and vapor fraction, or null if it is not readily found.</summary>
    internal virtual EquilibriumState? TryPV(
        ReadOnlySpan<double> z, double pressure, double vaporFraction, EquilibriumState? near) =>
        AtPV(z, pressure, vaporFraction, near);
}
