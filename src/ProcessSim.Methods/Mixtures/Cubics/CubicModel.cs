namespace ProcessSim.Methods;

/// <summary>A cubic equation of state: both phases are the ideal gas plus the equation's departure.</summary>
/// <param name="components">The components.</param>
/// <param name="rule">The equation and its mixing rule.</param>
/// <param name="correction">What measured heats add to the departure, if they are used.</param>
internal class CubicModel(IReadOnlyList<Component> components, MixingRule rule, HeatCorrection? correction = null)
    : PropertyModel(components)
{
    private readonly Correlation?[] idealGas = [.. components.Select(c => c.IdealGasEnthalpy)];

    public sealed override ModelKind Kind => ModelKind.EquationOfState;

    public sealed override bool HasEnthalpy { get; } = components.All(c => c.IdealGasEnthalpy is not null);

    /// <summary>The same equation under another mixing rule, which is made from this one.</summary>
    public CubicModel With(Func<MixingRule, MixingRule> change) => new(Components, change(rule), correction);

    public sealed override void LnFugacity(Phase phase, double t, double p, ReadOnlySpan<double> x, Span<double> result) =>
        new CubicPhase(rule, phase, t, p, x, stackalloc double[x.Length]).LnFugacity(result);

    public sealed override double Enthalpy(Phase phase, double t, double p, ReadOnlySpan<double> x)
    {
        var fluid = new CubicPhase(rule, phase, t, p, x, stackalloc double[x.Length]);
        return base.Enthalpy(Phase.Vapor, t, p, x) + fluid.Departure + (correction?.Enthalpy(t, fluid.ReducedDensity, x) ?? 0);
    }

    /// <summary>
    /// A cubic's liquid volume is often a tenth off, so the components' correlations come first for a liquid. They know nothing of one
    /// that is above its mean critical temperature, so from there the equation takes over.
    /// </summary>
    public sealed override double? Density(Phase phase, double t, double p, ReadOnlySpan<double> x)
    {
        double meanCritical = 0;
        for (var i = 0; i < x.Length; i++)
            meanCritical += x[i] * Components[i].CriticalTemperature!.Value;
        var measured = phase == Phase.Liquid ? base.Density(phase, t, p, x) : null;
        if (measured is not null && t <= meanCritical)
            return measured;
        var fluid = new CubicPhase(rule, phase, t, p, x, stackalloc double[x.Length]);
        var own = p / (GasConstant * t) / (fluid.Z + (correction?.Compressibility(t, fluid.ReducedDensity, x) ?? 0));
        return double.Lerp(measured ?? own, own, Math.Clamp(20 * ((t / meanCritical) - 1), 0, 1));
    }

    public sealed override void Differentiate(Phase phase, double t, double p, ReadOnlySpan<double> x, PhaseDerivatives result)
    {
        Span<double> byTemperature = result.LnFugacityByTemperature, partial = result.PartialEnthalpy;
        Span<double> room = stackalloc double[3 * x.Length];
        var volumes = room[..x.Length];
        var fluid = new CubicPhase(rule, phase, t, p, x, room[x.Length..], result.LnFugacityByMoles);
        fluid.LnFugacity(result.LnFugacity);
        var (heatCapacity, expansion) = fluid.Differentiate(byTemperature, volumes);
        if (!HasEnthalpy || !result.WantsEnthalpy)
            return;

        var enthalpy = fluid.Departure;
        for (var i = 0; i < idealGas.Length; i++)
        {
            var ideal = idealGas[i]!.At(t, out var slope);
            partial[i] = ideal - (GasConstant * t * t * byTemperature[i]);
            enthalpy += x[i] * ideal;
            heatCapacity += x[i] * slope;
        }

        (result.Enthalpy, result.HeatCapacity) = (enthalpy, heatCapacity);
        correction?.AddTo(result, t, new Jet(fluid.ReducedDensity, -fluid.ReducedDensity * expansion), x, volumes);
    }

    public override void Inspect(EquilibriumState state, Findings findings)
    {
        base.Inspect(state, findings);
        LiquidStability.Inspect(state, findings);
    }
}
