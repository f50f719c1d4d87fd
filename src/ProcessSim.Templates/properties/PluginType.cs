using ProcessSim.Methods;
using ProcessSim.Sdk;

[Plugin("A liquid in which every unlike pair has the same energy (Margules), under an ideal gas.")]
public sealed class PluginType : PropertyPackage
{
    [Setting("The energy w of an unlike pair. Zero gives Raoult's law.", Dimension.MolarEnergy)]
    public double Energy { get; init; }

    public override PropertyModel? Create(IReadOnlyList<Component> components, Findings findings) =>
        ActivityModel.HasVaporPressures(components, findings) ? new Liquid(components, Energy) : null;

    private sealed class Liquid(IReadOnlyList<Component> components, double w) : ActivityModel(components)
    {
        // From the excess Gibbs energy w (1 - Σ x²)/2. For two components, RT ln γ1 = w x2².
        public override void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result)
        {
            double squares = 0;
            foreach (var fraction in x)
                squares += fraction * fraction;
            for (var i = 0; i < x.Length; i++)
                result[i] = w / (GasConstant * t) * (((1 + squares) / 2) - x[i]);
        }
    }
}
