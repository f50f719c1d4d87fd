namespace ProcessSim.Engine;

/// <summary>The normal distribution.</summary>
internal static class Normal
{
    /// <summary>Nine cases in ten lie within this many standard deviations, and every range that is read or shown holds as many.</summary>
    public const double NineInTen = 1.644854;
}
