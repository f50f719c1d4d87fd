namespace ProcessSim.Sdk;

/// <summary>The mixing rules behind <see cref="PropertyModel"/>'s defaults.</summary>
internal sealed class IdealMixture(IReadOnlyList<Component> list)
{
    private const double Atmosphere = 101325;

    /// <summary>A component below this mole fraction has no say in a state, so its ranges are not worth a warning.</summary>
    private const double Negligible = 1e-6;

    private readonly Component[] components = [.. list];

    public bool HasEnthalpy { get; } =
        list.All(c => c.IdealGasEnthalpy is not null && (c.LatentHeat is not null || c.OnlyPhase == Phase.Vapor));

    public double Enthalpy(Phase phase, double t, ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (var i = 0; i < components.Length; i++)
        {
            if (x[i] == 0)
                continue;
            var h = components[i].IdealGasEnthalpy?.At(t) ?? double.NaN;
            sum += x[i] * (phase == Phase.Liquid && components[i].LatentHeat is { } latent ? h - latent.At(t) : h);
        }

        return sum;
    }

    /// <summary>S = Σ x (S°(T) - R ln(x φ P / P°)) + (H - H°)/T, which is G = H - TS with G from the fugacities.</summary>
    public double? Entropy(PropertyModel model, Phase phase, double t, double p, ReadOnlySpan<double> x)
    {
        if (!model.HasEnthalpy || !model.HasTemperature)
            return null;
        Span<double> lnPhi = stackalloc double[x.Length];
        model.LnFugacity(phase, t, p, x, lnPhi);
        var sum = model.Enthalpy(phase, t, p, x) / t;
        for (var i = 0; i < components.Length; i++)
        {
            if (x[i] == 0)
                continue;
            if (components[i] is not { IdealGasEntropy: { } entropy, IdealGasEnthalpy: { } enthalpy })
                return null;
            if (phase == Phase.Liquid && components[i].OnlyPhase == Phase.Liquid && model.Kind != ModelKind.EquationOfState)
                return null;
            var lnFugacity = Math.Log(x[i] * p / Atmosphere) + lnPhi[i];
            sum += x[i] * (entropy.At(t) - (enthalpy.At(t) / t) - (PropertyModel.GasConstant * lnFugacity));
        }

        return sum;
    }

    public double? MolarMass(ReadOnlySpan<double> x) => Average(x, 0, static (c, _) => c.MolarMass);

    public double? LiquidDensity(double t, double p, ReadOnlySpan<double> x) =>
        Average(x, t, static (c, t) => 1 / c.LiquidDensity?.At(t)) is { } saturatedVolume
            ? 1 / (saturatedVolume * CompressedLiquid.VolumeRatio(components, t, p, x))
            : null;

    public double? SurfaceTension(double t, ReadOnlySpan<double> x) => Average(x, t, static (c, t) => c.SurfaceTension?.At(t));

    public double? LiquidViscosity(double t, ReadOnlySpan<double> x) =>
        Average(x, t, static (c, t) => c.LiquidViscosity is { } mu ? Math.Log(mu.At(t)) : null) is { } ln ? Math.Exp(ln) : null;

    public void CheckRanges(PropertyModel model, EquilibriumState state, Findings findings)
    {
        const double Trace = 1e-3, FarAboveCritical = 1.2;

        // The vapor pressure has no say in a superheated vapor, nor in an equation of state.
        var usesVaporPressure = model.Kind != ModelKind.EquationOfState && (state.IsSaturated || state.VaporFraction < 1);
        foreach (var component in components)
        {
            if (state.Composition[component.Index] < Negligible)
                continue;
            var (t, isTrace) = (state.Temperature, state.Composition[component.Index] < Trace);
            var isPermanentGas = t > FarAboveCritical * component.CriticalTemperature;
            if (usesVaporPressure && component.OnlyPhase is null)
                Check(component, component.LnVaporPressure, "vapor pressure", t, findings, isNote: isTrace || isPermanentGas);
            if (model.HasEnthalpy)
                Check(component, component.IdealGasEnthalpy, "heat capacity", t, findings, isNote: isTrace);
        }
    }

    private static void Check(Component component, Correlation? correlation, string property, double t, Findings findings, bool isNote)
    {
        if (correlation is null || (t >= correlation.MinTemperature && t <= correlation.MaxTemperature))
            return;
        var limit = t < correlation.MinTemperature
            ? $"below its lower limit of {Dimension.Temperature.Format(correlation.MinTemperature)}"
            : $"above its upper limit of {Dimension.Temperature.Format(correlation.MaxTemperature)}";
        var message = $"the correlation for the {property} of {component.Name} is used {limit}";
        if (isNote)
            findings.Note(WarningCode.Extrapolated, message);
        else
            findings.Warn(WarningCode.Extrapolated, message);
    }

    private double? Average(ReadOnlySpan<double> x, double t, Func<Component, double, double?> property)
    {
        double? sum = 0;
        for (var i = 0; i < components.Length; i++)
        {
            if (x[i] != 0)
                sum += x[i] * property(components[i], t);
        }

        return sum;
    }
}
