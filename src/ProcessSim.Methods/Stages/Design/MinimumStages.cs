namespace ProcessSim.Methods.Stages;

/// <summary>The stages that make the products at total reflux, counted as McCabe and Thiele step them off.</summary>
internal static class MinimumStages
{
    /// <summary>The reflux over the feed that stands for total reflux.</summary>
    private const double TotalReflux = 1e5;

    /// <summary>Null if total reflux does not make them, as where it washes a solvent out.</summary>
    /// <param name="trials">Solves the columns.</param>
    /// <param name="limits">Their sizes.</param>
    /// <param name="design">A column that meets the goals.</param>
    /// <param name="estimate">Fenske's stages.</param>
    public static double? Find(TrialColumns trials, SizeLimits limits, Candidate design, double estimate)
    {
        var reflux = RatioSpecification.Reflux(TotalReflux * design.Layout.FeedFlow / design.State.Vapor(0).Flow);
        var search = new StageSearch(trials, limits, reflux) { IsTotalReflux = true };
        var size = limits.Scaled(design.Size, Math.Min((int)Math.Ceiling(estimate), design.Stages));
        if (search.Sizes.Solve(size, null) is not { } start || search.Lengthen(start, design.Stages + 1) is not { Meets: true } first)
            return null;
        var enough = search.Shorten(first);
        var other = search.TooFew ?? search.Sizes.Solve(limits.Scaled(enough.Size, enough.Stages + 1), enough);
        if (other is null)
            return null;
        var gainPerStage = (enough.Margin - other.Margin) / (enough.Stages - other.Stages);
        var stages = gainPerStage > 0 ? Math.Max(enough.Stages - (enough.Margin / gainPerStage), 0) : enough.Stages;
        return Math.Floor(stages) + ShareOfLastStep(enough, trials.Goals, stages % 1);
    }

    /// <summary>
    /// The margin counts a part of a stage in ln(x/(1 - x)), as Fenske does. This is the same part in x, on the last step.
    /// </summary>
    private static double ShareOfLastStep(Candidate column, DesignGoals goals, double part)
    {
        var stage = column.Layout.PositionOf(column.Stages);
        double[] x = column.State.Liquid(stage).Fractions, y = column.State.Vapor(stage).Fractions;
        var key = goals.Goals.Select(goal => goal.Specification.Component).MaxBy(i => y[i] / x[i]);
        var others = Enumerable.Range(0, x.Length).Where(i => i != key);
        var (odds, volatility) = (x[key] / others.Sum(i => x[i]), y[key] / others.Sum(i => y[i]) / (x[key] / others.Sum(i => x[i])));

        // The last step starts at α^part times the bottoms' odds r, and would end at α^(part - 1) times them. x = r/(1 + r).
        var (start, end) = (Math.Pow(volatility, part), Math.Pow(volatility, part - 1));
        var share = (start - 1) / (start - end) * (1 + (odds * end)) / (1 + odds);
        return double.IsFinite(share) ? share : part;
    }
}
