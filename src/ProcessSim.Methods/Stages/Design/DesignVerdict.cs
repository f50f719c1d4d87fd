namespace ProcessSim.Methods.Stages;

/// <summary>
/// Why a design has no answer. It is infeasible only where solved columns show a limit: a pinch, the minimum reflux or total
/// reflux. A trial that fails shows nothing.
/// </summary>
internal sealed class DesignVerdict(TrialColumns trials)
{
    private readonly DesignGoals goals = trials.Goals;

    public static SimulationException NeedsNoReflux() => new(
        ErrorCode.Specification,
        "this split is so loose that its minimum reflux is zero, so a multiple of it means nothing",
        "Give a reflux_ratio instead, or ask for purer products.",
        "reflux_factor");

    public static SimulationException FactorTooLow(double minimum) => new(
        ErrorCode.Infeasible,
        $"no number of stages is enough at or below the minimum reflux ratio of {Dimension.None.Format(minimum)}",
        "The factor must be above 1; 1.1 to 1.5 is usual.",
        "reflux_factor");

    public SimulationException NotConverged(Candidate? nearest = null) => new(
        ErrorCode.NotConverged,
        $"no column that meets the specifications was found in {trials.Effort.Iterations} iterations, and none was ruled out"
        + (nearest is null ? "" : $"; the nearest has {nearest.Stages} stages and gives {Reached(nearest)}"),
        "Check that the mixtures can boil at this pressure, well away from their critical points; a light gas needs condenser: partial. "
        + "Rating a column at given stages, feed_stage, reflux_ratio and distillate_flow shows what products it can make.");

    /// <summary>For a column whose operation the specifications fix, and in which more stages gain nothing.</summary>
    public SimulationException Pinched(Candidate nearest) => Unmet(
        $"the column is pinched, and even {nearest.Stages} stages give only {Reached(nearest)}",
        nearest.Layout switch
        {
            { HasCondenser: false, HasReboiler: true } =>
                "A stripper's vapor is at best in equilibrium with its feed. Ask for less, or add a condenser.",
            { HasCondenser: true, HasReboiler: false } =>
                "A rectifier's liquid is at best in equilibrium with its feed. Ask for less, or add a reboiler.",
            _ => "Ask for less, or raise the flow of the solvent or the stripping gas.",
        },
        nearest);

    /// <summary>For products that some reflux makes, and that no column was found to make at the given one.</summary>
    public SimulationException BelowMinimum(
        Specification operation, MinimumReflux minimum, Candidate? nearest, bool isPinched, int mostStages)
    {
        var (longest, isRefluxRatio) = (minimum.Columns[^1], operation is RatioSpecification { IsTop: true });
        var least = isRefluxRatio ? Math.Log(minimum.Ratio) : operation.Level(longest.State);
        var setting = operation.Setting;
        if (operation.Target < least && (isPinched || operation.Target < least - 0.01))
        {
            var reached = nearest is null ? "" : $", and even {nearest.Stages} stages give only {Reached(nearest)}";
            return new(
                ErrorCode.Infeasible,
                $"{operation} is too low: the minimum for these products is {operation.Show(least)}{reached}",
                longest.Layout.HasCondenser ? "Raise it, or write reflux_factor: 1.2 in its place." : "Raise it.",
                setting);
        }

        return nearest?.Stages != mostStages ? NotConverged(nearest) : new(
            ErrorCode.Limit,
            $"at {operation} the column would need more than {mostStages} stages, which give only {Reached(nearest)}",
            $"Raise it further above its minimum of {operation.Show(least)}.");
    }

    /// <summary>For products that no reflux was found to make.</summary>
    public SimulationException OutOfReach(Feasibility search, int? stages)
    {
        if (search is not { IsConclusive: true, Nearest: { } nearest })
            return NotConverged(search.Nearest);
        if (AzeotropeLimit.Find(nearest.State, goals.Products, hasAnyStages: stages is null, trials.Effort.Cancellation) is { } azeotrope)
            return Unmet($"the nearest is {Reached(nearest)}, because {azeotrope.Reason}", azeotrope.Remedy, nearest);
        var isBestAtTotalReflux = nearest.Margin - search.AtTotalReflux?.Margin < 1e-3 * -nearest.Margin;
        if (stages is not null && isBestAtTotalReflux && nearest.Stages == stages)
        {
            return Unmet(
                $"{stages} stages are too few, and even at total reflux the nearest is {Reached(search.AtTotalReflux!)}",
                "Add stages, or ask for less pure products. With reflux_factor and no stages, the column finds how many it needs.",
                nearest);
        }

        var hint = goals.IsReversed
            ? "The specifications send a less volatile component up and a more volatile one down. Swap the products, or add a solvent."
            : "Ask for less pure products, change the pressure, or add a solvent.";
        var columns = stages is null ? "any number of stages comes" : $"{stages} stages come";
        return Unmet($"from next to no reflux to total reflux, the nearest that {columns} is {Reached(nearest)}", hint, nearest);
    }

    private SplitSpecification Missed(Candidate column) => goals.Limiting(column.State).Specification;

    private string Reached(Candidate column) => string.Join(
        " and ", goals.Goals.Select(goal => goal.Specification).Select(one => $"{one.Setting} = {one.Show(one.Level(column.State))}"));

    private SimulationException Unmet(string reason, string hint, Candidate nearest) => new(
        ErrorCode.Infeasible,
        $"{string.Join(" with ", goals.Products.AsEnumerable())} cannot be met: {reason}",
        hint,
        Missed(nearest).Setting);
}
