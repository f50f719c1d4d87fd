namespace ProcessSim.Methods;

/// <summary>The standard normal distribution.</summary>
public static class Normal
{
    /// <summary>Nine cases in ten lie within this many standard deviations. Every range that is read or shown holds as many.</summary>
    public const double NineInTen = 1.644854;

    /// <summary>The value that a share of cases lies below, within 0.0005 (Hastings's approximation).</summary>
    public static double Quantile(double share)
    {
        var t = Math.Sqrt(-2 * Math.Log(Math.Max(1e-12, Math.Min(share, 1 - share))));
        var size = t - ((2.515517 + (t * (0.802853 + (t * 0.010328)))) / (1 + (t * (1.432788 + (t * (0.189269 + (t * 0.001308)))))));
        return share < 0.5 ? -size : size;
    }
}
