namespace ProcessSim.Methods;

/// <summary>
/// A model may pass through a measured tie line and yet prefer some other liquid, which a flash would then find. Such a liquid lies
/// below the tangent plane that the two ends share.
/// </summary>
internal static class ThirdLiquid
{
    /// <summary>A composition that differs from an end by less than this in every fraction belongs to that end.</summary>
    private const double Apart = 0.2;

    private const int Steps = 10;

    private static readonly double[][] Binary = [.. Enumerable.Range(0, Steps)
        .Select(i => new[] { (i + 0.5) / Steps, 1 - ((i + 0.5) / Steps) })];

    private static readonly double[][] Ternary =
    [
        .. from i in Enumerable.Range(0, Steps)
           from j in Enumerable.Range(0, Steps - i)
           select new[] { (i + (1 / 3.0)) / Steps, (j + (1 / 3.0)) / Steps, (Steps - i - j - (2 / 3.0)) / Steps },
    ];

    /// <summary>
    /// The point of a grid that lies lowest over the plane, away from both ends. Null for a short tie line, which has no room.
    /// </summary>
    public static double[]? Likeliest(ILiquidActivity liquid, double t, double[] ends)
    {
        var n = ends.Length / 2;
        if (Distance(ends.AsSpan(0, n), ends.AsSpan(n)) < 2.5 * Apart)
            return null;
        bool IsApart(double[] x) => Distance(x, ends.AsSpan(0, n)) > Apart && Distance(x, ends.AsSpan(n)) > Apart;
        return (n == 2 ? Binary : Ternary).Where(IsApart).MinBy(x => Height(liquid, t, ends, x));
    }

    /// <summary>The tangent plane distance Σ x (ln(x γ) - ln(x' γ')), where x' is the first end.</summary>
    public static double Height(ILiquidActivity liquid, double t, ReadOnlySpan<double> ends, ReadOnlySpan<double> x)
    {
        Span<double> atEnd = stackalloc double[x.Length], here = stackalloc double[x.Length];
        liquid.LnActivity(t, ends[..x.Length], atEnd);
        liquid.LnActivity(t, x, here);
        double sum = 0;
        for (var i = 0; i < x.Length; i++)
            sum += x[i] * (Math.Log(x[i] / ends[i]) + here[i] - atEnd[i]);
        return sum;
    }

    private static double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double most = 0;
        for (var i = 0; i < a.Length; i++)
            most = Math.Max(most, Math.Abs(a[i] - b[i]));
        return most;
    }
}
