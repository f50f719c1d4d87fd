using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>
/// The states inside a reactor, of which a solve needs hundreds. Most reactors hold one phase, so this may assume that and skip the
/// flash. Whoever assumes it must <see cref="Confirms"/> every state that counts, and solve again without if one is not confirmed.
/// </summary>
internal sealed class ReactorFlash
{
    /// <summary>For the search of a temperature, in J/(mol K) and K.</summary>
    private const double UsualHeatCapacity = 80, LongestStep = 150, Coldest = 20;

    private readonly Flash flash;
    private readonly Phase? assumed;
    private readonly double[] z;
    private readonly Func<double, double> enthalpyExcess;
    private double pressure, enthalpy;
    private EquilibriumState near;

    public ReactorFlash(Flash flash, EquilibriumState inlet, bool assumesOnePhase)
    {
        (this.flash, near, z) = (flash, inlet, new double[inlet.Composition.Length]);
        assumed = assumesOnePhase ? LonePhase(inlet) : null;
        enthalpyExcess = t => t < Coldest ? double.NaN : flash.Model.Enthalpy(assumed.GetValueOrDefault(), t, pressure, z) - enthalpy;
    }

    /// <summary>Why the last state that had none had none.</summary>
    public SimulationException? Failure { get; private set; }

    /// <summary>The phase of a state that has only one.</summary>
    public static Phase? LonePhase(EquilibriumState state) =>
        state.LiquidCount == 0 ? Phase.Vapor : state is { VaporFraction: 0, LiquidCount: 1 } ? Phase.Liquid : null;

    /// <summary>Null if there is none, as at a wild trial of a solver. Flows a little below zero count as zero.</summary>
    /// <param name="flows">Of the components, in any unit.</param>
    /// <param name="p">The pressure.</param>
    /// <param name="t">The temperature, if it is held.</param>
    /// <param name="enthalpyFlow">Otherwise the enthalpy of the flows.</param>
    public EquilibriumState? StateOf(ReadOnlySpan<double> flows, double p, double? t, double enthalpyFlow = 0)
    {
        double total = 0;
        for (var i = 0; i < z.Length; i++)
            total += z[i] = Math.Max(flows[i], 0);
        for (var i = 0; i < z.Length; i++)
            z[i] /= total;
        (pressure, enthalpy) = (p, enthalpyFlow / total);
        if (!(p > 0 && total > 0 && double.IsFinite(total + enthalpy + p)))
            return null;
        try
        {
            var state = assumed is { } phase ? InOnePhase(phase, t)
                : t is { } held ? flash.AtTP(z, held, p, near)
                : flash.AtPH(z, p, enthalpy, near);
            near = state ?? near;
            return state;
        }
        catch (SimulationException error) when (error.Code is ErrorCode.Infeasible or ErrorCode.NotConverged)
        {
            Failure = error;
            return null;
        }
    }

    /// <summary>Whether the flash agrees about the phase, if one was assumed.</summary>
    public bool Confirms(EquilibriumState state) =>
        assumed is null || LonePhase(flash.AtTP(state.Composition, state.Temperature, state.Pressure)) == assumed;

    private EquilibriumState? InOnePhase(Phase phase, double? held)
    {
        var found = held ?? Roots.Secant(enthalpyExcess, near.Temperature, UsualHeatCapacity, tolerance: 1e-10, LongestStep);
        var vaporFraction = phase == Phase.Vapor ? 1 : 0;
        return found is { } t ? new EquilibriumState(flash.Model, t, pressure, vaporFraction, z, z, z, isSaturated: false) : null;
    }
}
