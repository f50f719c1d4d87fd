namespace ProcessSim.Methods;

/// <summary>
/// A liquid with activity coefficients under an ideal gas: K = γ Psat / P. Only <see cref="LnActivity"/> must be written;
/// the excess enthalpy and the derivatives follow from it, and so do the models with a real vapor and with Henry's law.
/// </summary>
public abstract class ActivityModel : PropertyModel, ILiquidActivity
{
    /// <summary>Starts a model of components that have passed <see cref="HasVaporPressures"/>.</summary>
    protected ActivityModel(IReadOnlyList<Component> components)
        : this(components, GammaPhi.Ideal(components))
    {
    }

    private protected ActivityModel(IReadOnlyList<Component> components, GammaPhi parts)
        : base(components) => Parts = parts;

    /// <summary>The vapor, and each component's reference.</summary>
    internal GammaPhi Parts { get; }

    /// <summary>Whether every component that needs a vapor pressure has one. Those that lack it are reported.</summary>
    public static bool HasVaporPressures(IReadOnlyList<Component> components, Findings findings)
    {
        var complete = true;
        foreach (var component in components)
        {
            if (component is { LnVaporPressure: null, OnlyPhase: null })
            {
                findings.Missing(component, "vapor pressure", "antoine");
                complete = false;
            }
        }

        return complete;
    }

    /// <inheritdoc/>
    public abstract void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result);

    /// <inheritdoc/>
    public virtual void DifferentiateActivity(
        double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles) =>
        Excess.Differentiate(this, t, x, result, byTemperature, byMoles);

    /// <inheritdoc/>
    public virtual double ExcessHeatCapacity(double t, ReadOnlySpan<double> x) => Excess.HeatCapacity(this, t, x);

    /// <inheritdoc/>
    public sealed override void LnFugacity(Phase phase, double t, double p, ReadOnlySpan<double> x, Span<double> result)
    {
        if (phase == Phase.Vapor)
        {
            Parts.OfVapor(t, p, x, result, [], []);
            return;
        }

        LnActivity(t, x, result);
        Parts.AddReferences(t, p, result, []);
    }

    /// <inheritdoc/>
    public sealed override void LnK(
        double t, double p, ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result, Span<double> byTemperature)
    {
        if (byTemperature.IsEmpty)
            LnActivity(t, x, result);
        else
            DifferentiateActivity(t, x, result, byTemperature, []);
        Parts.AddReferences(t, p, result, byTemperature);
        if (Parts.Vapor is not null)
            Parts.SubtractVapor(t, p, y, result, byTemperature);
    }

    /// <inheritdoc/>
    public override double Enthalpy(Phase phase, double t, double p, ReadOnlySpan<double> x) =>
        phase == Phase.Liquid ? Parts.UnmixedLiquidEnthalpy(t, p, x) + Excess.Enthalpy(this, t, x)
        : base.Enthalpy(phase, t, p, x) + (Parts.Vapor?.Evaluate(t, p, x).Enthalpy(t) ?? 0);

    /// <inheritdoc/>
    public override void Differentiate(Phase phase, double t, double p, ReadOnlySpan<double> x, PhaseDerivatives result)
    {
        var wantsEnthalpy = HasEnthalpy && result.WantsEnthalpy;
        if (phase == Phase.Vapor)
        {
            var residual = Parts.OfVapor(t, p, x, result.LnFugacity, result.LnFugacityByTemperature, result.LnFugacityByMoles);
            if (wantsEnthalpy)
                Parts.FillEnthalpies(phase, t, p, x, residual.HeatCapacity(t), result);
            return;
        }

        DifferentiateActivity(t, x, result.LnFugacity, result.LnFugacityByTemperature, result.LnFugacityByMoles);
        if (wantsEnthalpy)
            Parts.FillEnthalpies(phase, t, p, x, ExcessHeatCapacity(t, x), result);
        Parts.AddReferences(t, p, result.LnFugacity, result.LnFugacityByTemperature);
    }

    /// <inheritdoc/>
    public override void Inspect(EquilibriumState state, Findings findings)
    {
        base.Inspect(state, findings);
        if (Kind != ModelKind.Ideal)
            LiquidStability.Inspect(state, findings);
    }

    /// <summary>This model with another liquid: the same vapor, references, sources and warnings.</summary>
    public ActivityModel With(ILiquidActivity liquid) => new ComposedModel(this, liquid, Parts);
}
