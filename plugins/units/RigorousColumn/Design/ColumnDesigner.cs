using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>One size of column, solved.</summary>
/// <param name="Stages">Its stages.</param>
/// <param name="FeedStages">Where its feeds enter.</param>
/// <param name="Column">Its steady state.</param>
/// <param name="Margin">The smaller margin of the two goals: negative if one is missed.</param>
internal sealed record Candidate(int Stages, int[] FeedStages, SteadyState Column, double Margin);

/// <summary>Finds the fewest stages and the best feed stages that meet two specifications, starting from the shortcut design.</summary>
internal sealed class ColumnDesigner
{
    private const int MostStages = 2000;

    /// <summary>Doubling the stages gains less margin than this once the column is pinched.</summary>
    private const double Pinched = 1e-5;

    private readonly IColumnSettings settings;
    private readonly LayoutBuilder builder;
    private readonly Effort effort;
    private readonly double feedVapor;
    private readonly int feedCount;
    private RatioSpecification operation = RatioSpecification.Reflux(1);

    public ColumnDesigner(IColumnSettings settings, UnitContext unit, LayoutBuilder builder, Effort effort)
    {
        (this.settings, this.builder, this.effort, feedCount) = (settings, builder, effort, unit.Feeds.Count);
        var feeds = unit.Feeds.Select((feed, f) => ColumnFeed.Enter(unit, feed, builder.Pressure, settings.Q?[f])).ToArray();
        var mixed = unit.Flash.Mix(Array.ConvertAll(feeds, feed => feed.Stream));
        feedVapor = feeds.Sum(feed => (1 - feed.Q) * feed.Stream.Flow);
        var problem = new ShortcutProblem(mixed, 1 - (feedVapor / mixed.Flow), settings.Products[0], settings.Products[1]);
        Shortcut = new ShortcutDesign(unit.Flash, problem with { LightKey = settings.LightKey, HeavyKey = settings.HeavyKey });
    }

    public ShortcutDesign Shortcut { get; }

    private int FewestStages => settings.Condenser == CondenserKind.Partial && settings.Reboiler == ReboilerKind.Partial ? 2 : 1;

    private double Reflux => operation.IsTop ? operation.Value
        : Math.Max((((operation.Value * Shortcut.Bottoms.Flow) + feedVapor) / Shortcut.Overhead.Flow) - 1, 0.01);

    /// <summary>The smallest column that meets the specifications at the given reflux.</summary>
    public Candidate FindStages()
    {
        operation = GivenOperation();
        var guess = Shortcut.StagesAt(Math.Max(Reflux, (1.02 * Shortcut.MinReflux) + 1e-3), settings.Gilliland);
        var trial = BestOf((int)Math.Clamp(Math.Ceiling(guess), FewestStages, MostStages / 4), null);
        Candidate? enough = null, tooFew = null;
        for (var stride = Math.Max(1, trial.Stages / 16); ; stride *= 2)
        {
            var gain = trial.Margin - tooFew?.Margin;
            (enough, tooFew) = trial.Margin >= 0 ? (trial, tooFew) : (enough, trial);
            if (enough?.Stages == (tooFew?.Stages + 1 ?? FewestStages))
                return enough;
            if (enough is null && (trial.Stages == MostStages || (gain < Pinched && stride > trial.Stages / 2)))
                throw TooLittleReflux(trial);
            var next = enough is null ? Math.Min(trial.Stages + stride, MostStages)
                : tooFew is null ? Math.Max(trial.Stages - stride, FewestStages)
                : (enough.Stages + tooFew.Stages) / 2;
            trial = BestOf(next, trial);
        }
    }

