namespace ProcessSim.Sdk;

/// <summary>
/// Finds the equilibrium of a mixture z (mole fractions that sum to one) from two of its properties: temperature T,
/// pressure P, vapor fraction V, enthalpy H and entropy S, all in SI. Immutable and used by many threads.
/// </summary>
/// <remarks>
/// Where there is no answer, or none is found, a method throws <see cref="SimulationException"/>. The optional
/// <c>near</c> is a close state to start from; it changes the work, not the answer.
/// </remarks>
/// <param name="model">The model to flash with.</param>
public abstract class Flash(PropertyModel model)
{
    /// <summary>The model that it flashes with.</summary>
    public PropertyModel Model { get; } = model;

    /// <summary>The same flash held to one liquid, for estimates and for methods that cannot take two.</summary>
    public virtual Flash OneLiquid => this;

    /// <summary>Whether its states may hold two liquids.</summary>
    public bool AllowsTwoLiquids => OneLiquid != this;

    /// <summary>The state at a temperature and pressure.</summary>
    public abstract EquilibriumState AtTP(ReadOnlySpan<double> z, double temperature, double pressure, EquilibriumState? near = null);

    /// <summary>The saturated state at a pressure and vapor fraction.</summary>
    public abstract EquilibriumState AtPV(ReadOnlySpan<double> z, double pressure, double vaporFraction, EquilibriumState? near = null);

    /// <summary>The saturated state at a temperature and vapor fraction.</summary>
    public abstract EquilibriumState AtTV(ReadOnlySpan<double> z, double temperature, double vaporFraction, EquilibriumState? near = null);

    /// <summary>The state at a pressure and molar enthalpy.</summary>
    public abstract EquilibriumState AtPH(ReadOnlySpan<double> z, double pressure, double enthalpy, EquilibriumState? near = null);

    /// <summary>The state at a pressure and molar entropy.</summary>
    public abstract EquilibriumState AtPS(ReadOnlySpan<double> z, double pressure, double entropy, EquilibriumState? near = null);

    /// <summary>The liquid x as one or two liquids, with no regard to whether it would boil. The state shows no true vapor.</summary>
    public virtual EquilibriumState SplitLiquid(
        ReadOnlySpan<double> x, double temperature, double pressure, EquilibriumState? near = null) =>
        new(Model, temperature, pressure, 0, x, x, x, isSaturated: false);

    /// <summary>The liquid x as it starts to boil.</summary>
    public EquilibriumState BubblePoint(ReadOnlySpan<double> x, double pressure, EquilibriumState? near = null) =>
        AtPV(x, pressure, 0, near);

    /// <summary>The vapor y as it starts to condense.</summary>
    public EquilibriumState DewPoint(ReadOnlySpan<double> y, double pressure, EquilibriumState? near = null) => AtPV(y, pressure, 1, near);

    /// <summary>
    /// The state at another pressure and the same enthalpy. With no enthalpies a saturated state keeps its vapor fraction
    /// and any other its temperature.
    /// </summary>
    public EquilibriumState Throttle(EquilibriumState state, double pressure) =>
        pressure == state.Pressure ? state
        : state.Enthalpy is { } enthalpy ? AtPH(state.Composition, pressure, enthalpy, state)
        : state.IsSaturated ? AtPV(state.Composition, pressure, state.VaporFraction, state)
        : AtTP(state.Composition, state.Temperature, pressure);

    /// <summary>
    /// The streams joined with no heat added, at the lowest pressure of those that flow. With no enthalpies, saturated
    /// streams keep their total vapor flow and others their mean temperature.
    /// </summary>
    public MaterialStream Mix(IReadOnlyList<MaterialStream> streams)
    {
        var largest = streams[0];
        double flow = 0, pressure = double.PositiveInfinity;
        for (var s = 0; s < streams.Count; s++)
        {
            flow += streams[s].Flow;
            largest = streams[s].Flow > largest.Flow ? streams[s] : largest;
            pressure = streams[s].Flow > 0 ? Math.Min(pressure, streams[s].Pressure) : pressure;
        }

        return flow == largest.Flow ? largest : new MaterialStream(flow, Blend(streams, flow, pressure, largest.State));
    }

    private EquilibriumState Blend(IReadOnlyList<MaterialStream> streams, double flow, double pressure, EquilibriumState near)
    {
        Span<double> z = stackalloc double[Model.Components.Count];
        z.Clear();
        double? enthalpy = 0;
        double vapor = 0, temperature = 0;
        var saturated = true;
        foreach (var stream in streams.Where(s => s.Flow > 0))
        {
            var share = stream.Flow / flow;
            for (var i = 0; i < z.Length; i++)
                z[i] += share * stream.Composition[i];
            enthalpy += share * stream.Enthalpy;
            vapor += share * stream.VaporFraction;
            temperature += share * stream.State.Temperature;
            saturated &= stream.State.IsSaturated;
        }

        return enthalpy is { } h ? AtPH(z, pressure, h, near)
            : saturated ? AtPV(z, pressure, Math.Min(vapor, 1), near)
            : AtTP(z, temperature, pressure);
    }
}
