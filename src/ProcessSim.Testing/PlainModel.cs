namespace ProcessSim.Testing;

/// <summary>A model's fugacities and enthalpies alone, so that its K values and derivatives are those that follow from them.</summary>
internal sealed class PlainModel(PropertyModel model) : PropertyModel(model.Components)
{
    public override bool HasEnthalpy => model.HasEnthalpy;

    public override void LnFugacity(Phase phase, double t, double p, ReadOnlySpan<double> x, Span<double> result) =>
        model.LnFugacity(phase, t, p, x, result);

    public override double Enthalpy(Phase phase, double t, double p, ReadOnlySpan<double> x) => model.Enthalpy(phase, t, p, x);
}
