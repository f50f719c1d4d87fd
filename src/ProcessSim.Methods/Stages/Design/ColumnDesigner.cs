namespace ProcessSim.Methods.Stages;

/// <summary>Finds the fewest stages, the best feed stages and the limits of a column, from its products alone.</summary>
internal sealed class ColumnDesigner
{
    private readonly IColumnSettings settings;
    private readonly ColumnLayout layout;
    private readonly DesignEstimate estimate;
    private readonly TrialColumns trials;
    private readonly SizeLimits limits;
    private readonly RefluxSearch refluxSearch;
    private readonly DesignVerdict verdict;
    private MinimumReflux? minimum;

    private ColumnDesigner(
        IColumnSettings settings, TrialColumns trials, ColumnLayout layout, DesignEstimate estimate, DesignHistory history)
    {
        (this.settings, this.trials, this.layout, this.estimate, History) = (settings, trials, layout, estimate, history);
        limits = new(layout);
        (refluxSearch, verdict) = (new(trials, limits), new(trials));
    }

    public DesignHistory History { get; }

    /// <summary>Why nothing was found.</summary>
    public SimulationException Failure { get => field ?? verdict.NotConverged(); private set; }

    /// <summary>Whether the products fix the operation of a column of any one size, so that it has a least reflux.</summary>
    private bool HasMinimum => trials.Goals.Products.Length == (layout.HasCondenser ? 1 : 0) + (layout.HasReboiler ? 1 : 0);

    /// <summary>One designer for each way to read the specifications, to be tried in turn.</summary>
    /// <exception cref="SimulationException">The overall balance forbids the specifications.</exception>
    public static IEnumerable<ColumnDesigner> For(IColumnSettings settings, UnitContext unit, LayoutBuilder builder, Effort effort)
    {
        const int AnyStages = 3;
        var layout = builder.Build(AnyStages, [.. unit.Feeds.Select(_ => 2)]);
        var mixture = new FeedMixture(layout);
        foreach (var (reading, goals) in DesignGoals.Readings(settings, layout, mixture).Index())
        {
            OverallBalance.Check(layout, goals.Products);
            var estimate = new DesignEstimate(settings, layout, mixture, goals);
            var history = DesignHistory.Resume(unit.Memory, layout.Components, reading);
            yield return new(settings, new(builder, goals, mixture, estimate.Distillate, effort), layout, estimate, history);
        }
    }

    public SteadyState Finish(Candidate design) => trials.Finish(design);

    /// <summary>The smallest column that meets the specifications at the given reflux or boil-up, or null.</summary>
    public Candidate? FindStages()
    {
        var operation = GivenOperation();
        if (settings.RefluxFactor is { } factor && (operation = Multiple(factor)) is null)
            return null;
        var search = new StageSearch(trials, limits, operation);
        var near = History.Last ?? minimum?.Columns.MinBy(column => Math.Abs(operation!.Residual(column.State)));
        var start = search.Sizes.Solve(History.Last?.Size ?? FirstSize(operation), near);
        if (History.IsSwinging && start is { Meets: true })
            return start;

        var first = start is null ? null : search.Lengthen(start, limits.MostStages);
        if (first is { Meets: false })
            first = search.TryHarder(first, estimate.IsOrdinary);
        if (first is not { Meets: true })
            first = FromMinimum(operation, first, search.IsPinched);
        return first is null ? null : History.Adopt(Smallest(first, search, operation));
    }

    /// <summary>The column of these stages whose feed stages need the least reflux, or null.</summary>
    public Candidate? FindFeedStages(int stages)
    {
        var search = new FeedStageSearch(trials, limits, estimate, stages);
        if (History.Last is { IsExact: true } earlier && trials.Reach(earlier.Size, trials.Goals.Products, earlier) is { } again)
            return History.IsSwinging ? again : History.Adopt(refluxSearch.WithBestFeeds(again, scans: false));
        var any = AnyColumn(stages);
        var isRuledOut = any is null && estimate.IsOrdinary && Failure.Code == ErrorCode.Infeasible;
        return !isRuledOut && search.Find(any, layout.Feeds.Length) is { } best ? History.Adopt(best) : null;
    }

    /// <summary>The least reflux ratio for the products of a design. Null if it has none, or it was not found.</summary>
    public double? MinReflux(Candidate design)
    {
        if (!HasMinimum || !layout.HasCondenser)
            return null;
        if (minimum is null && (design.IsExact ? design : refluxSearch.Exact(design)) is { } exact)
            minimum = MinimumReflux.Find(trials, limits, exact);
        return Minimum() is { } least ? Math.Min(least.Ratio, design.Ratio) : null;
    }

