namespace ProcessSim.Methods;

/// <summary>
/// A root θ of Σ α z/(α - θ) = 1 - q. It is kept as its distance from the nearer α, because a trace component draws the root
/// closer to its α than a double can tell.
/// </summary>
internal readonly record struct UnderwoodRoot(double Pole, double Offset)
{
    private const int MaxIterations = 100;

    public double Value => Pole + Offset;

    /// <summary>α z/(α - θ).</summary>
    public double Term(double alpha, double z) => alpha * z / (alpha - Pole - Offset);

    /// <summary>The root below alpha[upper] and above the next one, for distinct alphas in falling order.</summary>
    public static UnderwoodRoot Below(int upper, ReadOnlySpan<double> alpha, ReadOnlySpan<double> z, double feedVapor)
    {
        // The sum rises from -∞ to +∞ between the two poles, so its sign halfway tells which one the root is nearer to.
        var half = (alpha[upper] - alpha[upper + 1]) / 2;
        var middle = new UnderwoodRoot(alpha[upper + 1], half);
        var sum = -feedVapor;
        for (var i = 0; i < alpha.Length; i++)
            sum += middle.Term(alpha[i], z[i]);
        return sum > 0 ? Near(upper + 1, half, alpha, z, feedVapor) : Near(upper, -half, alpha, z, feedVapor);
    }

    /// <summary>
    /// Each step keeps the pole's own term exact and takes the others as a straight line, which leaves a quadratic.
    /// </summary>
    private static UnderwoodRoot Near(
        int pole, double limit, ReadOnlySpan<double> alpha, ReadOnlySpan<double> z, double feedVapor)
    {
        double weight = alpha[pole] * z[pole], side = Math.Sign(limit);
        double inner = 0, outer = Math.Abs(limit), distance = outer;
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            double others = -feedVapor, slope = 0;
            for (var i = 0; i < alpha.Length; i++)
            {
                var inverse = i == pole ? 0 : 1 / (alpha[i] - alpha[pole] - (side * distance));
                others += alpha[i] * z[i] * inverse;
                slope += alpha[i] * z[i] * inverse * inverse;
            }

            (inner, outer) = side * others * distance > weight ? (inner, distance) : (distance, outer);
            var linear = (side * others) - (slope * distance);
            var root = Math.Sqrt((linear * linear) + (4 * slope * weight));
            var next = linear > 0 ? 2 * weight / (root + linear) : (root - linear) / (2 * slope);
            if (Math.Abs(next - distance) <= 1e-9 * distance)
                return new(alpha[pole], side * next);
            distance = next > inner && next < outer ? next : (inner + outer) / 2;
        }

        return new(alpha[pole], side * distance);
    }
}
