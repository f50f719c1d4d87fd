namespace ProcessSim.Methods;

/// <summary>How the keys divide: ln(d/b) of each, where d and b are its flows in the distillate and the bottoms.</summary>
internal readonly record struct KeySplit(double Light, double Heavy)
{
    public static double Recovery(double lnRatio) => 1 / (1 + Math.Exp(-lnRatio));

    public bool IsNear(KeySplit other) => Math.Abs(Light - other.Light) + Math.Abs(Heavy - other.Heavy) < 1e-2;
}

/// <summary>A column at total reflux. α is relative to the heavy key; stages include a partial condenser and reboiler.</summary>
internal static class Fenske
{
    /// <summary>Traces stop at e^-200 of the feed, so that they neither underflow nor lose their K values.</summary>
    private const double LargestLnRatio = 200;

    /// <summary>Nmin = ln[(d/b)LK / (d/b)HK] / ln αLK.</summary>
    public static double MinimumStages(KeySplit split, double lnAlphaOfLightKey) =>
        (split.Light - split.Heavy) / lnAlphaOfLightKey;

    /// <summary>(d/b)i = (d/b)HK αi^Nmin. A component that lives in one phase has an infinite ln α and does not divide.</summary>
    public static void Distribute(
        KeySplit split, int lightKey, ReadOnlySpan<double> lnAlpha, ReadOnlySpan<double> feed,
        Span<double> top, Span<double> bottom)
    {
        var stages = MinimumStages(split, lnAlpha[lightKey]);
        for (var i = 0; i < feed.Length; i++)
        {
            if (double.IsInfinity(lnAlpha[i]))
            {
                (top[i], bottom[i]) = lnAlpha[i] > 0 ? (feed[i], 0.0) : (0.0, feed[i]);
                continue;
            }

            var ratio = Math.Exp(Math.Clamp(split.Heavy + (stages * lnAlpha[i]), -LargestLnRatio, LargestLnRatio));
            bottom[i] = feed[i] / (1 + ratio);
            top[i] = bottom[i] * ratio;
        }
    }
}
