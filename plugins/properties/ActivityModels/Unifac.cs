using ProcessSim.Methods;

namespace ProcessSim.Properties;

[Plugin("Modified UNIFAC (Dortmund, 2016), which predicts a liquid's activity from the groups of its molecules.")]
public sealed class Unifac : GammaPhiPackage
{
    protected override ActivityModel? CreateLiquid(IReadOnlyList<Component> components, Findings findings) =>
        UnifacModel.Create(components, findings);
}
