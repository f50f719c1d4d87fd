namespace ProcessSim.Properties;

[Plugin("The Soave-Redlich-Kwong (1972) equation of state, for gases and hydrocarbons at any pressure.")]
public sealed class SoaveRedlichKwong : CubicPackage
{
    private protected override CubicForm Form { get; } = new(
        "Soave-Redlich-Kwong",
        Delta1: 1,
        Delta2: 0,
        OmegaA: 0.4274802335403414,
        OmegaB: 0.08664034996495772,
        Kappa: omega => 0.480 + (1.574 * omega) - (0.176 * omega * omega));
}
