namespace ProcessSim.Sdk;

/// <summary>Second-order numerical derivatives, for a model that supplies none.</summary>
internal static class FiniteDifferences
{
    private const double Step = 1e-5;

    public static void Fill(PropertyModel model, Phase phase, double t, double p, ReadOnlySpan<double> x, PhaseDerivatives result)
    {
        var n = x.Length;
        Span<double> near = stackalloc double[n], far = stackalloc double[n], shifted = stackalloc double[n];
        var h = result.Enthalpy = Evaluate(model, phase, t, p, x, result.LnFugacity);

        var dt = Step * t;
        result.HeatCapacity = (Evaluate(model, phase, t + dt, p, x, far) - Evaluate(model, phase, t - dt, p, x, near)) / (2 * dt);
        for (var i = 0; i < n; i++)
            result.LnFugacityByTemperature[i] = (far[i] - near[i]) / (2 * dt);

        // One-sided in composition, because a fraction may be zero.
        for (var j = 0; j < n; j++)
        {
            var hNear = Evaluate(model, phase, t, p, Add(x, j, Step, shifted), near);
            var hFar = Evaluate(model, phase, t, p, Add(x, j, 2 * Step, shifted), far);
            result.PartialEnthalpy[j] = h + Slope(h, hNear, hFar);
            for (var i = 0; i < n; i++)
                result.LnFugacityByMoles[(i * n) + j] = Slope(result.LnFugacity[i], near[i], far[i]);
        }
    }

    public static void LnK(
        PropertyModel model, double t, double p, ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> lnK, Span<double> slope)
    {
        Span<double> other = stackalloc double[x.Length];
        model.LnFugacity(Phase.Liquid, t, p, x, lnK);
        model.LnFugacity(Phase.Vapor, t, p, y, other);
        for (var i = 0; i < x.Length; i++)
            lnK[i] -= other[i];
        if (slope.IsEmpty)
            return;

        var dt = Step * t;
        LnK(model, t + dt, p, x, y, slope, []);
        LnK(model, t - dt, p, x, y, other, []);
        for (var i = 0; i < x.Length; i++)
            slope[i] = (slope[i] - other[i]) / (2 * dt);
    }

    private static double Slope(double here, double near, double far) => ((4 * (near - here)) - (far - here)) / (2 * Step);

    private static double Evaluate(PropertyModel model, Phase phase, double t, double p, ReadOnlySpan<double> x, Span<double> lnPhi)
    {
        model.LnFugacity(phase, t, p, x, lnPhi);
        return model.HasEnthalpy ? model.Enthalpy(phase, t, p, x) : 0;
    }

    private static Span<double> Add(ReadOnlySpan<double> x, int component, double moles, Span<double> result)
    {
        for (var i = 0; i < x.Length; i++)
            result[i] = (x[i] + (i == component ? moles : 0)) / (1 + moles);
        return result;
    }
}
