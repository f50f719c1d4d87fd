namespace ProcessSim.Methods;

/// <summary>Kirkbride's rule for the feed stage.</summary>
internal static class Kirkbride
{
    /// <summary>NR/(NR + NS), from NR/NS = [(zHK/zLK) (xB,LK / xD,HK)² B/D]^0.206.</summary>
    /// <param name="keyRatio">zHK/zLK in the feed.</param>
    /// <param name="impurityRatio">The light key's fraction in the bottoms over the heavy key's in the distillate.</param>
    /// <param name="productRatio">B/D.</param>
    public static double RectifyingShare(double keyRatio, double impurityRatio, double productRatio)
    {
        var ratio = Math.Pow(keyRatio * impurityRatio * impurityRatio * productRatio, 0.206);
        return ratio / (1 + ratio);
    }
}
