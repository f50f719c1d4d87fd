namespace ProcessSim.Methods;

/// <summary>A pure component or an azeotrope, with the directions in which residue curves leave it.</summary>
/// <param name="State">Its bubble point.</param>
/// <param name="Members">The components that it holds.</param>
/// <param name="Leaving">The number of directions among its own components in which the curves leave.</param>
/// <param name="LeavesToward">For each other component, whether the curves leave toward it: whether its K at a trace is below one.</param>
internal sealed record Stationary(EquilibriumState State, Component[] Members, int Leaving, Dictionary<Component, bool> LeavesToward)
{
    public NodeKind Kind
    {
        get
        {
            var leaving = Leaving + LeavesToward.Count(other => other.Value);
            return leaving == Members.Length - 1 + LeavesToward.Count ? NodeKind.UnstableNode
                : leaving == 0 ? NodeKind.StableNode
                : NodeKind.Saddle;
        }
    }

    /// <summary>
    /// Zharov and Serafimov's rule for the points of n components: Σ 2^k (±1) = 1 - (-1)^n, where a point of k components counts as
    /// negative if the curves arrive at it in an odd number of directions.
    /// </summary>
    public static bool ObeyTheRule(IEnumerable<Stationary> points, Component[] components) =>
        points.Sum(point => point.Index(components) << point.Members.Length) == (components.Length % 2 == 1 ? 2 : 0);

    /// <summary>
    /// How many eigenvalues of a matrix are positive, or null if one is all but zero. They are all real here, so that Descartes's rule
    /// counts them: it is the number of changes of sign in the characteristic polynomial, which Faddeev's recursion gives.
    /// </summary>
    public static int? PositiveEigenvalues(double[] matrix, int size)
    {
        double[] power = [.. matrix];
        var (changes, previous) = (0, 1.0);
        for (var k = 1; k <= size; k++)
        {
            var coefficient = -Enumerable.Range(0, size).Sum(i => power[(i * size) + i]) / k;
            changes += coefficient > 0 != previous > 0 ? 1 : 0;
            previous = coefficient;
            for (var i = 0; i < size; i++)
                power[(i * size) + i] += coefficient;
            power = Multiply(matrix, power, size);
        }

        return Math.Abs(previous) > 1e-8 ? changes : null;
    }

    private static double[] Multiply(double[] a, double[] b, int size)
    {
        var product = new double[a.Length];
        for (var i = 0; i < size; i++)
        {
            for (var k = 0; k < size; k++)
                Vectors.Subtract(product.AsSpan(i * size, size), -a[(i * size) + k], b.AsSpan(k * size, size));
        }

        return product;
    }

    private int Index(Component[] components)
    {
        var arriving = Members.Length - 1 - Leaving + components.Count(other => LeavesToward.TryGetValue(other, out var leaves) && !leaves);
        return arriving % 2 == 0 ? 1 : -1;
    }
}
