namespace ProcessSim.Methods;

/// <summary>Gaussian elimination of a square matrix that is stored by rows. It allocates nothing.</summary>
public static class DenseLu
{
    /// <summary>Replaces a right-hand side by the solution, and uses up the matrix. False if that is singular.</summary>
    public static bool TrySolve(Span<double> matrix, Span<double> b)
    {
        Span<int> pivots = stackalloc int[b.Length];
        if (!TryFactor(matrix, pivots))
            return false;
        Solve(matrix, pivots, b);
        return true;
    }

    /// <summary>Factors in place with row exchanges, which go to <paramref name="pivots"/>. False if the matrix is singular.</summary>
    public static bool TryFactor(Span<double> matrix, Span<int> pivots)
    {
        var n = pivots.Length;
        for (var k = 0; k < n; k++)
        {
            var best = k;
            for (var i = k + 1; i < n; i++)
                best = Math.Abs(matrix[(i * n) + k]) > Math.Abs(matrix[(best * n) + k]) ? i : best;
            pivots[k] = best;
            for (var j = 0; j < n && best != k; j++)
                (matrix[(k * n) + j], matrix[(best * n) + j]) = (matrix[(best * n) + j], matrix[(k * n) + j]);
            if (matrix[(k * n) + k] == 0 || !double.IsFinite(matrix[(k * n) + k]))
                return false;
            Eliminate(matrix, n, k);
        }

        return true;
    }

    /// <summary>Replaces a right-hand side by the solution, from what <see cref="TryFactor"/> left.</summary>
    public static void Solve(ReadOnlySpan<double> factors, ReadOnlySpan<int> pivots, Span<double> b)
    {
        var n = b.Length;
        for (var k = 0; k < pivots.Length; k++)
            (b[k], b[pivots[k]]) = (b[pivots[k]], b[k]);
        for (var i = 1; i < n; i++)
            b[i] -= Vectors.Dot(factors.Slice(i * n, i), b);
        for (var i = n - 1; i >= 0; i--)
            b[i] = (b[i] - Vectors.Dot(factors.Slice((i * n) + i + 1, n - i - 1), b[(i + 1)..])) * factors[(i * n) + i];
    }

    /// <summary>
    /// Factors with no row exchanges, to be solved with no pivots. It fails unless every pivot is positive, which for a
    /// symmetric matrix tells whether it is positive definite.
    /// </summary>
    internal static bool TryFactorPositive(Span<double> matrix, int n)
    {
        for (var k = 0; k < n; k++)
        {
            if (!(matrix[(k * n) + k] > 0))
                return false;
            Eliminate(matrix, n, k);
        }

        return true;
    }

    /// <summary>Clears column k below the diagonal. The multipliers take its place, and the pivot is kept as its inverse.</summary>
    private static void Eliminate(Span<double> matrix, int n, int k)
    {
        var inverse = matrix[(k * n) + k] = 1 / matrix[(k * n) + k];
        var rest = matrix.Slice((k * n) + k + 1, n - k - 1);
        for (var i = k + 1; i < n; i++)
            Vectors.Subtract(matrix.Slice((i * n) + k + 1, rest.Length), matrix[(i * n) + k] *= inverse, rest);
    }
}
