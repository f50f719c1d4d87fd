namespace ProcessSim.Methods.Stages;

/// <summary>
/// Finds the fewest stages and the best feed stages that meet two specifications, starting from the shortcut design.
/// </summary>
internal sealed class ColumnDesigner
{
    /// <summary>A column is pinched once a quarter more stages make up less than this share of what it lacks.</summary>
    private const double Pinched = 0.005;

    /// <summary>A gain in margin that is not worth moving a feed for.</summary>
    private const double Slight = 1e-5;

    private readonly IColumnSettings settings;
    private readonly LayoutBuilder builder;
    private readonly Effort effort;
    private readonly double feedVapor;
    private readonly int feedCount, mostStages;
    private RatioSpecification operation = RatioSpecification.Reflux(1);

    public ColumnDesigner(IColumnSettings settings, UnitContext unit, LayoutBuilder builder, Effort effort)
    {
        (this.settings, this.builder, this.effort, feedCount) = (settings, builder, effort, unit.Feeds.Count);
        mostStages = SettingChecks.MostStages(unit.Components.Count);
        var feeds = unit.Feeds.Select((feed, f) => ColumnFeed.Enter(unit, feed, builder.Pressure, settings.Q?[f])).ToArray();
        var mixed = unit.Flash.Mix(Array.ConvertAll(feeds, feed => feed.Stream));
        feedVapor = feeds.Sum(feed => (1 - feed.Q) * feed.Stream.Flow);
        var problem = new ShortcutProblem(mixed, 1 - (feedVapor / mixed.Flow), settings.Products[0], settings.Products[1]);
        Shortcut = new ShortcutDesign(unit.Flash, problem with { LightKey = settings.LightKey, HeavyKey = settings.HeavyKey });
        MinReflux = Shortcut.MinReflux;
    }

    public ShortcutDesign Shortcut { get; }

    /// <summary>What reflux_factor multiplies: Underwood's, unless that leads to less than the true minimum.</summary>
    public double MinReflux { get; private set; }

    private int FewestStages => settings.Condenser == CondenserKind.Partial && settings.Reboiler == ReboilerKind.Partial ? 2 : 1;

    private double Reflux => operation.IsTop ? operation.Value
        : Math.Max((((operation.Value * Shortcut.Bottoms.Flow) + feedVapor) / Shortcut.Overhead.Flow) - 1, 0.01);

    /// <summary>The smallest column that meets the specifications at the given reflux.</summary>
    public Candidate FindStages(DesignHistory history)
    {
        operation = GivenOperation(history.MinRefluxCorrection);
        if (history.Kept is { } kept && Rate(kept.Stages, kept.FeedStages, null) is { Margin: >= 0 } again)
            return again;
        var design = Smallest();
        if (design.Margin < 0 && settings.RefluxFactor is not null && design.Stages < mostStages)
        {
            // More stages gain nothing, so the reflux that makes this column meet the specifications is the minimum.
            history.MinRefluxCorrection = OperatingPoint.Of(Exact(design).Column.Profile).Reflux / Shortcut.MinReflux;
            operation = GivenOperation(history.MinRefluxCorrection);
            design = Smallest();
        }

        return design.Margin >= 0 ? history.Adopt(design) : throw TooLittleReflux(design);
    }

    /// <summary>The first column that meets the specifications or, if none does, one in which more stages gain nothing.</summary>
    private Candidate Smallest()
    {
        var guess = Shortcut.StagesAt(Math.Max(Reflux, (1.02 * Shortcut.MinReflux) + 1e-3), settings.Gilliland);
        var trial = BestOf((int)Math.Clamp(Math.Ceiling(guess), FewestStages, Math.Max(FewestStages, mostStages / 4)), null);
        Candidate? enough = null, tooFew = null;
        for (var stride = Math.Max(1, trial.Stages / 16); ; stride *= 2)
        {
            var (gain, before) = (trial.Margin - tooFew?.Margin, tooFew?.Stages);
            (enough, tooFew) = trial.Margin >= 0 ? (trial, tooFew) : (enough, trial);
            if (enough?.Stages == (tooFew?.Stages + 1 ?? FewestStages))
                return enough;
            var isPinched = gain < Pinched * -trial.Margin && trial.Stages >= 1.25 * before;
            if (enough is null && (trial.Stages == mostStages || isPinched))
                return trial;
            var next = enough is null ? Math.Min(trial.Stages + stride, mostStages)
                : tooFew is null ? Math.Max(trial.Stages - stride, FewestStages)
                : (enough.Stages + tooFew.Stages) / 2;
            trial = BestOf(next, trial);
        }
    }

    /// <summary>
    /// The column of these stages whose feed stages need the least reflux. It meets the specifications exactly.
    /// </summary>
    public Candidate FindFeedStages(int stages)
    {
        operation = RatioSpecification.Reflux((1.5 * Shortcut.MinReflux) + 0.5);
        Candidate? exact = null;
        for (var round = 0; round < 10; round++)
        {
            var best = BestOf(stages, exact);
            if (exact is not null && !(best.Margin > Slight))
                break;
            exact = Exact(best);
            operation = RatioSpecification.Reflux(Math.Exp(operation.Level(exact.Column.State)));
        }

        return exact!;
    }

    /// <summary>The same column at the reflux that just meets the specifications.</summary>
    private Candidate Exact(Candidate candidate)
    {
        var (layout, profile) = (candidate.Column.Layout, candidate.Column.Profile);
        return candidate with { Column = new ColumnSolver(layout, effort).Solve(Products(layout), profile) };
    }

