using ProcessSim.Methods;

namespace ProcessSim.Properties;

/// <summary>
/// Wilson's model, which with areas q other than one is UNIQUAC's residual part. With the area fractions θ, Λ = exp(a + b/T)
/// and S_k = Σ_j θ_j Λ_kj, it is ln γ_i = q_i (1 - ln S_i - Σ_k θ_k Λ_ki / S_k). A prime below is a derivative by 1/T.
/// </summary>
internal class LocalCompositionModel(
    IReadOnlyList<Component> components, Interactions lnLambda, double[] areas, Provenance provenance)
    : PairModel(components, provenance)
{
    private readonly double[] a = lnLambda.A, b = lnLambda.B;

    /// <summary>Wilson's Gibbs energy is convex, whatever its parameters.</summary>
    public override bool CanSplitLiquid => false;

    protected ReadOnlySpan<double> Areas => areas;

    public override void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result) =>
        DifferentiateActivity(t, x, result, [], []);

    public override void DifferentiateActivity(
        double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles)
    {
        var n = x.Length;
        Span<double> share = stackalloc double[n];
        var perArea = 1 / Vectors.Dot(x, areas);
        areas.CopyTo(result);
        byTemperature.Clear();
        byMoles.Clear();
        for (var k = 0; k < n; k++)
        {
            var (sum, lnSumPrime) = Neighbours(k, t, x, perArea, share);
            var theta = x[k] * areas[k] * perArea;
            result[k] -= areas[k] * Math.Log(sum);
            for (var i = 0; i < n; i++)
                result[i] -= theta * share[i];
            for (var i = 0; i < byTemperature.Length; i++)
                byTemperature[i] += theta * share[i] * (b[(k * n) + i] - lnSumPrime) / (t * t);
            if (!byTemperature.IsEmpty)
                byTemperature[k] += areas[k] * lnSumPrime / (t * t);
            if (!byMoles.IsEmpty)
                AddCompositionDerivatives(k, theta, perArea, share, byMoles);
        }
    }

    /// <summary>Cp = R Σ x q (ln S)'' / T², where (ln S)'' is the variance of b among a molecule's neighbours.</summary>
    public override double ExcessHeatCapacity(double t, ReadOnlySpan<double> x)
    {
        var n = x.Length;
        Span<double> share = stackalloc double[n];
        double total = 0, perArea = 1 / Vectors.Dot(x, areas);
        for (var k = 0; k < n; k++)
        {
            var (_, mean) = Neighbours(k, t, x, perArea, share);
            for (var j = 0; j < n; j++)
                total += x[k] * areas[k] * x[j] * share[j] * (b[(k * n) + j] - mean) * (b[(k * n) + j] - mean);
        }

        return GasConstant * total * perArea / (t * t);
    }

    /// <summary>
    /// Adds row k's share of ∂ ln γ_i / ∂n_j = q_i q_j (1 - Λ_ij/S_i - Λ_ji/S_j + Σ_k θ_k Λ_ki Λ_kj / S_k²) / Σ x q.
    /// </summary>
    private void AddCompositionDerivatives(int k, double theta, double perArea, ReadOnlySpan<double> share, Span<double> byMoles)
    {
        var n = share.Length;
        for (var i = 0; i < n; i++)
        {
            var row = byMoles.Slice(i * n, n);
            for (var j = 0; j < row.Length; j++)
                row[j] += theta * share[i] * share[j] * perArea;
            row[k] -= areas[k] * share[i] * perArea;
            byMoles[(k * n) + i] += areas[k] * (areas[i] - share[i]) * perArea;
        }
    }

    /// <summary>Fills in q_j Λ_kj / S_k around a molecule k, and returns S_k and the derivative of its logarithm.</summary>
    private (double Sum, double LnSumPrime) Neighbours(
        int k, double t, ReadOnlySpan<double> x, double perArea, Span<double> share)
    {
        double sum = 0, sumPrime = 0;
        for (int j = 0, kj = k * x.Length; j < x.Length; j++, kj++)
        {
            var weight = x[j] * perArea * (share[j] = areas[j] * Interactions.Exp(a[kj] + (b[kj] / t)));
            sum += weight;
            sumPrime += weight * b[kj];
        }

        for (var j = 0; j < share.Length; j++)
            share[j] /= sum;
        return (sum, sumPrime / sum);
    }
}
