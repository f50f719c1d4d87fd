namespace ProcessSim.Methods;

/// <summary>What an activity model has besides its liquid: K = γ f° / (φ P) takes a reference f° for each component, and a vapor.</summary>
/// <param name="components">The components.</param>
/// <param name="references">One for each component.</param>
/// <param name="vapor">Null for an ideal gas.</param>
internal sealed class GammaPhi(IReadOnlyList<Component> components, ReferenceState[] references, RealVapor? vapor)
{
    private readonly Component[] components = [.. components];

    public IReadOnlyList<Component> Components => components;

    public RealVapor? Vapor { get; } = vapor;

    public ReadOnlySpan<ReferenceState> References => references;

    public static GammaPhi Ideal(IReadOnlyList<Component> components)
    {
        var references = new ReferenceState[components.Count];
        for (var i = 0; i < references.Length; i++)
            references[i] = ReferenceState.Raoult(components[i]);
        return new GammaPhi(components, references, null);
    }

    public static GammaPhi Real(IReadOnlyList<Component> components)
    {
        var references = new ReferenceState[components.Count];
        for (var i = 0; i < references.Length; i++)
            references[i] = RealLiquid.Of(components[i]);
        return new GammaPhi(components, references, new RealVapor(components));
    }

    /// <summary>Turns ln γ into the liquid's ln φ, by adding ln(f° / P).</summary>
    public void AddReferences(double t, double p, Span<double> lnPhi, Span<double> byTemperature)
    {
        var lnP = Math.Log(p);
        for (var i = 0; i < references.Length; i++)
        {
            if (references[i].LnPressure is not { } lnPressure)
                continue;
            lnPhi[i] += lnPressure.At(t, out var slope) - lnP;
            if (!byTemperature.IsEmpty)
                byTemperature[i] += slope;
        }

        if (Vapor is not null)
            AddFactors(t, LiquidVolume.Effective(p), lnPhi, byTemperature);
    }

    /// <summary>Fills in the vapor's ln φ, and those of its derivatives for which there is room.</summary>
    public Residual OfVapor(
        double t, double p, ReadOnlySpan<double> y, Span<double> lnPhi, Span<double> byTemperature, Span<double> byMoles)
    {
        if (Vapor is not null)
            return Vapor.Evaluate(t, p, y, lnPhi, byTemperature, byMoles);
        lnPhi.Clear();
        byTemperature.Clear();
        byMoles.Clear();
        return default;
    }

    /// <summary>Turns the liquid's ln φ into ln K.</summary>
    public void SubtractVapor(double t, double p, ReadOnlySpan<double> y, Span<double> lnK, Span<double> byTemperature)
    {
        Span<double> lnPhi = stackalloc double[y.Length], slopes = stackalloc double[byTemperature.Length];
        OfVapor(t, p, y, lnPhi, slopes, []);
        Vectors.Subtract(lnK, 1, lnPhi);
        Vectors.Subtract(byTemperature, 1, slopes);
    }

    public double UnmixedLiquidEnthalpy(double t, double p, ReadOnlySpan<double> x)
    {
        double sum = 0, compressing = Vapor is null ? 0 : LiquidVolume.Effective(p);
        for (var i = 0; i < references.Length; i++)
        {
            if (x[i] != 0)
                sum += x[i] * ((components[i].IdealGasEnthalpy?.At(t) ?? double.NaN) - references[i].BelowIdealGas(t, compressing, out _));
        }

        return sum;
    }

    /// <summary>Expects the result to hold the derivatives of a liquid's ln γ, or of a vapor's ln φ.</summary>
    public void FillEnthalpies(Phase phase, double t, double p, ReadOnlySpan<double> x, double excessHeatCapacity, PhaseDerivatives result)
    {
        double enthalpy = 0, heatCapacity = excessHeatCapacity, compressing = Vapor is null ? 0 : LiquidVolume.Effective(p);
        for (var i = 0; i < references.Length; i++)
        {
            var partial = components[i].IdealGasEnthalpy!.At(t, out var slope);
            if (phase == Phase.Liquid)
                (partial, slope) = (partial - references[i].BelowIdealGas(t, compressing, out var heatSlope), slope - heatSlope);
            result.PartialEnthalpy[i] = partial -= PropertyModel.GasConstant * t * t * result.LnFugacityByTemperature[i];
            enthalpy += x[i] * partial;
            heatCapacity += x[i] * slope;
        }

        (result.Enthalpy, result.HeatCapacity) = (enthalpy, heatCapacity);
    }

    private void AddFactors(double t, double p, Span<double> lnPhi, Span<double> byTemperature)
    {
        var perT = 1 / t;
        for (var i = 0; i < references.Length; i++)
        {
            var (value, slope) = references[i].LnFactor(t, perT, p);
            lnPhi[i] += value;
            if (!byTemperature.IsEmpty)
                byTemperature[i] += slope;
        }
    }
}
