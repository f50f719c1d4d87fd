namespace ProcessSim.Engine;

/// <summary>The states at which plants meter volumes.</summary>
internal static class StandardState
{
    /// <summary>60 °F, in K.</summary>
    private const double LiquidTemperature = 288.70555555555555;

    /// <summary>
    /// In m³/mol: the sum of the pure liquids' volumes at 60 °F, as refineries count barrels. A gas counts with the density at the
    /// end of its correlation. Null if a component that is present has no density.
    /// </summary>
    public static double? LiquidVolume(IReadOnlyList<Component> components, ReadOnlySpan<double> z)
    {
        double? volume = 0;
        for (var i = 0; i < z.Length; i++)
            volume += z[i] > 0 ? z[i] / components[i].LiquidDensity?.At(LiquidTemperature) : 0;
        return volume;
    }
}
