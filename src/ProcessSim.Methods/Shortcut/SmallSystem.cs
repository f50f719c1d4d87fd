namespace ProcessSim.Methods;

/// <summary>Gauss-Jordan elimination with row exchanges, for the handful of equations that Underwood's method leaves.</summary>
internal static class SmallSystem
{
    /// <summary>Replaces the right-hand side by the solution. The matrix, stored by rows, is used up.</summary>
    public static void Solve(Span<double> matrix, Span<double> values)
    {
        var n = values.Length;
        for (var k = 0; k < n; k++)
        {
            var pivot = k;
            for (var i = k + 1; i < n; i++)
                pivot = Math.Abs(matrix[(i * n) + k]) > Math.Abs(matrix[(pivot * n) + k]) ? i : pivot;
            (values[k], values[pivot]) = (values[pivot], values[k]);
            for (var j = k; j < n; j++)
                (matrix[(k * n) + j], matrix[(pivot * n) + j]) = (matrix[(pivot * n) + j], matrix[(k * n) + j]);

            for (var i = 0; i < n; i++)
            {
                var factor = i == k ? 0 : matrix[(i * n) + k] / matrix[(k * n) + k];
                values[i] -= factor * values[k];
                for (var j = k + 1; j < n; j++)
                    matrix[(i * n) + j] -= factor * matrix[(k * n) + j];
            }
        }

        for (var i = 0; i < n; i++)
            values[i] /= matrix[(i * n) + i];
    }
}
