using ProcessSim.Methods;

namespace ProcessSim.Properties;

[Plugin("Raoult's law: an ideal liquid under an ideal gas, with K = vapor pressure / pressure.")]
public sealed class AntoineRaoult : GammaPhiPackage
{
    protected override ActivityModel? CreateLiquid(IReadOnlyList<Component> components, Findings findings) =>
        ActivityModel.HasVaporPressures(components, findings) ? new IdealSolution(components) : null;

    private sealed class IdealSolution(IReadOnlyList<Component> components) : ActivityModel(components)
    {
        public override ModelKind Kind => ModelKind.Ideal;

        public override IReadOnlyList<PairSource> PairSources => field ??= PairNames.Describe(
            Components, (a, b) => new PairSource(a, b, PairBasis.Ideal, "Raoult's law"));

        public override void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result) => result.Clear();

        public override void DifferentiateActivity(
            double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles)
        {
            result.Clear();
            byTemperature.Clear();
            byMoles.Clear();
        }

        public override double ExcessHeatCapacity(double t, ReadOnlySpan<double> x) => 0;

        public override void Inspect(EquilibriumState state, Findings findings)
        {
            base.Inspect(state, findings);
            Suitability.Inspect(state, findings);
        }
    }
}
