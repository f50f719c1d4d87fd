namespace ProcessSim.Methods;

/// <summary>
/// A liquid with activity coefficients under an ideal gas: K = γ Psat / P. Only <see cref="LnActivity"/> must be written;
/// the excess enthalpy, the derivatives and the warning about a second liquid follow from it.
/// </summary>
public abstract class ActivityModel : PropertyModel
{
    private readonly Component[] components;

    /// <summary>Starts a model of components that have passed <see cref="HasVaporPressures"/>.</summary>
    protected ActivityModel(IReadOnlyList<Component> components)
        : base(components) => this.components = [.. components];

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

    /// <summary>Fills in each component's ln γ in a liquid x at a temperature in K.</summary>
    public abstract void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result);

    /// <summary>
    /// Fills in ln γ and ∂ ln γ / ∂T and, unless <paramref name="byMoles"/> is empty, ∂ ln γ[i] / ∂n[j] as in
    /// <see cref="PhaseDerivatives"/>. By default these are finite differences.
    /// </summary>
    public virtual void DifferentiateActivity(
        double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles)
    {
        const double Step = 1e-5;
        var n = x.Length;
        Span<double> near = stackalloc double[n], far = stackalloc double[n], shifted = stackalloc double[n];
        LnActivity(t, x, result);
        LnActivity(t * (1 + (10 * Step)), x, far);
        LnActivity(t * (1 - (10 * Step)), x, near);
        for (var i = 0; i < n; i++)
            byTemperature[i] = (far[i] - near[i]) / (20 * Step * t);

        // One-sided in composition, because a fraction may be zero.
        for (var j = 0; j < n && !byMoles.IsEmpty; j++)
        {
            LnActivity(t, Add(x, j, Step, shifted), near);
            LnActivity(t, Add(x, j, 2 * Step, shifted), far);
            for (var i = 0; i < n; i++)
                byMoles[(i * n) + j] = ((4 * (near[i] - result[i])) - (far[i] - result[i])) / (2 * Step);
        }
    }

    /// <summary>The excess enthalpy's derivative by temperature, in J/(mol K). By default it is a finite difference.</summary>
    public virtual double ExcessHeatCapacity(double t, ReadOnlySpan<double> x) =>
        (ExcessEnthalpy(t * 1.0001, x) - ExcessEnthalpy(t * 0.9999, x)) / (0.0002 * t);

    /// <inheritdoc/>
    public sealed override void LnFugacity(Phase phase, double t, double p, ReadOnlySpan<double> x, Span<double> result)
    {
        if (phase == Phase.Liquid)
            LnK(t, p, x, x, result, []);
        else
            result.Clear();
    }

    /// <inheritdoc/>
    public sealed override void LnK(
        double t, double p, ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result, Span<double> byTemperature)
    {
        if (byTemperature.IsEmpty)
            LnActivity(t, x, result);
        else
            DifferentiateActivity(t, x, result, byTemperature, []);
        AddRaoult(t, p, result, byTemperature);
    }

    /// <inheritdoc/>
    public override double Enthalpy(Phase phase, double t, double p, ReadOnlySpan<double> x) =>
        base.Enthalpy(phase, t, p, x) + (phase == Phase.Liquid ? ExcessEnthalpy(t, x) : 0);

    /// <inheritdoc/>
    public override void Differentiate(Phase phase, double t, double p, ReadOnlySpan<double> x, PhaseDerivatives result)
    {
        var isLiquid = phase == Phase.Liquid;
        if (isLiquid)
        {
            DifferentiateActivity(t, x, result.LnFugacity, result.LnFugacityByTemperature, result.LnFugacityByMoles);
        }
        else
        {
            result.LnFugacity.Clear();
            result.LnFugacityByTemperature.Clear();
            result.LnFugacityByMoles.Clear();
        }

        if (HasEnthalpy && result.WantsEnthalpy)
            FillEnthalpies(isLiquid, t, x, result);
        if (isLiquid)
            AddRaoult(t, p, result.LnFugacity, result.LnFugacityByTemperature);
    }

    /// <inheritdoc/>
    public override void Inspect(EquilibriumState state, Findings findings)
    {
        base.Inspect(state, findings);
        if (Kind != ModelKind.Ideal)
            LiquidStability.Inspect(state, findings);
    }

    private static Span<double> Add(ReadOnlySpan<double> x, int component, double moles, Span<double> result)
    {
        for (var i = 0; i < x.Length; i++)
            result[i] = (x[i] + (i == component ? moles : 0)) / (1 + moles);
        return result;
    }

    /// <summary>H = -R T² Σ x ∂ ln γ / ∂T.</summary>
    private double ExcessEnthalpy(double t, ReadOnlySpan<double> x)
    {
        Span<double> room = stackalloc double[2 * x.Length];
        DifferentiateActivity(t, x, room[..x.Length], room[x.Length..], []);
        return -GasConstant * t * t * Vectors.Dot(x, room[x.Length..]);
    }

    private void AddRaoult(double t, double p, Span<double> lnK, Span<double> byTemperature)
    {
        var lnP = Math.Log(p);
        for (var i = 0; i < components.Length; i++)
        {
            if (components[i].LnVaporPressure is not { } lnVaporPressure)
                continue;
            lnK[i] += lnVaporPressure.At(t, out var slope) - lnP;
            if (!byTemperature.IsEmpty)
                byTemperature[i] += slope;
        }
    }

    /// <summary>Expects the result to hold the derivatives of ln γ alone.</summary>
    private void FillEnthalpies(bool isLiquid, double t, ReadOnlySpan<double> x, PhaseDerivatives result)
    {
        double enthalpy = 0, heatCapacity = isLiquid ? ExcessHeatCapacity(t, x) : 0;
        for (var i = 0; i < components.Length; i++)
        {
            var partial = components[i].IdealGasEnthalpy!.At(t, out var slope);
            if (isLiquid && components[i].LatentHeat is { } latent)
                (partial, slope) = (partial - latent.At(t, out var latentSlope), slope - latentSlope);
            result.PartialEnthalpy[i] = partial -= GasConstant * t * t * result.LnFugacityByTemperature[i];
            enthalpy += x[i] * partial;
            heatCapacity += x[i] * slope;
        }

        (result.Enthalpy, result.HeatCapacity) = (enthalpy, heatCapacity);
    }
}
