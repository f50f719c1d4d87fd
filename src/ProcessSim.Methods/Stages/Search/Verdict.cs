namespace ProcessSim.Methods.Stages;

/// <summary>Says why a specification is out of reach, from a sweep that saw all of its line and never met it.</summary>
internal sealed class Verdict
{
    /// <summary>A reflux ratio or a flow of this many times the distillate is as good as total reflux.</summary>
    private const double TotalReflux = 300;

    /// <summary>A ratio, or a product's share of the feed, that is as good as none.</summary>
    private const double None = 2e-3;

    private readonly ColumnDriver driver;
    private readonly ColumnLayout layout;
    private readonly Specification[] specifications;
    private readonly Specification watched;
    private readonly Sample nearest;
    private readonly ColumnState state;
    private readonly string claim, reached;

    public Verdict(ColumnDriver driver, Specification[] specifications, Sweep sweep)
    {
        (this.driver, layout, this.specifications, watched) = (driver, driver.Layout, specifications, sweep.Watched);

        // Where the last stretch of the line gains next to nothing, it is the end that tells the reason.
        var end = new[] { sweep.Lowest, sweep.Highest }.MinBy(sample => Math.Abs(sample.Miss))!;
        nearest = Math.Abs(end.Miss - sweep.Nearest.Miss) < 1e-3 * Math.Abs(end.Miss) ? end : sweep.Nearest;
        state = driver.StateOf(nearest.Profile);
        reached = watched.Show(watched.Level(state));
        claim = $"{watched} cannot be met{(sweep.Held is { } held && specifications.Contains(held) ? $" with {held}" : "")}";
    }

    private int Stages => layout.Stages.Take(layout.Last + 1).Count(stage => stage.IsCounted);

    private OperatingPoint Point => OperatingPoint.Of(nearest.Profile);

    public SimulationException Error() => Dry() ?? Azeotrope() ?? TooFewStages() ?? AtLimit();

    private SimulationException? Dry()
    {
        var dry = Dryness.Find(state);
        if (!nearest.IsLastWet || (!watched.SetsFlows && dry.IsProduct(layout)))
            return null;
        var hint = !watched.SetsFlows ? "Change the other specification, the stages or the feed's condition."
            : dry.IsProduct(layout) ? "Ask for a value within that limit, or change the other specification."
            : dry.Cause(layout) is null ? "Raise the reflux or the boil-up, or bring the feed nearer to its boiling point."
            : "Make the side draw or the duty smaller, or raise the reflux or the boil-up.";
        return Infeasible($"the nearest is {reached}, where {dry.Describe(layout)}", hint);
    }

    private SimulationException? Azeotrope() =>
        !watched.SetsFlows && AzeotropeLimit.Find(state, specifications, hasAnyStages: false, driver.Effort.Cancellation) is { } azeotrope
            ? Infeasible($"the nearest is {reached}, because {azeotrope.Reason}", azeotrope.Remedy)
            : null;

    /// <summary>A large reflux ratio means total reflux only if it is not owed to a distillate of next to nothing.</summary>
    private SimulationException? TooFewStages()
    {
        var (reflux, boilup) = (state.Downflow(0).Flow, state.Vapor(layout.Last).Flow);
        var isTotal = layout.HasCondenser && layout.HasReboiler && Math.Min(reflux, boilup) > TotalReflux * Point.Distillate;
        if (watched is not SplitSpecification split || !isTotal || reflux < layout.FeedFlow || IsSharp(split))
            return null;
        return Infeasible(
            $"{Stages} stages are too few, and even at total reflux the nearest is {reached}",
            "Add stages, or ask for less pure products. With reflux_factor and no stages, the column finds how many it needs.");
    }

    /// <summary>Whether the products share too little of any component for more stages to close the gap.</summary>
    private bool IsSharp(SplitSpecification split)
    {
        var shared = state.Liquid(0).Fractions.Zip(state.Liquid(layout.Last).Fractions, Math.Min).Max();
        var gap = Math.Abs(split.Value - (1 / (1 + Math.Exp(-split.Level(state)))));
        return !split.IsRecovery && shared < 0.01 * gap;
    }

    private SimulationException AtLimit()
    {
        var operation = layout.HasCondenser && Point.Reflux < None ? "with next to no reflux"
            : Point.Distillate < None * layout.FeedFlow ? "with next to no distillate"
            : state.Liquid(layout.Last).Flow < None * layout.FeedFlow ? "with next to no bottoms"
            : $"at {(layout.HasCondenser ? $"a reflux ratio of {Dimension.None.Format(Point.Reflux)} and " : "")}"
                + $"a distillate flow of {Dimension.MolarFlow.Format(Point.Distillate)}";
        return Infeasible(
            $"the nearest that {Stages} stages come is {reached}, {operation}",
            "Ask for a value within that limit, or change the other specification, the stages or the feed stage.");
    }

    private SimulationException Infeasible(string reason, string hint) =>
        new(ErrorCode.Infeasible, $"{claim}: {reason}", hint, watched.Setting);
}
