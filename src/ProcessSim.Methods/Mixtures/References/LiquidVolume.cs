using System.Runtime.CompilerServices;

namespace ProcessSim.Methods;

/// <summary>
/// A liquid's molar volume for Poynting's factor, in m³/mol: v = v0 + v1 r / (1 + r / 4) with r = (T / Tc)⁵. Unlike the saturated
/// volume that it is drawn through, it stays smooth and bounded past the critical point, where a dissolved component may well be.
/// </summary>
internal sealed class LiquidVolume(double cold, double growth = 0, double perCritical = 0)
{
    /// <summary>In Pa. The work of compression levels off here, far above any pressure that an activity model is fit for.</summary>
    private const double Ceiling = 1e8;

    /// <summary>Null if the component has no density.</summary>
    public static LiquidVolume? Of(Component component)
    {
        if (component.LiquidDensity is not { } density)
            return null;
        if (component.CriticalTemperature is not { } tc)
            return new LiquidVolume(1 / density.At(298.15));
        double low = 1 / density.At(0.5 * tc), high = 1 / density.At(0.85 * tc);
        var growth = (high - low) / (Expansion(0.85).Value - Expansion(0.5).Value);
        return new LiquidVolume(low - (growth * Expansion(0.5).Value), growth, 1 / tc);
    }

    /// <summary>The pressure that counts in Poynting's factor.</summary>
    public static double Effective(double p) => p / Math.Sqrt(1 + (p * p * (1 / (Ceiling * Ceiling))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet At(double t) => cold + (growth * new Jet(t * perCritical, perCritical).Through(Expansion(t * perCritical)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Jet Expansion(double reduced)
    {
        var cube = reduced * reduced * reduced;
        var r = new Jet(cube * reduced * reduced, 5 * cube * reduced, 20 * cube);
        var damping = 1 / (1 + (r.Value * 0.25));
        return r.Through(new(r.Value * damping, damping * damping, -0.5 * damping * damping * damping));
    }
}
