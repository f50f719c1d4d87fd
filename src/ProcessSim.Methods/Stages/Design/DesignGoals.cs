namespace ProcessSim.Methods.Stages;

/// <summary>What a design asks of its products, and in which direction each specification is bettered.</summary>
internal sealed class DesignGoals
{
    /// <summary>The distillate flows, in mol/s, within which each key is on its own side of the peak of its purity.</summary>
    private readonly double leastDistillate, mostDistillate = double.PositiveInfinity;

    private DesignGoals(Specification[] products, Goal[] goals, ColumnLayout layout, FeedMixture mixture)
    {
        (Products, Goals, Flow) = (products, goals, products.OfType<FlowSpecification>().FirstOrDefault());
        Cut = goals is [var first, var second] ? new EqualMargins(first, second) : Flow;
        foreach (var (split, _) in goals.Where(goal => goal.Sign < 0 && IsMetByFeed(goal, layout) && goals.Length == 2))
        {
            double Fed(int side) => layout.TotalFeed.Where((_, i) => side * (mixture.LnK[i] - mixture.LnK[split.Component]) >= 0).Sum();
            if (split.Given.Product == ColumnProduct.Distillate)
                mostDistillate = Fed(1);
            else
                leastDistillate = layout.FeedFlow - Fed(-1);
        }
    }

    /// <summary>The specifications as the user gave them.</summary>
    public Specification[] Products { get; }

    /// <summary>Those of compositions and recoveries, which a sharper column betters.</summary>
    public Goal[] Goals { get; }

    public FlowSpecification? Flow { get; }

    /// <summary>What divides the feed between the products. Null if there is only one specification.</summary>
    public Specification? Cut { get; }

    /// <summary>Whether a component is asked to go the other way than its volatility in the feed suggests.</summary>
    public bool IsReversed { get; private init; }

    /// <summary>What a trial column holds.</summary>
    public Specification[] With(Specification? operation) => [.. new[] { operation, Cut }.OfType<Specification>()];

    /// <summary>
    /// The ways to read the specifications, the likeliest first. The more volatile of two components is to go up. But a key's
    /// fraction above the feed's, in the other key's product, may be a limit on an impurity or a purity of its own.
    /// </summary>
    public static IEnumerable<DesignGoals> Readings(IColumnSettings settings, ColumnLayout layout, FeedMixture mixture)
    {
        Specification[] products = [.. settings.Products.Select(given => GivenSpecifications.Of(given, layout))];
        SplitSpecification[] splits = [.. products.OfType<SplitSpecification>()];
        var goals = Array.ConvertAll(splits, split => GoalOf(split, isLight: splits.All(other => IsLighter(split, other, mixture))));
        var isReversed = IsMetUnseparated(goals, products.OfType<FlowSpecification>().FirstOrDefault(), layout);
        goals = isReversed ? Array.ConvertAll(goals, goal => goal.Reverse()) : goals;

        // A purity that the feed already has can only be meant as a limit.
        goals = Array.ConvertAll(goals, goal => goal.Sign > 0 && IsMetByFeed(goal, layout) ? goal.Reverse() : goal);
        yield return new(products, goals, layout, mixture) { IsReversed = isReversed && goals.Length == 2 };

        var awayFromFeed = Array.ConvertAll(goals, goal => IsMetByFeed(goal, layout) ? goal.Reverse() : goal);
        if (!awayFromFeed.SequenceEqual(goals))
            yield return new(products, awayFromFeed, layout, mixture);
    }

    /// <summary>The smallest margin. An impurity's limit that the feed meets is not to be met by sending all the feed one way.</summary>
    public double Margin(ColumnState state)
    {
        var distillate = state.Vapor(0).Flow;
        var margin = Math.Log(Math.Min(mostDistillate / distillate, distillate / Math.Max(leastDistillate, 0)));
        margin = margin < 0 ? margin : double.PositiveInfinity;
        foreach (var goal in Goals)
            margin = Math.Min(margin, goal.Margin(state));
        return margin;
    }

    /// <summary>The goal with the smaller margin.</summary>
    public Goal Limiting(ColumnState state) => Goals.MinBy(goal => goal.Margin(state));

    private static bool IsMetByFeed(Goal goal, ColumnLayout layout) =>
        goal.Specification is { IsRecovery: false } purity && goal.Sign * (purity.Level(layout, layout.TotalFeed, []) - purity.Target) >= 0;

    private static bool IsLighter(SplitSpecification split, SplitSpecification other, FeedMixture mixture) =>
        (mixture.LnK[split.Component], split.Component).CompareTo((mixture.LnK[other.Component], other.Component)) >= 0;

    private static Goal GoalOf(SplitSpecification split, bool isLight) =>
        new(split, isLight == (split.Given.Product == ColumnProduct.Distillate) ? 1 : -1);

    /// <summary>
    /// Whether products with the feed's own composition would better the goals. They are then the wrong way round: the component
    /// that was taken for the light one is to go down.
    /// </summary>
    private static bool IsMetUnseparated(Goal[] goals, FlowSpecification? given, ColumnLayout layout)
    {
        // The distillate's share of the feed, as its flow fixes it or as a recovery limits it.
        double least = 0, most = 1;
        if (given is { Given: var flow })
        {
            var feed = layout.Components.Select((c, i) => flow.Weight(c) * layout.TotalFeed[i]).Sum();
            least = most = flow.Product == ColumnProduct.Distillate ? flow.Value / feed : 1 - (flow.Value / feed);
        }

        foreach (var (split, sign) in goals)
        {
            var isTop = split.Given.Product == ColumnProduct.Distillate;
            var overhead = isTop ? split.Value : 1 - split.Value;
            if (split.IsRecovery && isTop == sign > 0)
                least = Math.Max(least, overhead);
            else if (split.IsRecovery)
                most = Math.Min(most, overhead);
            else if (!IsMetByFeed(new(split, sign), layout))
                return false;
        }

        // A lone recovery is a component's share of the product that it belongs in if it is large, and its loss if it is small.
        if (goals is [{ Specification.IsRecovery: true } lone] && (given is null || layout.Steam is not null))
            return lone.Specification.Value > 0.5 != lone.Sign > 0;
        return least <= most;
    }
}
