namespace ProcessSim.Sdk;

/// <summary>
/// How far pressure shrinks a liquid near its critical point, where it is soft. An ordinary liquid is left at its saturated volume:
/// the correction fades in from a mean reduced temperature of 0.75 to 0.85, and from a shrinkage of 2 % to 5 %.
/// </summary>
internal static class CompressedLiquid
{
    /// <summary>The volume over the sum of the components' saturated volumes.</summary>
    public static double VolumeRatio(Component[] components, double t, double p, ReadOnlySpan<double> x)
    {
        double meanCritical = 0;
        for (var i = 0; i < components.Length; i++)
            meanCritical += x[i] > 0 ? x[i] * (components[i].CriticalTemperature ?? double.PositiveInfinity) : 0;
        var softness = Ramp(t / meanCritical, 0.75, 0.85);
        if (softness == 0)
            return 1;

        double saturated = 0, compressed = 0;
        for (var i = 0; i < components.Length; i++)
        {
            var volume = x[i] > 0 ? x[i] / components[i].LiquidDensity!.At(t) : 0;
            saturated += volume;
            compressed += volume > 0 ? volume * OfPure(components[i], t, p) : 0;
        }

        var shrinkage = 1 - (compressed / saturated);
        return 1 - (softness * Ramp(shrinkage, 0.02, 0.05) * shrinkage);
    }

    /// <summary>
    /// Chang and Zhao's equation as Aalto and Keskinen extended it to the critical point: V/Vs = (A + e^((1.00588 - Tr)^B) ΔPr) /
    /// (A + e ΔPr), where ΔPr = (P - Psat)/Pc. A dissolved gas, well above its critical point, keeps its volume.
    /// </summary>
    private static double OfPure(Component component, double t, double p)
    {
        if (component is not { CriticalTemperature: { } tc, CriticalPressure: { } pc, LnVaporPressure: { } lnVaporPressure })
            return 1;
        var tr = Math.Min(t / tc, 1);
        var excess = Math.Max(p - Math.Exp(lnVaporPressure.At(t)), 0) / pc;
        var a = -170.335 - (28.578 * tr) + (124.809 * Math.Pow(tr, 3)) - (55.5393 * Math.Pow(tr, 6)) + (130.01 / tr);
        var b = 0.164813 - (0.0914427 * component.AcentricFactor.GetValueOrDefault());
        var ratio = (a + (Math.Exp(Math.Pow(1.00588 - tr, b)) * excess)) / (a + (Math.E * excess));
        return ratio + ((1 - ratio) * Ramp(t / tc, 1.05, 1.15));
    }

    private static double Ramp(double value, double from, double to) => Math.Clamp((value - from) / (to - from), 0, 1);
}
