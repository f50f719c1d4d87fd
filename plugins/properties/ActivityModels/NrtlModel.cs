using ProcessSim.Methods;

namespace ProcessSim.Properties;

/// <summary>
/// Renon and Prausnitz's model. With G = exp(-α τ), S_j = Σ_k x_k G_kj, the mean e_j = Σ_k x_k τ_kj G_kj / S_j and
/// ε_ij = G_ij (τ_ij - e_j) / S_j, it is ln γ_i = e_i + Σ_j x_j ε_ij. A prime below is a derivative by 1/T.
/// </summary>
internal sealed class NrtlModel(
    IReadOnlyList<Component> components, Interactions tau, double[] alpha, BinaryPair[] estimates, IReadOnlyList<string> sources)
    : ActivityModel(components)
{
    /// <summary>A pair has a say in a state when both its mole fractions in the liquid pass this.</summary>
    private const double Significant = 0.01;

    private readonly double[] a = tau.A, b = tau.B;

    public override IReadOnlyList<string> Sources => sources;

    public override void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result) =>
        DifferentiateActivity(t, x, result, [], []);

    public override void DifferentiateActivity(
        double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles)
    {
        var n = x.Length;
        var perT = 1 / t;
        Span<double> room = stackalloc double[2 * n];
        Span<double> g = room[..n], epsilon = room[n..];
        result.Clear();
        byTemperature.Clear();
        byMoles.Clear();
        for (var j = 0; j < n; j++)
        {
            var (mean, meanPrime, lnSumPrime) = Neighbours(j, perT, x, g);
            for (int i = 0, ij = j; i < n; i++, ij += n)
            {
                epsilon[i] = g[i] * (a[ij] + (b[ij] * perT) - mean);
                result[i] += (i == j ? mean : 0) + (x[j] * epsilon[i]);
                if (byTemperature.IsEmpty)
                    continue;
                var epsilonPrime = (g[i] * (b[ij] - meanPrime)) - (epsilon[i] * ((alpha[ij] * b[ij]) + lnSumPrime));
                byTemperature[i] -= ((i == j ? meanPrime : 0) + (x[j] * epsilonPrime)) * perT * perT;
            }

            if (!byMoles.IsEmpty)
                AddCompositionDerivatives(j, x[j], g, epsilon, byMoles);
        }
    }

    /// <summary>Cp = -R Σ x e'' / T².</summary>
    public override double ExcessHeatCapacity(double t, ReadOnlySpan<double> x)
    {
        var n = x.Length;
        Span<double> g = stackalloc double[n];
        double sum = 0;
        for (var j = 0; j < n; j++)
        {
            var (mean, meanPrime, _) = Neighbours(j, 1 / t, x, g);
            for (int k = 0, kj = j; k < n; k++, kj += n)
            {
                var decay = alpha[kj] * b[kj];
                sum += x[j] * x[k] * g[k] * decay * ((decay * (a[kj] + (b[kj] / t) - mean)) - (2 * (b[kj] - meanPrime)));
            }
        }

        return -GasConstant * sum / (t * t);
    }

    public override void Inspect(EquilibriumState state, Findings findings)
    {
        base.Inspect(state, findings);
        foreach (var (first, second, values, _) in estimates)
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

    /// <summary>Adds column j's share of ∂ ln γ_i / ∂n_k = ε_ik + ε_ki - Σ_j x_j (G_ij ε_kj + G_kj ε_ij) / S_j.</summary>
    private static void AddCompositionDerivatives(
        int j, double xj, ReadOnlySpan<double> g, ReadOnlySpan<double> epsilon, Span<double> byMoles)
    {
        var n = g.Length;
        for (var i = 0; i < n; i++)
        {
            var row = byMoles.Slice(i * n, n);
            for (var k = 0; k < row.Length; k++)
                row[k] -= xj * ((g[i] * epsilon[k]) + (g[k] * epsilon[i]));
            row[j] += epsilon[i];
            byMoles[(j * n) + i] += epsilon[i];
        }
    }

    /// <summary>Fills in G_kj / S_j around a molecule j, and returns e_j, its derivative and that of ln S_j.</summary>
    private (double Mean, double MeanPrime, double LnSumPrime) Neighbours(
        int j, double perT, ReadOnlySpan<double> x, Span<double> g)
    {
        double sum = 0, sumPrime = 0, weighted = 0, weightedPrime = 0;
        for (int k = 0, kj = j; k < x.Length; k++, kj += x.Length)
        {
            var energy = a[kj] + (b[kj] * perT);
            var weight = x[k] * (g[k] = Interactions.Exp(-alpha[kj] * energy));
            sum += weight;
            sumPrime -= weight * alpha[kj] * b[kj];
            weighted += weight * energy;
            weightedPrime += weight * b[kj] * (1 - (alpha[kj] * energy));
        }

        var perSum = 1 / sum;
        for (var k = 0; k < g.Length; k++)
            g[k] *= perSum;
        return (weighted * perSum, (weightedPrime - (weighted * perSum * sumPrime)) * perSum, sumPrime * perSum);
    }
}
