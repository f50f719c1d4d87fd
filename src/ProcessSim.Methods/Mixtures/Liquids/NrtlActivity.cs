namespace ProcessSim.Methods;

/// <summary>NRTL's numbers for components i and j: τ = a + b / T + e ln T, with T in K, and G = exp(-α τ).</summary>
/// <param name="Aij">The a of τ_ij.</param>
/// <param name="Bij">The b of τ_ij, in K.</param>
/// <param name="Aji">The a of τ_ji.</param>
/// <param name="Bji">The b of τ_ji, in K.</param>
/// <param name="Alpha">The non-randomness α.</param>
/// <param name="Eij">The e of τ_ij.</param>
/// <param name="Eji">The e of τ_ji.</param>
public sealed record NrtlParameters(double Aij, double Bij, double Aji, double Bji, double Alpha, double Eij = 0, double Eji = 0)
{
    /// <summary>The same pair, for its components in the other order.</summary>
    public NrtlParameters Swapped() => new(Aji, Bji, Aij, Bij, Alpha, Eji, Eij);
}

/// <summary>
/// Renon and Prausnitz's model. With G = exp(-α τ), S_j = Σ_k x_k G_kj, the mean m_j = Σ_k x_k τ_kj G_kj / S_j and
/// ε_ij = G_ij (τ_ij - m_j) / S_j, it is ln γ_i = m_i + Σ_j x_j ε_ij.
/// </summary>
/// <remarks>In the code a prime is a derivative by 1/T.</remarks>
public sealed class NrtlActivity : ILiquidActivity
{
    /// <summary>By columns: the terms of τ_kj stand at j × count + k.</summary>
    private readonly (double A, double B, double E, double Alpha)[] terms;
    private readonly bool hasLogarithms;

    /// <summary>A liquid of some components, in which any pair that is not listed has τ = 0.</summary>
    /// <param name="count">The number of components.</param>
    /// <param name="pairs">The positions of components i and j, and their parameters.</param>
    public NrtlActivity(int count, IEnumerable<(int I, int J, NrtlParameters Parameters)> pairs)
    {
        terms = new (double, double, double, double)[count * count];
        foreach (var (i, j, pair) in pairs)
        {
            terms[(j * count) + i] = (pair.Aij, pair.Bij, pair.Eij, pair.Alpha);
            terms[(i * count) + j] = (pair.Aji, pair.Bji, pair.Eji, pair.Alpha);
            hasLogarithms |= pair.Eij != 0 || pair.Eji != 0;
        }
    }

    /// <inheritdoc/>
    public void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result) => DifferentiateActivity(t, x, result, [], []);

    /// <inheritdoc/>
    public void DifferentiateActivity(
        double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles)
    {
        var n = x.Length;
        var at = (T: t, PerT: 1 / t, LnT: hasLogarithms ? Math.Log(t) : 0);
        Span<double> room = stackalloc double[3 * n];
        Span<double> g = room[..n], tau = room.Slice(n, n), epsilon = room[(2 * n)..];
        result.Clear();
        byTemperature.Clear();
        byMoles.Clear();
        for (var j = 0; j < n; j++)
        {
            var column = terms.AsSpan(j * n, n);
            var (mean, meanPrime, lnSumPrime) = Neighbours(column, at, x, g, tau);
            for (var i = 0; i < n; i++)
            {
                epsilon[i] = g[i] * (tau[i] - mean);
                result[i] += (i == j ? mean : 0) + (x[j] * epsilon[i]);
                if (byTemperature.IsEmpty)
                    continue;
                var tauPrime = column[i].B - (column[i].E * t);
                var epsilonPrime = (g[i] * (tauPrime - meanPrime)) - (epsilon[i] * ((column[i].Alpha * tauPrime) + lnSumPrime));
                byTemperature[i] -= ((i == j ? meanPrime : 0) + (x[j] * epsilonPrime)) * at.PerT * at.PerT;
            }

            if (!byMoles.IsEmpty)
                AddCompositionDerivatives(j, x[j], g, epsilon, byMoles);
        }
    }

    /// <summary>Cp = -R Σ x m'' / T², in J/(mol K).</summary>
    public double ExcessHeatCapacity(double t, ReadOnlySpan<double> x)
    {
        var n = x.Length;
        var at = (T: t, PerT: 1 / t, LnT: hasLogarithms ? Math.Log(t) : 0);
        Span<double> g = stackalloc double[n], tau = stackalloc double[n];
        double sum = 0;
        for (var j = 0; j < n; j++)
        {
            var column = terms.AsSpan(j * n, n);
            var (mean, meanPrime, _) = Neighbours(column, at, x, g, tau);
            for (var k = 0; k < n; k++)
            {
                var (_, b, e, alpha) = column[k];
                double tauPrime = b - (e * t), decay = alpha * tauPrime, spread = tau[k] - mean;
                var bySlope = decay * ((decay * spread) - (2 * (tauPrime - meanPrime)));
                var byCurvature = e * t * t * (1 - (alpha * spread));
                sum += x[j] * x[k] * g[k] * (bySlope + byCurvature);
            }
        }

        return -PropertyModel.GasConstant * sum / (t * t);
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

    /// <summary>Fills in G_kj / S_j and τ_kj around a molecule j, and returns m_j, its derivative and that of ln S_j.</summary>
    private static (double Mean, double MeanPrime, double LnSumPrime) Neighbours(
        ReadOnlySpan<(double A, double B, double E, double Alpha)> column, (double T, double PerT, double LnT) at,
        ReadOnlySpan<double> x, Span<double> g, Span<double> tau)
    {
        double sum = 0, sumPrime = 0, weighted = 0, weightedPrime = 0;
        for (var k = 0; k < column.Length; k++)
        {
            var (a, b, e, alpha) = column[k];
            double energy = tau[k] = a + (b * at.PerT) + (e * at.LnT), energyPrime = b - (e * at.T);
            var weight = x[k] * (g[k] = Exp(-alpha * energy));
            sum += weight;
            sumPrime -= weight * alpha * energyPrime;
            weighted += weight * energy;
            weightedPrime += weight * energyPrime * (1 - (alpha * energy));
        }

        var perSum = 1 / sum;
        for (var k = 0; k < g.Length; k++)
            g[k] *= perSum;
        return (weighted * perSum, (weightedPrime - (weighted * perSum * sumPrime)) * perSum, sumPrime * perSum);
    }

    /// <summary>An exponential that stays finite at the absurd temperatures that a search may try.</summary>
    private static double Exp(double power) => power == 0 ? 1 : Math.Exp(power > 100 ? 100 : power < -100 ? -100 : power);
}
