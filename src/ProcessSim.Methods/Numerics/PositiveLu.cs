using System.Numerics;

namespace ProcessSim.Methods;

/// <summary>
/// Gaussian elimination of a small matrix, stored by rows, without exchanging rows. That every pivot is positive tells that
/// a symmetric matrix is positive definite; one that is slightly unsymmetric is still solved exactly.
/// </summary>
internal static class PositiveLu
{
    /// <summary>Factors in place; false at the first pivot that is not positive.</summary>
    public static bool TryFactor(Span<double> matrix, int n)
    {
        for (var k = 0; k < n; k++)
        {
            var pivot = matrix[(k * n) + k];
            if (!(pivot > 0))
                return false;
            var inverse = matrix[(k * n) + k] = 1 / pivot;
            var rest = matrix.Slice((k * n) + k + 1, n - k - 1);
            for (var i = k + 1; i < n; i++)
                Subtract(matrix.Slice((i * n) + k + 1, rest.Length), matrix[(i * n) + k] *= inverse, rest);
        }

        return true;
    }

    /// <summary>Replaces a right-hand side by the solution.</summary>
    public static void Solve(ReadOnlySpan<double> factors, Span<double> b)
    {
        var n = b.Length;
        for (var i = 1; i < n; i++)
            b[i] -= Dot(factors.Slice(i * n, i), b);
        for (var i = n - 1; i >= 0; i--)
            b[i] = (b[i] - Dot(factors.Slice((i * n) + i + 1, n - i - 1), b[(i + 1)..])) * factors[(i * n) + i];
    }

    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (var i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    private static void Subtract(Span<double> row, double factor, ReadOnlySpan<double> other)
    {
        var j = 0;
        for (; j <= row.Length - Vector<double>.Count; j += Vector<double>.Count)
            (new Vector<double>(row[j..]) - (factor * new Vector<double>(other[j..]))).CopyTo(row[j..]);
        for (; j < row.Length; j++)
            row[j] -= factor * other[j];
    }
}