    /// <summary>The column of these stages whose feed stages need the least reflux. It meets the specifications exactly.</summary>
    public Candidate FindFeedStages(int stages)
    {
        operation = RatioSpecification.Reflux((1.5 * Shortcut.MinReflux) + 0.5);
        Candidate? exact = null;
        for (var round = 0; round < 10; round++)
        {
            var best = BestOf(stages, exact);
            if (exact is not null && !(best.Margin > Pinched))
                break;
            var layout = best.Column.Layout;
            exact = best with { Column = new ColumnSolver(layout, effort).Solve(GivenSpecifications.Of(settings, layout), best.Column.Profile) };
            operation = RatioSpecification.Reflux(Math.Exp(operation.Level(exact.Column.State)));
        }

        return exact!;
    }

    private RatioSpecification GivenOperation()
    {
        if (settings.RefluxFactor is not { } factor)
            return settings.RefluxRatio is { } ratio ? RatioSpecification.Reflux(ratio) : RatioSpecification.Boilup(settings.BoilupRatio!.Value);
        if (Shortcut.MinReflux == 0)
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                "this split is so loose that its minimum reflux is zero, so a multiple of it means nothing",
                "Give a reflux_ratio instead, or ask for purer products.",
                "reflux_factor");
        }

        return factor > 1 ? RatioSpecification.Reflux(factor * Shortcut.MinReflux) with { Setting = "reflux_factor" } : throw new SimulationException(
            ErrorCode.Infeasible,
            $"no number of stages is enough at or below the minimum reflux ratio of {Dimension.None.Format(Shortcut.MinReflux)}",
            "The factor must be above 1; 1.1 to 1.5 is usual.",
            "reflux_factor");
    }

    /// <summary>Moves each feed while that widens the margin, starting from where it entered a column like this one.</summary>
    private Candidate BestOf(int stages, Candidate? like)
    {
        var highest = Math.Min(settings.Condenser == CondenserKind.Partial ? 2 : 1, stages);
        int Placed(int feed) => Math.Clamp(
            (int)Math.Round(like is null ? (Shortcut.RectifyingShare * stages) + 1 : (double)like.FeedStages[feed] * stages / like.Stages), highest, stages);

        var tried = new HashSet<string>();
        Candidate? Try(int[] feedStages) =>
            feedStages.All(stage => stage >= highest && stage <= stages) && tried.Add(string.Join(',', feedStages)) ? Rate(stages, feedStages) : null;

        var best = Try([.. Enumerable.Range(0, feedCount).Select(Placed)])!;
        for (var stride = Math.Max(1, stages / 20); stride > 0;)
        {
            var from = best;
            var moves = Enumerable.Range(0, 2 * feedCount)
                .Select(move => Try([.. from.FeedStages.Select((stage, f) => f != move / 2 ? stage : stage + (move % 2 == 0 ? stride : -stride))]));
            best = moves.FirstOrDefault(moved => moved?.Margin > from.Margin + 1e-9) ?? from;
            stride /= ReferenceEquals(best, from) ? 2 : 1;
        }

        return best;
    }

    private Candidate Rate(int stages, int[] feedStages)
    {
        var layout = builder.Build(stages, feedStages);
        var given = settings.Products.Select(one => GivenSpecifications.Of(one, layout)).ToArray();
        var goals = given.OfType<SplitSpecification>().Select(GoalOf).ToArray();
        var flow = given.OfType<FlowSpecification>().FirstOrDefault() ?? FlowSpecification.Distillate(Shortcut.Overhead.Flow);
        var column = new ColumnSolver(layout, effort).Solve([operation, flow]);
        if (goals is [var first, var second])
        {
            var driver = new ColumnDriver(layout, effort);
            var journey = driver.Follow(column.Profile, [operation, new EqualMargins(first, second)]);
            column = journey.Arrival is { } shared ? driver.Finish(shared, [operation, new EqualMargins(first, second)]) : column;
        }

        effort.Renew();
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
            $"Raise it. Underwood's minimum reflux ratio is {Dimension.None.Format(Shortcut.MinReflux)}, and the true one may be higher.",
            operation.Setting);
    }
}
