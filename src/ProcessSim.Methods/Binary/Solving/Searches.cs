namespace ProcessSim.Methods;

/// <summary>One-variable searches that start from a guess instead of a bracket.</summary>
internal static class Searches
{
    private const int MaxSecantSteps = 60;

    /// <summary>
    /// The root of a rising function, by doubling steps and then Brent's method; a bound, if the root is beyond it.
    /// </summary>
    public static double RisingRoot(
        Func<double, double> f, double start, double low, double high, double step = 1, double tolerance = 1e-13)
    {
        var a = Math.Clamp(start, low, high);
        for (var fa = f(a); fa != 0; step *= 2)
        {
            var b = Math.Clamp(fa > 0 ? a - step : a + step, low, high);
            if (b == a)
                break;
            var fb = f(b);
            if (fa > 0 != fb > 0)
                return Roots.Find(f, a, fa, b, fb, tolerance);
            (a, fa) = (b, fb);
        }

        return a;
    }

    /// <summary>
    /// The x that g maps to itself, by the secant method, or null if it is not found. The last call of g is at that x, so a
    /// caller may keep what g computed.
    /// </summary>
    public static double? FixedPoint(Func<double, double> g, double start, double tolerance)
    {
        double x = start, before = double.NaN, missBefore = double.NaN;
        for (var i = 0; i < MaxSecantSteps && double.IsFinite(x); i++)
        {
            var miss = g(x) - x;
            if (Math.Abs(miss) <= tolerance + (1e-14 * Math.Abs(x)))
                return x;
            var secant = miss * (x - before) / (missBefore - miss);
            (before, missBefore) = (x, miss);
            x += double.IsFinite(secant) && secant != 0 ? secant : miss;
        }

        return null;
    }
}
