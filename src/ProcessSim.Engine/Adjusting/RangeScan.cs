using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>Points that cover the range of several settings, as shares of each one's own.</summary>
internal static class RangeScan
{
    private const int MostCornerBits = 6, UsualInside = 48;

    public static IEnumerable<double[]> Shares(int settings) => Corners(settings).Concat(Inside(settings).Take(UsualInside));

    /// <summary>All of them, or a pattern where there are too many.</summary>
    public static IEnumerable<double[]> Corners(int settings) => Enumerable.Range(0, 1 << Math.Min(settings, MostCornerBits))
        .Select(corner => Enumerable.Range(0, settings).Select(axis => (double)((corner >> (axis % MostCornerBits)) & 1)).ToArray());

    /// <summary>An endless additive sequence, even however much is taken. Its steps are the powers of 1/φ, where φ^(d+1) = φ + 1.</summary>
    public static IEnumerable<double[]> Inside(int settings)
    {
        var phi = Roots.Find(x => Math.Pow(x, settings + 1) - x - 1, 1, 2, 1e-12);
        for (var point = 0; ; point++)
            yield return [.. Enumerable.Range(1, settings).Select(axis => (0.5 + (point * Math.Pow(phi, -axis))) % 1)];
    }
}