    /// <summary>The stages at total reflux. Null if the column cannot run so, or does not make its products then.</summary>
    public double? MinStages(Candidate design) => layout is { HasCondenser: true, HasReboiler: true, Steam: null }
        ? MinimumStages.Find(trials, limits, design, estimate.MinStages)
        : null;

    /// <summary>The reflux or the boil-up: the one specification that is not of a product.</summary>
    private Specification? GivenOperation() => GivenSpecifications.Of(settings, layout).Except(trials.Goals.Products).FirstOrDefault();

    private RatioSpecification? Multiple(double factor)
    {
        if (Minimum()?.Ratio is not { } least)
            return null;
        if (least > 0 && factor > 1)
            return RatioSpecification.Reflux(factor * least);
        Failure = least == 0 ? DesignVerdict.NeedsNoReflux() : DesignVerdict.FactorTooLow(least);
        return null;
    }

    /// <summary>It starts from a column that the given reflux has no say in, so that every factor multiplies the same number.</summary>
    private MinimumReflux? Minimum()
    {
        if (minimum is not null)
            return minimum;
        var start = History.Minimum?.Columns[0] is { } earlier ? trials.Reach(earlier.Size, trials.Goals.Products, earlier) : null;
        if (start is null && AnyColumn(null) is { } any)
        {
            var longer = limits.Scaled(any.Size, (2 * any.Stages) + 4);
            start = refluxSearch.Exact(any) ?? trials.AtProducts(any.Size) ?? trials.AtProducts(longer);
        }

        return start is null ? null : History.Minimum = minimum = MinimumReflux.Find(trials, limits, start, History.Minimum);
    }

    /// <summary>Between the columns that led to the minimum, the stages are nearly straight in ln(R - Rmin).</summary>
    private ColumnSize FirstSize(Specification? operation)
    {
        if (minimum is not { Columns: [var first, { IsExact: true } second, ..], Ratio: var least })
            return estimate.Size(limits, operation);
        var reflux = Math.Exp(operation!.Target);
        foreach (var column in minimum.Columns.Skip(2).TakeWhile(_ => second.Ratio > reflux))
            (first, second) = (second, column);
        var share = Math.Log((first.Ratio - least) / (reflux - least)) / Math.Log((first.Ratio - least) / (second.Ratio - least));
        var stages = double.Lerp(first.Stages, second.Stages, double.IsFinite(share) ? Math.Clamp(share, -0.4, 1.5) : 0);
        return limits.Scaled(first.Size, (int)Math.Ceiling(stages));
    }

    /// <summary>The search at the given operation failed. The minimum shows why, or else leads to a column that will do.</summary>
    private Candidate? FromMinimum(Specification? operation, Candidate? nearest, bool isPinched)
    {
        if (!HasMinimum || operation is null)
        {
            var reason = isPinched ? verdict.Pinched(nearest!) : verdict.NotConverged(nearest);
            Failure = Failures.MissingPhase(layout, isDesign: true) ?? reason;
            return null;
        }

        if (Minimum() is not { } least)
            return null;
        foreach (var slower in least.Columns.Where(column => operation.Residual(column.State) <= Candidate.Tolerance))
        {
            var search = new StageSearch(trials, limits, operation);
            if (search.Sizes.Solve(slower.Size, slower) is { } rated && search.Lengthen(rated, limits.MostStages) is { Meets: true } found)
                return found;
        }

        Failure = verdict.BelowMinimum(operation, least, nearest, isPinched, limits.MostStages);
        return null;
    }

    private Candidate Smallest(Candidate enough, StageSearch search, Specification? operation)
    {
        var design = search.Shorten(enough);
        while (!estimate.IsOrdinary && search.TooFew is { } shorter)
        {
            if (search.Sizes.ScanFeeds(shorter, untilMet: true) is not { Meets: true } moved)
                break;
            search = new StageSearch(trials, limits, operation);
            design = search.Shorten(moved);
        }

        return search.Sizes.MoveFeeds(design);
    }

    private Candidate? AnyColumn(int? stages)
    {
        var feasibility = new Feasibility(trials, limits, estimate, stages);
        var column = feasibility.Find();
        if (column is null)
            Failure = Failures.MissingPhase(layout, isDesign: true) ?? verdict.OutOfReach(feasibility, stages);
        return column;
    }
}
