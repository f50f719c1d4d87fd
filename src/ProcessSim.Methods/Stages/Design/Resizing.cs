namespace ProcessSim.Methods.Stages;

/// <summary>
/// Starts a column from the profile of one with other sections. Stages are added and taken away where the profile is flattest,
/// because that is where a column near its minimum reflux keeps those that it does not need.
/// </summary>
internal sealed class Resizing(ColumnState old, Goal[] goals)
{
    public ColumnProfile To(ColumnLayout layout)
    {
        var profile = old.Profile.Resized(layout.Stages.Length);
        int[] from = Boundaries(old.Layout), to = Boundaries(layout);
        for (var section = 0; section < from.Length - 1; section++)
        {
            var (first, length, wanted) = (from[section], from[section + 1] - from[section], to[section + 1] - to[section]);
            var place = first + FlattestRun(first, length, Math.Max(length - wanted, 1));
            for (var k = 0; k < wanted; k++)
                Fill(profile, to[section] + k, first + k, place, wanted - length);
        }

        profile.CopyStage(layout.Last, old.Profile, old.Layout.Last);
        return profile;
    }

    /// <summary>The positions of the top, the feeds and the bottom. A section runs from one to just above the next.</summary>
    private static int[] Boundaries(ColumnLayout layout) => [0, .. layout.FeedStages.Select(layout.PositionOf).Order(), layout.Last];

    /// <summary>An added stage passes on the liquid from above and the vapor from below, so every balance still holds.</summary>
    private void Fill(ColumnProfile profile, int stage, int source, int place, int added)
    {
        if (source < place || source >= place + added)
        {
            profile.CopyStage(stage, old.Profile, source < place ? source : source - added);
            return;
        }

        profile.CopyStage(stage, old.Profile, Math.Max(place - 1, 0));
        old.Profile.Vapor(place).CopyTo(profile.Vapor(stage));
    }

    /// <summary>How far below a section's first stage the run of this many steps begins over which the profile changes least.</summary>
    private int FlattestRun(int first, int length, int steps)
    {
        var (best, least, sum) = (Math.Min(1, length), double.PositiveInfinity, 0.0);
        var slopes = new double[length];
        for (var k = 0; k < length; k++)
        {
            slopes[k] = Slope(first + k);
            sum += slopes[k] - (k >= steps ? slopes[k - steps] : 0);
            if (k >= steps - 1 && sum < least)
                (best, least) = (k - steps + 2, sum);
        }

        return best;
    }

    /// <summary>The change to the stage below. A key counts by its logit, so a pure end where it still falls is not flat.</summary>
    private double Slope(int stage)
    {
        if (!old.Layout.Stages[stage + 1].IsCounted)
            return 1e3;
        double[] above = old.Liquid(stage).Fractions, below = old.Liquid(stage + 1).Fractions;
        double sum = 0;
        for (var i = 0; i < above.Length; i++)
            sum += Math.Abs(above[i] - below[i]);
        foreach (var goal in goals)
        {
            var key = goal.Specification.Component;
            sum += Math.Abs(Math.Log(Odds(above[key]) / Odds(below[key])));
        }

        return sum;
    }

    private static double Odds(double fraction) => fraction / Math.Max(1 - fraction, 1e-15);
}