    private Specification[] Products(ColumnLayout layout) =>
        [.. settings.Products.Select(one => GivenSpecifications.Of(one, layout))];

    private RatioSpecification GivenOperation(double correction)
    {
        if (settings.RefluxFactor is not { } factor)
        {
            return settings.RefluxRatio is { } ratio
                ? RatioSpecification.Reflux(ratio)
                : RatioSpecification.Boilup(settings.BoilupRatio!.Value);
        }

        if (Shortcut.MinReflux == 0)
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                "this split is so loose that its minimum reflux is zero, so a multiple of it means nothing",
                "Give a reflux_ratio instead, or ask for purer products.",
                "reflux_factor");
        }

        MinReflux = correction * Shortcut.MinReflux;
        if (factor > 1)
            return RatioSpecification.Reflux(factor * MinReflux);
        throw new SimulationException(
            ErrorCode.Infeasible,
            $"no number of stages is enough at or below the minimum reflux ratio of {Dimension.None.Format(Shortcut.MinReflux)}",
            "The factor must be above 1; 1.1 to 1.5 is usual.",
            "reflux_factor");
    }

    /// <summary>Moves each feed while that widens the margin, starting from where it entered a column like this one.</summary>
    private Candidate BestOf(int stages, Candidate? like)
    {
        var highest = Math.Min(settings.Condenser == CondenserKind.Partial ? 2 : 1, stages);
        double Place(int feed) =>
            like is null ? (Shortcut.RectifyingShare * stages) + 1 : (double)like.FeedStages[feed] * stages / like.Stages;

        var tried = new HashSet<string>();
        Candidate? Try(int[] feedStages, Candidate? near) =>
            feedStages.All(stage => stage >= highest && stage <= stages) && tried.Add(string.Join(',', feedStages))
                ? Rate(stages, feedStages, near)
                : null;

        int[] placed = [.. Enumerable.Range(0, feedCount).Select(f => Math.Clamp((int)Math.Round(Place(f)), highest, stages))];
        var best = Try(placed, like)!;
        for (var stride = Math.Max(1, stages / 20); stride > 0;)
        {
            var from = best;
            Candidate? Moved(int feed, int by) =>
                Try([.. from.FeedStages.Select((stage, f) => f == feed ? stage + by : stage)], from);
            var moves = Enumerable.Range(0, 2 * feedCount).Select(move => Moved(move / 2, move % 2 == 0 ? stride : -stride));
            best = moves.FirstOrDefault(moved => moved?.Margin > from.Margin + Slight) ?? from;
            stride /= ReferenceEquals(best, from) ? 2 : 1;
        }

        return best;
    }

    /// <summary>Solves one size of column at the given reflux, with the excess shared equally between two goals.</summary>
    private Candidate Rate(int stages, int[] feedStages, Candidate? near)
    {
        var layout = builder.Build(stages, feedStages);
        var given = Products(layout);
        var goals = given.OfType<SplitSpecification>().Select(GoalOf).ToArray();
        var flow = given.OfType<FlowSpecification>().FirstOrDefault() ?? FlowSpecification.Distillate(Shortcut.Overhead.Flow);
        Specification cut = goals is [var first, var second] ? new EqualMargins(first, second) : flow;

        effort.Grant(layout);
        var driver = new ColumnDriver(layout, effort);
        var profile = near is null ? null : driver.Correct(near.StretchedTo(layout), [operation, cut]);
        if (profile is null)
        {
            var start = new ColumnSolver(layout, effort).Solve([operation, flow]).Profile;
            profile = driver.Follow(start, [operation, cut]).Solution
                ?? new Sweep(driver, operation, Stops.Distillate(driver), cut).Roots(start).FirstOrDefault();
            cut = profile is null ? flow : cut;
            profile ??= start;
        }

        var column = driver.Finish(profile, [operation, cut]);
        return new(stages, feedStages, column, goals.Select(goal => goal.Margin(column.State)).DefaultIfEmpty().Min());
    }

    private Goal GoalOf(SplitSpecification specification)
    {
        var (given, light, heavy) = (specification.Given, Shortcut.LightKey.Index, Shortcut.HeavyKey.Index);
        var isLight = Shortcut.Alpha[given.Component!.Index] > Math.Sqrt(Shortcut.Alpha[light] * Shortcut.Alpha[heavy]);
        return new(specification, isLight == (given.Product == ColumnProduct.Distillate) ? 1 : -1);
    }

    private SimulationException TooLittleReflux(Candidate largest)
    {
        var (layout, state) = (largest.Column.Layout, largest.Column.State);
        var reached = settings.Products.Where(one => one.Component is not null).Select(one => GivenSpecifications.Of(one, layout))
            .Select(one => $"{one.Setting} = {one.Show(one.Level(state))}");
        return new(
            ErrorCode.Infeasible,
            $"a {(operation.IsTop ? "reflux" : "boil-up")} ratio of {Dimension.None.Format(operation.Value)} is too low: "
            + $"even {largest.Stages} stages give only {string.Join(" and ", reached)}",
            $"Raise it. Underwood's minimum reflux ratio is {Dimension.None.Format(Shortcut.MinReflux)}, "
            + "and the true one may be higher.",
            settings.RefluxFactor is null ? operation.Setting : "reflux_factor");
    }
}
