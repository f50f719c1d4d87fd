namespace ProcessSim.Methods;

/// <summary>What follows from a liquid's activity coefficients alone.</summary>
internal static class Excess
{
    private const double Step = 1e-5;

    /// <summary>H = -R T² Σ x ∂ ln γ / ∂T, in J/mol.</summary>
    public static double Enthalpy(ILiquidActivity liquid, double t, ReadOnlySpan<double> x)
    {
        Span<double> room = stackalloc double[2 * x.Length];
        liquid.DifferentiateActivity(t, x, room[..x.Length], room[x.Length..], []);
        return -PropertyModel.GasConstant * t * t * Vectors.Dot(x, room[x.Length..]);
    }

    public static double HeatCapacity(ILiquidActivity liquid, double t, ReadOnlySpan<double> x) =>
        (Enthalpy(liquid, t * 1.0001, x) - Enthalpy(liquid, t * 0.9999, x)) / (0.0002 * t);

    public static void Differentiate(
        ILiquidActivity liquid, double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles)
    {
        var n = x.Length;
        Span<double> near = stackalloc double[n], far = stackalloc double[n], shifted = stackalloc double[n];
        liquid.LnActivity(t, x, result);
        liquid.LnActivity(t * (1 + (10 * Step)), x, far);
        liquid.LnActivity(t * (1 - (10 * Step)), x, near);
        for (var i = 0; i < n; i++)
            byTemperature[i] = (far[i] - near[i]) / (20 * Step * t);

        // One-sided in composition, because a fraction may be zero.
        for (var j = 0; j < n && !byMoles.IsEmpty; j++)
        {
            liquid.LnActivity(t, Add(x, j, Step, shifted), near);
            liquid.LnActivity(t, Add(x, j, 2 * Step, shifted), far);
            for (var i = 0; i < n; i++)
                byMoles[(i * n) + j] = ((4 * (near[i] - result[i])) - (far[i] - result[i])) / (2 * Step);
        }
    }

    private static Span<double> Add(ReadOnlySpan<double> x, int component, double moles, Span<double> result)
    {
        for (var i = 0; i < x.Length; i++)
            result[i] = (x[i] + (i == component ? moles : 0)) / (1 + moles);
        return result;
    }
}
