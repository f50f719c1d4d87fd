using ProcessSim.Methods;

namespace ProcessSim.Properties;

/// <summary>An NRTL liquid, which knows the ranges of its built-in pairs.</summary>
internal sealed class NrtlModel(IReadOnlyList<Component> components, NrtlActivity liquid, List<BinaryPair> builtIn, Provenance provenance)
    : PairModel(components, provenance)
{
    /// <summary>A pair has a say in a state when both its mole fractions in the liquid pass this.</summary>
    private const double Significant = 0.01;

    public override void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result) => liquid.LnActivity(t, x, result);

    public override void DifferentiateActivity(
        double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles) =>
        liquid.DifferentiateActivity(t, x, result, byTemperature, byMoles);

    public override double ExcessHeatCapacity(double t, ReadOnlySpan<double> x) => liquid.ExcessHeatCapacity(t, x);

    public override void Inspect(EquilibriumState state, Findings findings)
    {
        base.Inspect(state, findings);
        foreach (var (first, second, values, _) in builtIn)
        {
            var (low, high) = (values[5], values[6]);
            if (state.IsSaturated && Math.Min(state.X[first.Index], state.X[second.Index]) > Significant
                && (state.Temperature < low || state.Temperature > high))
            {
                findings.Warn(
                    WarningCode.Extrapolated,
                    $"the NRTL parameters of {first} with {second} are used outside their range of "
                        + $"{Dimension.Temperature.Format(low)} to {Dimension.Temperature.Format(high)}");
            }
        }
    }
}
