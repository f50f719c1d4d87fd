using ProcessSim.Methods;

namespace ProcessSim.Properties;

[Plugin("The Peng-Robinson (1976) equation of state, for gases and hydrocarbons at any pressure.")]
public sealed class PengRobinson : CubicPackage
{
    private protected override CubicForm Form { get; } = new(
        "Peng-Robinson",
        Delta1: 1 + Math.Sqrt(2),
        Delta2: 1 - Math.Sqrt(2),
        OmegaA: 0.4572355289213822,
        OmegaB: 0.07779607390388846,
        Kappa: omega => 0.37464 + (1.54226 * omega) - (0.26992 * omega * omega));

    private protected override void AddDefaults(PairTable table)
    {
        using var csv = typeof(PengRobinson).Assembly.GetManifestResourceStream("peng-robinson.csv")!;
        table.AddBuiltIn(csv);
    }
}
