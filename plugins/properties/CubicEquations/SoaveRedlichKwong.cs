using ProcessSim.Methods;

namespace ProcessSim.Properties;

[Plugin("The Soave-Redlich-Kwong (1972) equation of state, for gases and hydrocarbons at any pressure.")]
public sealed class SoaveRedlichKwong : CubicPackage
{
    private protected override string Name => "Soave-Redlich-Kwong";

    private protected override PropertyModel Build(
        IReadOnlyList<Component> components, IReadOnlyList<BinaryPair> pairs, List<string> sources) =>
        CubicEquation.SoaveRedlichKwong(components, pairs, sources);
}
