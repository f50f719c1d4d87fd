namespace ProcessSim.Methods.Stages;

/// <summary>The slowest mode of a linearised column, by inverse iteration.</summary>
internal static class SlowestMode
{
    private const int MostIterations = 2000;
    private const double Tolerance = 1e-7;

    /// <summary>Its time constant in s: negative if the mode grows, null if none was found.</summary>
    public static double? TimeConstant(LinearColumn column, CancellationToken cancellation)
    {
        // Any start will do that has no pattern which a mode could be blind to.
        var z = column.Relax([.. Enumerable.Range(1, column.Length).Select(k => 1 + Math.Sin(k * (double)k))]);
        var before = double.NaN;
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            var norm = Math.Sqrt(Vectors.Dot(z, z));
            if (!(norm > 0 && double.IsFinite(norm)))
                return null;
            z = Array.ConvertAll(z, value => value / norm);
            var once = column.Relax(z);
            var twice = column.Relax(once);
            var estimate = Estimate(z, once, twice);
            if (Math.Abs(estimate - before) <= Tolerance * Math.Abs(estimate))
                return estimate;
            (before, z) = (estimate, twice);
        }

        return null;
    }

    /// <summary>
    /// Fits twice = a once + b z. The roots of μ² = a μ + b are the two slowest time constants, so that a close or an
    /// oscillating pair is no obstacle.
    /// </summary>
    private static double Estimate(double[] z, double[] once, double[] twice)
    {
        var ratio = Vectors.Dot(z, once);
        double[] across = [.. once.Select((value, k) => value - (ratio * z[k]))];
        var spread = Vectors.Dot(across, across);
        if (spread < 1e-14 * ratio * ratio)
            return ratio;
        var a = Vectors.Dot(across, twice) / spread;
        var b = Vectors.Dot(z, twice) - (a * ratio);
        var discriminant = (a * a) + (4 * b);
        return discriminant >= 0 ? (a + Math.CopySign(Math.Sqrt(discriminant), a)) / 2 : -2 * b / a;
    }
}
