namespace ProcessSim.Methods.Stages;

/// <summary>Solves the columns that a design tries. One that does not converge is null, and never an error.</summary>
/// <param name="builder">Lays them out.</param>
/// <param name="goals">What they are measured against.</param>
/// <param name="mixture">The feeds, part boiled.</param>
/// <param name="distillate">The estimate of the distillate flow, in mol/s.</param>
/// <param name="effort">The work of the whole design.</param>
internal sealed class TrialColumns(LayoutBuilder builder, DesignGoals goals, FeedMixture mixture, double distillate, Effort effort)
{
    /// <summary>The iterations that one column may take: from a column like it, and from nothing.</summary>
    private const int WarmIterations = 150, ColdIterations = 600;

    /// <summary>How often the way to another size may be halved.</summary>
    private const int MostHalvings = 3;

    public DesignGoals Goals => goals;

    public Effort Effort => effort;

    public bool IsSpent => effort.IsSpentInAll;

    /// <summary>A column at a given reflux or boil-up, with any excess shared equally between the goals.</summary>
    /// <param name="size">Its stages and feed stages.</param>
    /// <param name="operation">Null if the goals leave nothing else to be held.</param>
    /// <param name="near">A solved column to start from, if there is one.</param>
    public Candidate? Rate(ColumnSize size, Specification? operation, Candidate? near)
    {
        if (near is null)
            return FromNothing(size, operation);
        return Reach(size, goals.With(operation), near) ?? AtDryEnd(size, operation, near) ?? FromNothing(size, operation);
    }

    /// <summary>The column of this size at the products themselves, found as a rating would find it, with the least reflux.</summary>
    public Candidate? AtProducts(ColumnSize size)
    {
        effort.Allow(2 * ColdIterations);
        var (driver, products) = (DriverOf(size), goals.Products);
        if (driver.Anchor(OperatingPoint.Guess(driver.Layout, mixture, products)) is not { } anchor)
            return null;
        var found = driver.Follow(anchor, products).Solution ?? new SpecificationSearch(driver, products).Find(anchor);
        var least = found is null ? null : new OtherSolutions(driver, products).Choose(found, mayChange: true, null);
        return Measure(size, driver, least, products);
    }

    /// <summary>A column of this size at these specifications, by continuation from another.</summary>
    public Candidate? Reach(ColumnSize size, Specification[] held, Candidate near)
    {
        effort.Allow(WarmIterations);
        return Continue(size, held, near, MostHalvings);
    }

    /// <summary>The same column at specifications that it nearly meets.</summary>
    public Candidate? Correct(Candidate near, Specification[] held)
    {
        effort.Allow(WarmIterations);
        var driver = DriverOf(near.Size);
        return Measure(near.Size, driver, driver.Correct(near.Profile, held), held);
    }

    /// <summary>The same column at the best of all its distillate flows. A middle component's purity has more than one peak.</summary>
    public Candidate Recut(Candidate column, Specification? operation)
    {
        effort.Allow(ColdIterations);
        var other = goals.Cut is EqualMargins ? BestCut(column.Size, DriverOf(column.Size), operation, column.Profile) : null;
        return Candidate.Better(column, other)!;
    }

    /// <summary>
    /// Whether a column that misses its goals has cut its feed far from where they lie. A short column comes nearest to a limit on
    /// a middle component by diluting it with most of the feed, and a longer one is not to be started from there.
    /// </summary>
    public bool IsAstray(Candidate column)
    {
        const double Far = 0.7;
        var layout = column.Layout;
        if (column.Meets || layout.Model.Kind == ModelKind.Nonideal || layout.Steam is not null || layout.Components.Length == 2)
            return false;
        var found = column.State.Vapor(0).Flow / column.State.Liquid(layout.Last).Flow;
        var expected = distillate / (layout.FeedFlow - distillate);
        return Math.Abs(Math.Log(found / expected)) > Far && Array.Exists(goals.Goals, goal => !goal.Specification.IsRecovery);
    }

    public SteadyState Finish(Candidate column) => DriverOf(column.Size).Finish(column.Profile, column.Held);

