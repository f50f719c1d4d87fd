namespace ProcessSim.Methods;

/// <summary>Linear least squares by modified Gram-Schmidt, which can leave out columns that add nothing new.</summary>
public static class LeastSquares
{
    /// <summary>The weights that bring a combination of the columns closest to the target.</summary>
    /// <param name="columns">In order of preference. They are overwritten.</param>
    /// <param name="target">Becomes what the combination leaves of it.</param>
    /// <param name="independence">A column gets no weight if earlier ones explain all but this share of it.</param>
    public static double[] Solve(double[][] columns, double[] target, double independence = 1e-12)
    {
        var count = columns.Length;
        var (r, weights) = (new double[count * count], new double[count]);
        for (var j = 0; j < count; j++)
        {
            var (column, before) = (columns[j], Vectors.Norm(columns[j]));
            for (var k = 0; k < j; k++)
            {
                if (r[(k * count) + k] > 0)
                    r[(k * count) + j] = Project(column, columns[k]);
            }

            var after = Vectors.Norm(column);
            if (!(after > independence * before))
                continue;
            r[(j * count) + j] = after;
            for (var i = 0; i < column.Length; i++)
                column[i] /= after;
            weights[j] = Project(target, column);
        }

        for (var j = count - 1; j >= 0; j--)
        {
            if (r[(j * count) + j] == 0)
                continue;
            for (var k = j + 1; k < count; k++)
                weights[j] -= r[(j * count) + k] * weights[k];
            weights[j] /= r[(j * count) + j];
        }

        return weights;
    }

    /// <summary>Takes from a vector its part along a unit vector, and returns that part's length.</summary>
    private static double Project(double[] vector, double[] unit)
    {
        var length = Vectors.Dot(vector, unit);
        Vectors.Subtract(vector, length, unit);
        return length;
    }
}
