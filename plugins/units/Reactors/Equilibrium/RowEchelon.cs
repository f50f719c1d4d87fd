namespace ProcessSim.Units;

/// <summary>Gauss-Jordan reduction of a matrix of stoichiometric coefficients, with a choice of which columns become pivots.</summary>
internal static class RowEchelon
{
    /// <summary>Coefficients are small ratios, so anything below this is the rounding of a third.</summary>
    private const double Zero = 2e-5;

    /// <summary>
    /// Reduces in place. Row k then has 1 in the column of the kth pivot, where all others have 0. The rows past the last pivot
    /// followed from the others.
    /// </summary>
    /// <param name="rows">The last column holds no coefficient, and is only carried along.</param>
    /// <param name="columns">Those that may become pivots, in order of preference.</param>
    public static List<int> Reduce(double[][] rows, IReadOnlyList<int> columns)
    {
        List<int> pivots = [];
        foreach (var column in columns)
        {
            var (next, best) = (pivots.Count, pivots.Count);
            for (var k = next; k < rows.Length; k++)
                best = Math.Abs(rows[k][column]) > Math.Abs(rows[best][column]) ? k : best;
            if (best == rows.Length || rows[best][column] == 0)
                continue;
            (rows[next], rows[best]) = (rows[best], rows[next]);
            Eliminate(rows, rows[next], column);
            pivots.Add(column);
        }

        return pivots;
    }

    private static void Eliminate(double[][] rows, double[] pivot, int column)
    {
        var size = pivot[column];
        for (var i = 0; i < pivot.Length; i++)
            pivot[i] /= size;
        foreach (var row in rows)
        {
            var factor = row[column];
            for (var i = 0; i < row.Length && row != pivot && factor != 0; i++)
            {
                var rest = row[i] - (factor * pivot[i]);
                row[i] = i == row.Length - 1 || Math.Abs(rest) > Zero * Math.Abs(row[i]) ? rest : 0;
            }
        }
    }
}
