namespace ProcessSim.Methods;

/// <summary>An activity model put together from a liquid and the other parts. What is no part of K or H comes from its origin.</summary>
internal class ComposedModel(ActivityModel origin, ILiquidActivity liquid, GammaPhi parts) : ActivityModel(parts.Components, parts)
{
    public override IReadOnlyList<string> Sources => origin.Sources;

    public override IReadOnlyList<PairSource> PairSources => origin.PairSources;

    public override ModelChoice? Choice => origin.Choice;

    public override bool CanSplitLiquid => liquid != origin || origin.CanSplitLiquid;

    public override bool HasEnthalpy { get; } = origin.HasEnthalpy && parts.Components.All(c => c.IdealGasEnthalpy is not null);

    public override void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result) => liquid.LnActivity(t, x, result);

    public override void DifferentiateActivity(
        double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles) =>
        liquid.DifferentiateActivity(t, x, result, byTemperature, byMoles);

    public override double ExcessHeatCapacity(double t, ReadOnlySpan<double> x) => liquid.ExcessHeatCapacity(t, x);

    public override double? Density(Phase phase, double t, double p, ReadOnlySpan<double> x) =>
        phase == Phase.Vapor && Parts.Vapor is { } vapor
            ? p / (vapor.Compressibility(t, p, x) * GasConstant * t)
            : origin.Density(phase, t, p, x);

    public override double? LiquidViscosity(double t, ReadOnlySpan<double> x) => origin.LiquidViscosity(t, x);

    public override double? SurfaceTension(double t, ReadOnlySpan<double> x) => origin.SurfaceTension(t, x);

    public override void Inspect(EquilibriumState state, Findings findings) => origin.Inspect(state, findings);
}
