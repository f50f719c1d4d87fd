namespace ProcessSim.Methods;

/// <summary>The temperature at which a mixture would have an enthalpy or entropy if it stayed in one phase.</summary>
internal static class SinglePhaseSecant
{
    private const double FirstStep = 1e-3, MaxStep = 0.3;

    /// <summary>Null if the secant method does not close in at once, as where the phase has no heat capacity or ends.</summary>
    public static double? Temperature(Func<double, double> miss, double start)
    {
        double t = start, here = miss(t), step = (here < 0 ? FirstStep : -FirstStep) * t;
        for (var iteration = 0; iteration < 15; iteration++)
        {
            var next = miss(t += step);
            var slope = (next - here) / step;
            if (!(slope > 0) || t is < Saturation.MinTemperature or > Saturation.MaxTemperature)
                return null;
            (here, step) = (next, Math.Clamp(-next / slope, -MaxStep * t, MaxStep * t));
            if (Math.Abs(step) < 1e-10 * t)
                return t + step;
        }

        return null;
    }
}
