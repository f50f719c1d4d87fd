using ProcessSim.Methods;

namespace ProcessSim.Properties;

/// <summary>A cubic equation of state: both phases are the ideal gas plus the equation's departure.</summary>
internal sealed class CubicModel(
    IReadOnlyList<Component> components, CubicForm form, MixingRule rule, IReadOnlyList<string> sources)
    : PropertyModel(components)
{
    private readonly Correlation?[] idealGas = [.. components.Select(c => c.IdealGasEnthalpy)];

    public override ModelKind Kind => ModelKind.EquationOfState;

    public override bool HasEnthalpy { get; } = components.All(c => c.IdealGasEnthalpy is not null);

    public override IReadOnlyList<string> Sources => sources;

    public override void LnFugacity(Phase phase, double t, double p, ReadOnlySpan<double> x, Span<double> result) =>
        new CubicPhase(form, rule, phase, t, p, x, stackalloc double[3 * rule.Width], withSlopes: false).LnFugacity(result);

    public override double Enthalpy(Phase phase, double t, double p, ReadOnlySpan<double> x) =>
        base.Enthalpy(Phase.Vapor, t, p, x)
        + new CubicPhase(form, rule, phase, t, p, x, stackalloc double[3 * rule.Width], withSlopes: true).Departure;

    /// <summary>A cubic's liquid volume is often a tenth off, so the components' correlations come first for a liquid.</summary>
    public override double? Density(Phase phase, double t, double p, ReadOnlySpan<double> x) =>
        (phase == Phase.Liquid ? base.Density(phase, t, p, x) : null)
        ?? p / (GasConstant * t)
            / new CubicPhase(form, rule, phase, t, p, x, stackalloc double[3 * rule.Width], withSlopes: false).Z;

    public override void Differentiate(Phase phase, double t, double p, ReadOnlySpan<double> x, PhaseDerivatives result)
    {
        var fluid = new CubicPhase(form, rule, phase, t, p, x, stackalloc double[3 * rule.Width], withSlopes: true);
        Span<double> byTemperature = result.LnFugacityByTemperature, partial = result.PartialEnthalpy;
        fluid.LnFugacity(result.LnFugacity);
        var heatCapacity = fluid.Differentiate(byTemperature, result.LnFugacityByMoles);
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
    }

    public override void Inspect(EquilibriumState state, Findings findings)
    {
        base.Inspect(state, findings);
        LiquidStability.Inspect(state, findings);
    }
}
