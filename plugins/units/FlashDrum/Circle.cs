using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>The cross-section of a lying vessel, in units of its diameter.</summary>
internal static class Circle
{
    /// <summary>The level below which lies this share of the area. A segment of angle θ covers (θ - sin θ)/2π.</summary>
    public static double Level(double share)
    {
        var angle = Roots.Find(theta => ((theta - Math.Sin(theta)) / Math.Tau) - share, 0, Math.Tau, 1e-12);
        return (1 - Math.Cos(angle / 2)) / 2;
    }

    /// <summary>The width at a level.</summary>
    public static double Chord(double level) => 2 * Math.Sqrt(level * (1 - level));
}
