namespace ProcessSim.Units;

/// <summary>Says why a column has no solution.</summary>
internal sealed class Verdict(ColumnDriver driver, Specification[] specifications)
{
    /// <summary>A flow of this many times the feed is as good as total reflux.</summary>
    private const double TotalReflux = 300;

    private readonly ColumnLayout layout = driver.Layout;

    public static SimulationException NotConverged(Effort effort) => new(
        ErrorCode.NotConverged,
        $"the column's equations did not converge in {effort.Iterations} iterations",
        "Check that its mixtures can boil at this pressure, well away from their critical points. Solving it at a given "
        + "reflux_ratio and distillate_flow shows what products it can make.");

    /// <summary>For a column that fails even without draws or duties: a part of it that one of the phases cannot reach.</summary>
    public static SimulationException? Unfed(ColumnDriver driver)
    {
        var layout = driver.Layout;
        var (top, bottom) = (layout.Stages[0], layout.Stages[^1]);
        if (!layout.HasCondenser && top.Feed.Sum() <= top.FeedVapor && top.Duty >= 0)
        {
            return new(
                ErrorCode.Infeasible,
                "stage 1 runs dry: with no condenser it needs a feed of liquid, and it gets none",
                "Feed the liquid on stage 1, or give the column a condenser.",
                "feed_stage");
        }

        return layout.HasReboiler || bottom.FeedVapor > 0 || bottom.Duty > 0 ? null : new(
            ErrorCode.Infeasible,
            $"no vapor rises from {bottom}: with no reboiler the last stage needs a feed of vapor, and it gets none",
            $"Feed the vapor on {bottom}, or give the column a reboiler.",
            "feed_stage");
    }

    /// <summary>For a column that takes only a share of its side draws and stage duties.</summary>
    public static SimulationException? Overloaded(ColumnState state, double share)
    {
        var dryness = Dryness.Find(state);
        return !dryness.IsDry ? null : new(
            ErrorCode.Infeasible,
            $"{dryness.Describe(state.Layout)} at {100 * share:g3} % of the side draws and stage duties",
            "Make them smaller.",
            dryness.Cause(state.Layout));
    }

    /// <summary>For a sweep that saw all of its line and never met the watched specification.</summary>
    public SimulationException OutOfReach(Sweep sweep)
    {
        var (watched, nearest) = (sweep.Watched, sweep.Nearest);
        var state = driver.StateOf(nearest.Profile);
        var given = sweep.Held is { } held && specifications.Contains(held) ? $" with {held}" : "";
        var reached = watched.Show(watched.Level(state));
        var claim = $"{watched} cannot be met{given}";
        var end = new[] { sweep.Lowest, sweep.Highest }.MinBy(sample => Math.Abs(sample.Miss))!;
        var isAtEnd = Math.Abs(end.Miss - nearest.Miss) < 1e-3 * Math.Abs(nearest.Miss);
        if (isAtEnd && end.IsLastWet && Dryness.Find(driver.StateOf(end.Profile)) is var dry && (watched is not SplitSpecification || !dry.IsProduct(layout)))
        {
            var hint = dry.Cause(layout) is null ? "Raise the reflux or the boil-up, or let the feed bring less vapor or less cold."
                : "Draw less, or raise the reflux or the boil-up.";
            hint = watched is SplitSpecification or TemperatureSpecification ? "The column separates more than is asked even so. Give it fewer stages, or ask for more." : hint;
            return Infeasible($"{claim}: {dry.Describe(layout)} when it reaches {reached}", hint, watched);
        }

        state = driver.StateOf(nearest.Profile);
        if (watched is SplitSpecification split && Azeotrope(state, split) is { } azeotrope)
        {
            return Infeasible(
                $"{claim}: the nearest is {reached}, because {azeotrope}",
                "No number of stages passes an azeotrope. Ask for less, change the pressure, or add a solvent.",
                watched);
        }

        var stages = layout.Stages.Count(stage => stage.IsCounted);
        if (watched is SplitSpecification && Math.Max(state.Liquid(0).Flow, state.Vapor(layout.Last).Flow) > TotalReflux * state.Vapor(0).Flow
            && sweep.Held is not RatioSpecification { IsTop: true } || (watched is SplitSpecification && sweep.Held is RatioSpecification { Value: > TotalReflux }))
        {
            return Infeasible(
                $"{claim}: {stages} stages are too few, and even at total reflux the nearest is {reached}",
                "Add stages, or ask for less pure products. With reflux_factor and no stages, the column finds how many it needs.",
                watched);
        }

        var operation = (layout.HasCondenser ? $"a reflux ratio of {Dimension.None.Format(state.Liquid(0).Flow / state.Vapor(0).Flow)} and " : "")
            + $"a distillate flow of {Dimension.MolarFlow.Format(state.Vapor(0).Flow)}";
        return Infeasible(
            $"{claim}: the nearest that {stages} stages come is {reached}, at {operation}",
            "Ask for a value within that limit, or change the other specification, the stages or the feed stage.",
            watched);
    }

    private static SimulationException Infeasible(string message, string hint, Specification watched) =>
        new(ErrorCode.Infeasible, message, hint, watched.Setting);

    /// <summary>An end of the column where a mixture boils unchanged.</summary>
    private string? Azeotrope(ColumnState state, SplitSpecification watched)
    {
        const double Major = 0.005, Unchanged = 0.05;
        int[] ends = watched.Given.Product == Methods.ColumnProduct.Distillate ? [0, layout.Last] : [layout.Last, 0];
        foreach (var end in layout.Model.Kind == ModelKind.Ideal ? [] : ends)
        {
            var x = state.Liquid(end).Fractions;
            var major = Enumerable.Range(0, x.Length).Where(i => x[i] > Major).ToArray();
            var inFeed = major.Select(i => driver.Mixture.LnK[i]).DefaultIfEmpty().ToArray();
            var here = major.Select(i => state.LnK(end, i)).DefaultIfEmpty().ToArray();
            if (major.Length > 1 && here.Max() - here.Min() < Math.Min(Unchanged, (inFeed.Max() - inFeed.Min()) / 4))
            {
                var mixture = string.Join(", ", major.Select(i => $"{x[i]:0.000} {layout.Components[i]}"));
                return $"the {(end == 0 ? "top" : "bottom")} of the column is pinched at an azeotrope near {mixture}";
            }
        }

        return null;
    }
}
