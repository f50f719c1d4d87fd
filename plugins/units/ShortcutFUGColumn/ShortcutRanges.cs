using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>Warns where the method cannot be trusted.</summary>
internal static class ShortcutRanges
{
    /// <summary>600 psig.</summary>
    private const double HighestPressure = 4.238e6;

    /// <summary>Stages go as 1/ln α, so beyond this ratio the ends of the column disagree on them by more than half.</summary>
    private const double WidestSpreadOfLnAlpha = 1.5;

    public static void Check(ShortcutDesign design, ColumnFeed feed, Findings findings)
    {
        CheckGilliland(design, feed, findings);
        if (!HasSteadyVolatility(design))
        {
            var (top, middle, bottom) = design.KeyVolatilities;
            findings.Warn(
                WarningCode.OutOfRange,
                $"the keys' relative volatility is {Dimension.None.Format(top)} at the top, "
                + $"{Dimension.None.Format(middle)} at the feed and {Dimension.None.Format(bottom)} at the bottom, "
                + "too far from constant for a shortcut; check the design with RigorousColumn");
        }
    }

    public static bool HasSteadyVolatility(ShortcutDesign design)
    {
        var (top, middle, bottom) = design.KeyVolatilities;
        var (lowest, highest) = (Math.Min(middle, Math.Min(top, bottom)), Math.Max(middle, Math.Max(top, bottom)));
        return Math.Log(highest) <= WidestSpreadOfLnAlpha * Math.Log(lowest);
    }

    /// <summary>The ranges of the columns that Gilliland's correlation was drawn from.</summary>
    private static void CheckGilliland(ShortcutDesign design, ColumnFeed feed, Findings findings)
    {
        var z = feed.Stream.Composition;
        var outside = Outside(null, "the number of components", z.Length - z.Count(0), 2, 11);
        outside = Outside(outside, "q", feed.Q, 0.28, 1.48);
        outside = Outside(outside, "the relative volatility", design.Alpha[design.LightKey.Index], 1.11, 4.05);
        outside = Outside(outside, "the minimum reflux", design.MinReflux, 0.53, 9.09);
        outside = Outside(outside, "the least number of stages", design.MinStages, 3.4, 60.3);
        outside = Outside(outside, "the pressure", feed.Stream.Pressure, 0, HighestPressure, Dimension.Pressure);
        if (outside is not null)
            findings.Warn(WarningCode.OutOfRange, $"Gilliland's correlation is used outside its range: {outside}");
    }

    private static string? Outside(
        string? before, string name, double value, double low, double high, Dimension unit = Dimension.None) =>
        value >= low && value <= high ? before
        : $"{before}{(before is null ? "" : "; ")}{name} is {unit.Format(value)}, not {unit.Format(low)} to {unit.Format(high)}";
}
