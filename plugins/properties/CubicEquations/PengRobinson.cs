using ProcessSim.Methods;

namespace ProcessSim.Properties;

[Plugin("The Peng-Robinson (1976) equation of state, for gases and hydrocarbons at any pressure.")]
public sealed class PengRobinson : CubicPackage
{
    private protected override string Name => "Peng-Robinson";

    private protected override PropertyModel Build(
        IReadOnlyList<Component> components, IReadOnlyList<BinaryPair> pairs, List<string> sources) =>
        CubicEquation.PengRobinson(components, pairs, sources);

    private protected override void AddDefaults(PairTable table)
    {
        using var csv = typeof(PengRobinson).Assembly.GetManifestResourceStream("peng-robinson.csv")!;
        table.AddBuiltIn(csv);
    }
}