    private Candidate? Continue(ColumnSize size, Specification[] held, Candidate near, int halvings)
    {
        if (size == near.Size)
        {
            var same = DriverOf(near.Size);
            return Measure(size, same, same.Follow(near.Profile, held).Solution, held);
        }

        var driver = DriverOf(size);
        if (driver.Correct(new Resizing(near.State, goals.Goals).To(driver.Layout), held) is { } solved)
            return Measure(size, driver, solved, held);
        var isAtOtherOperation = !held.SequenceEqual(near.Held);
        if (halvings == 0 || effort.IsSpent || (driver.RanDry && halvings < MostHalvings))
            return null;
        var stop = isAtOtherOperation ? near.Size : size.Halfway(near.Size);
        var between = stop is null ? null : Continue(stop, held, near, halvings - 1);
        return between is null ? null : Continue(size, held, between, halvings - 1);
    }

    /// <summary>
    /// Equal margins may lie beyond the distillate flow at which the other end of the column sends nothing back, as with a vapor
    /// feed. The best that this operation can do is then at that flow.
    /// </summary>
    private Candidate? AtDryEnd(ColumnSize size, Specification? operation, Candidate near)
    {
        const double Trickle = 1e-3;
        if (goals.Cut is not EqualMargins || operation is null || near.LesserRatio is not RatioSpecification lesser)
            return null;
        var holdsBoilup = operation is RatioSpecification { IsTop: false };
        if (lesser.IsTop != holdsBoilup || Reach(size, [operation, lesser.At(Math.Log(Trickle))], near) is not { } edge)
            return null;
        return goals.Limiting(edge.State).IsLight == holdsBoilup ? edge : null;
    }

    private Candidate? FromNothing(ColumnSize size, Specification? operation)
    {
        effort.Allow(ColdIterations);
        var (driver, held) = (DriverOf(size), goals.With(operation));
        var flow = goals.Cut is null ? null : goals.Flow ?? FlowSpecification.Distillate(distillate);
        Specification[] flows = [.. new[] { operation, flow }.OfType<Specification>()];
        var point = OperatingPoint.Guess(driver.Layout, mixture, flows);
        if (driver.FromEstimate(point, held) is { } direct)
            return Measure(size, driver, direct, held);
        if (driver.Anchor(point) is not { } anchor)
            return null;
        if (driver.Follow(anchor, held).Solution is { } followed)
            return Measure(size, driver, followed, held);
        if (goals.Cut is not EqualMargins)
            return Measure(size, driver, driver.Move(anchor, held).Solution, held);
        var start = operation is null ? anchor : driver.Move(anchor, flows).Solution ?? AtAnyCut(driver, anchor, operation);
        return start is null ? null : BestCut(size, driver, operation, start);
    }

    /// <summary>Where the estimated distillate would leave a section dry at this operation, the other end's ratio sets it.</summary>
    private static ColumnProfile? AtAnyCut(ColumnDriver driver, ColumnProfile anchor, Specification operation)
    {
        var other = operation is RatioSpecification { IsTop: false } ? RatioSpecification.Reflux(0.1) : RatioSpecification.Boilup(0.1);
        return driver.Move(anchor, [operation, other]).Solution;
    }

    /// <summary>The best column on the line of this operation, which need not be one where the margins are equal.</summary>
    private Candidate? BestCut(ColumnSize size, ColumnDriver driver, Specification? operation, ColumnProfile start)
    {
        var sweep = new Sweep(driver, operation, operation is null ? Stops.Ratio(driver.Layout) : Stops.Distillate(driver), goals.Cut!);
        List<ColumnProfile> seen = [.. sweep.Roots(start), .. sweep.Profiles];
        var best = seen.MaxBy(profile => goals.Margin(driver.StateOf(profile)))!;
        var cut = goals.Cut!.At(goals.Cut.Level(driver.StateOf(best)));
        return Measure(size, driver, best, operation is null ? [cut] : [operation, cut]);
    }

    /// <summary>A candidate's own layout will not do: in a recycle it may have the feeds of an earlier pass.</summary>
    private ColumnDriver DriverOf(ColumnSize size)
    {
        var layout = builder.Build(size.Stages, size.Feeds);
        effort.Extend(layout);
        return new(layout, effort, mixture);
    }

    /// <summary>The candidate keeps the driver's state, so the driver is not to be used again.</summary>
    private Candidate? Measure(ColumnSize size, ColumnDriver driver, ColumnProfile? solution, Specification[] held)
    {
        if (solution is null)
            return null;
        var state = driver.StateOf(solution);
        return new(size, state, held, held == goals.Products ? 0 : goals.Margin(state));
    }
}
