namespace ProcessSim.Sdk;

/// <summary>Second-order numerical derivatives, for a model that supplies none.</summary>
internal static class FiniteDifferences
{
    private const double Step = 1e-5, LeastStep = 2e-9;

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
            double step = Step, hNear, hFar;
            while (true)
            {
                hNear = Evaluate(model, phase, t, p, Add(x, j, step, shifted), near);
                hFar = Evaluate(model, phase, t, p, Add(x, j, 2 * step, shifted), far);
                if (step < LeastStep || IsStraight(result.LnFugacity, near, far, step))
                    break;
                step /= 10;
            }

            result.PartialEnthalpy[j] = h + Slope(h, hNear, hFar, step);
            for (var i = 0; i < n; i++)
                result.LnFugacityByMoles[(i * n) + j] = Slope(result.LnFugacity[i], near[i], far[i], step);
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

    /// <summary>A trace that associates, as an acid does, bends the fugacities within the usual step.</summary>
    private static bool IsStraight(ReadOnlySpan<double> here, ReadOnlySpan<double> near, ReadOnlySpan<double> far, double step)
    {
        for (var i = 0; i < here.Length; i++)
        {
            if (Math.Abs(far[i] - (2 * near[i]) + here[i]) > 5e-4 * (Math.Abs(near[i] - here[i]) + step))
                return false;
        }

        return true;
    }

    private static double Slope(double here, double near, double far, double step) => ((4 * (near - here)) - (far - here)) / (2 * step);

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
