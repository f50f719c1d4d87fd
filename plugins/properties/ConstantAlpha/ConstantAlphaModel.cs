namespace ProcessSim.Properties;

/// <summary>
/// K = α K(reference). With no reference component that K is (T / 350 K)^20 whatever the pressure: a scale on which every
/// mixture boils at what looks like an ordinary temperature. A vapor has no enthalpy and a liquid minus the latent heat.
/// </summary>
internal sealed class ConstantAlphaModel : PropertyModel
{
    private const double ScaleTemperature = 350, ScalePower = 20;

    private readonly double[] lnAlphas;
    private readonly Component? reference;
    private readonly double? latentHeat;

    public ConstantAlphaModel(IReadOnlyList<Component> components, double[] alphas, Component? reference, double? latentHeat)
        : base(components)
    {
        var unity = reference is null ? Math.Sqrt(alphas.Min() * alphas.Max()) : alphas[reference.Index];
        lnAlphas = Array.ConvertAll(alphas, alpha => Math.Log(alpha / unity));
        (this.reference, this.latentHeat) = (reference, latentHeat);
    }

    public override ModelKind Kind => ModelKind.Ideal;

    public override bool HasTemperature => reference is not null;

    public override bool HasEnthalpy => latentHeat is not null;

    public override void LnFugacity(Phase phase, double t, double p, ReadOnlySpan<double> x, Span<double> result)
    {
        if (phase == Phase.Liquid)
            LnK(t, p, x, x, result, []);
        else
            result.Clear();
    }

    public override void LnK(
        double t, double p, ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result, Span<double> byTemperature)
    {
        var slope = ScalePower / t;
        var lnK = reference is null
            ? ScalePower * Math.Log(t / ScaleTemperature)
            : reference.LnVaporPressure!.At(t, out slope) - Math.Log(p);
        for (var i = 0; i < lnAlphas.Length; i++)
            result[i] = lnAlphas[i] + lnK;
        byTemperature.Fill(slope);
    }

    public override double Enthalpy(Phase phase, double t, double p, ReadOnlySpan<double> x) =>
        phase == Phase.Liquid ? -latentHeat.GetValueOrDefault() : 0;

    public override double? Entropy(Phase phase, double t, double p, ReadOnlySpan<double> x) => null;

    public override void Differentiate(Phase phase, double t, double p, ReadOnlySpan<double> x, PhaseDerivatives result)
    {
        if (phase == Phase.Liquid)
        {
            LnK(t, p, x, x, result.LnFugacity, result.LnFugacityByTemperature);
        }
        else
        {
            result.LnFugacity.Clear();
            result.LnFugacityByTemperature.Clear();
        }

        result.LnFugacityByMoles.Clear();
        (result.Enthalpy, result.HeatCapacity) = (Enthalpy(phase, t, p, x), 0);
        result.PartialEnthalpy.Fill(result.Enthalpy);
    }

    public override void Inspect(EquilibriumState state, Findings findings)
    {
        if (reference?.LnVaporPressure is { } curve
            && (state.Temperature < curve.MinTemperature || state.Temperature > curve.MaxTemperature))
            findings.Warn(WarningCode.Extrapolated, $"the vapor pressure of {reference} is used outside its correlation's range");
    }
}
