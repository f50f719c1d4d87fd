namespace ProcessSim.Methods;

/// <summary>The outcome of a least-squares fit.</summary>
/// <param name="HasConverged">False if it ran out of steps, or the residuals have no value at the start.</param>
/// <param name="SumOfSquares">Of the residuals at the best point.</param>
/// <param name="Covariance">
/// (JᵀJ)⁻¹ by rows: the parameters' covariance if each residual has a variance of one. Null if the data do not fix them all.
/// </param>
public sealed record LeastSquaresFit(bool HasConverged, double SumOfSquares, IReadOnlyList<double>? Covariance);

/// <summary>Nonlinear least squares: each step solves (JᵀJ + λ diag JᵀJ) δ = -Jᵀr, and λ grows until the step gains.</summary>
public static class LevenbergMarquardt
{
    private const double FirstDamping = 1e-3, LeastDamping = 1e-12, MostDamping = 1e10;

    /// <summary>A parameter is not fixed by the data if the others inflate its variance by more than this.</summary>
    private const double MostInflation = 1e12;

    /// <summary>Finds the parameters with the least sum of squared residuals, with slopes by finite differences.</summary>
    /// <param name="residuals">Each already divided by its uncertainty.</param>
    /// <param name="count">The number of residuals.</param>
    /// <param name="parameters">The start, and then the best that were found.</param>
    /// <param name="options">The limits, or null for the usual ones.</param>
    public static LeastSquaresFit Fit(Residuals residuals, int count, Span<double> parameters, NewtonOptions? options = null)
    {
        options ??= NewtonOptions.Default;
        var system = new DenseSystem(residuals, count, parameters, options);
        var n = parameters.Length;
        double[] normal = new double[n * n], downhill = new double[n];
        double best = system.Norm, damping = FirstDamping;
        if (!double.IsFinite(best))
            return new(false, double.NaN, null);

        var hasConverged = false;
        for (var iteration = 0; iteration < options.MaxIterations && !hasConverged; iteration++)
        {
            NormalEquations(system, normal, downhill);
            while (damping < MostDamping && !(TryStep(system, normal, downhill, damping, options) && system.Norm < best))
                damping *= 10;
            if (damping >= MostDamping)
                return new(true, best * best, Invert(normal, n));

            // A heavily damped step gains little because it is short, not because the least is near.
            hasConverged = damping <= FirstDamping && best - system.Norm <= options.Tolerance * best / 2;
            (best, damping) = (system.Norm, Math.Max(damping / 10, LeastDamping));
            system.X.CopyTo(parameters);
        }

        return new(hasConverged, best * best, Invert(normal, n));
    }

    private static void NormalEquations(DenseSystem system, Span<double> normal, Span<double> downhill)
    {
        var columns = system.Linearize();
        var n = columns.Length;
        for (var i = 0; i < n; i++)
        {
            downhill[i] = -Vectors.Dot(columns[i], system.Values);
            for (var j = 0; j <= i; j++)
                normal[(i * n) + j] = normal[(j * n) + i] = Vectors.Dot(columns[i], columns[j]);
        }
    }

    private static bool TryStep(DenseSystem system, double[] normal, double[] downhill, double damping, NewtonOptions options)
    {
        var n = downhill.Length;
        double[] matrix = [.. normal], step = [.. downhill];
        for (var i = 0; i < n; i++)
        {
            matrix[(i * n) + i] *= 1 + damping;
            if (matrix[(i * n) + i] > 0 && !options.Blocks(i, system.Origin[i], downhill[i]))
                continue;
            matrix.AsSpan(i * n, n).Clear();
            (matrix[(i * n) + i], step[i]) = (1, 0);
        }

        return DenseLu.TrySolve(matrix, step) && system.TryStep(step, Math.Min(1, options.MaxStep / Vectors.MaxNorm(step)));
    }

    private static double[]? Invert(double[] normal, int n)
    {
        double[] factors = [.. normal], inverse = new double[n * n];
        if (!DenseLu.TryFactorPositive(factors, n))
            return null;
        for (var i = 0; i < n; i++)
        {
            inverse[(i * n) + i] = 1;
            DenseLu.Solve(factors, [], inverse.AsSpan(i * n, n));
            if (!(inverse[(i * n) + i] * normal[(i * n) + i] < MostInflation))
                return null;
        }

        return inverse;
    }
}
