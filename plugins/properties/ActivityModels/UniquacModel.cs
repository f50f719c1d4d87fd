using ProcessSim.Methods;

namespace ProcessSim.Properties;

/// <summary>
/// Abrams and Prausnitz's model: Wilson's form on area fractions, with Λ_ij = τ_ji, plus a part for size and shape. With
/// J = r / Σ x r and L = q / Σ x q that part is ln γ = 1 - J + ln J - 5 q (1 - J/L + ln(J/L)).
/// </summary>
internal sealed class UniquacModel(
    IReadOnlyList<Component> components, Interactions lnLambda, double[] volumes, double[] areas, Provenance provenance)
    : LocalCompositionModel(components, lnLambda, areas, provenance)
{
    private const double HalfCoordination = 5;

    public override bool CanSplitLiquid => true;

    public override void DifferentiateActivity(
        double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles)
    {
        base.DifferentiateActivity(t, x, result, byTemperature, byMoles);
        var n = x.Length;
        double volume = Vectors.Dot(x, volumes), area = Vectors.Dot(x, Areas);
        for (var i = 0; i < n; i++)
        {
            double j = volumes[i] / volume, l = Areas[i] / area;
            result[i] += 1 - j + Math.Log(j) - (HalfCoordination * Areas[i] * (1 - (j / l) + Math.Log(j / l)));
            for (var k = 0; k < n && !byMoles.IsEmpty; k++)
            {
                double otherJ = volumes[k] / volume, otherL = Areas[k] / area;
                byMoles[(i * n) + k] += ((1 - j) * (1 - otherJ)) - (HalfCoordination * area * (l - j) * (otherL - otherJ));
            }
        }
    }
}
