using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>Points that cover the range of several settings, as shares of each one's own.</summary>
internal static class RangeScan
{
    private const int MostCornerBits = 6, Inside = 48;

    /// <summary>The corners, or a pattern of them where there are too many, and Roberts' additive sequence inside.</summary>
    public static IEnumerable<double[]> Shares(int settings)
    {
        var axes = Enumerable.Range(0, settings);
        for (var corner = 0; corner < 1 << Math.Min(settings, MostCornerBits); corner++)
            yield return [.. axes.Select(axis => (double)((corner >> (axis % MostCornerBits)) & 1))];

        // The steps are the powers of 1/φ, where φ^(d + 1) = φ + 1.
        var phi = Roots.Find(x => Math.Pow(x, settings + 1) - x - 1, 1, 2, 1e-12);
        for (var point = 1; point <= Inside; point++)
            yield return [.. axes.Select(axis => (0.5 + (point * Math.Pow(phi, -1 - axis))) % 1)];
    }
}
