namespace ProcessSim.Methods.Stages;

/// <summary>
/// Looks for the specifications over all the ways that a column can run, from next to no reflux to total reflux and from
/// next to no distillate to next to no bottoms. Only such a search can show that they are infeasible.
/// </summary>
internal sealed class SpecificationSearch(ColumnDriver driver, Specification[] specifications)
{
    /// <summary>Where a specification of a product is looked for if the anchor's reflux does not lead to a solution.</summary>
    private static readonly double[] OtherRefluxes = [1e4, 30, 3, 0.3];

    private static readonly double[] GridRefluxes = [0.3, 1, 3, 10, 40];

    private readonly ColumnLayout layout = driver.Layout;

    /// <summary>A sweep that saw all of its line and never met the specifications.</summary>
    private Sweep? proof;

    /// <summary>Whether the volatilities keep their order, so that a recovery is met at one distillate flow only.</summary>
    private bool IsSimple => layout.Model.Kind != ModelKind.Nonideal;

    /// <param name="anchor">Any solution of the column.</param>
    /// <exception cref="SimulationException">There is no solution, or none was found.</exception>
    public ColumnProfile Run(ColumnProfile anchor) => Find(anchor)
        ?? throw (proof is null ? Failures.NotConverged(layout, driver.Effort) : new Verdict(driver, specifications, proof).Error());

    /// <summary>Null if no solution is found.</summary>
    public ColumnProfile? Find(ColumnProfile anchor)
    {
        foreach (var plan in Plans())
        {
            var sweeps = new List<Sweep>();
            if (Solutions(anchor, plan, sweeps).FirstOrDefault() is { } solution)
                return solution;
            if (!driver.Effort.IsSpent && sweeps.TrueForAll(sweep => sweep.IsConclusive))
                proof ??= sweeps.MinBy(sweep => Math.Abs(sweep.Nearest.Miss));
        }

        return proof is not null && Monotony.IsOrdinary(layout, driver.Mixture, specifications) ? null : FromGrid(anchor);
    }

    /// <summary>
    /// A line of operation may be broken, near a critical point or a distillation boundary, and its other parts out of a sweep's
    /// reach. So the specifications are also approached from the nearest of a grid of refluxes and distillate flows.
    /// </summary>
    private ColumnProfile? FromGrid(ColumnProfile anchor)
    {
        const int Tried = 6;
        const double FineStep = 0.01;
        if (specifications.Length < 2)
            return null;
        List<ColumnProfile> grid = [];
        var flows = Stops.Around(driver, OperatingPoint.Of(anchor).Distillate, [-2, -1, -0.3, 0, 0.3, 1, 2]);
        foreach (var reflux in GridRefluxes.Select(RatioSpecification.Reflux))
        {
            ColumnProfile? near = null;
            foreach (var held in flows.Select(flow => new[] { reflux, flow }).TakeWhile(_ => !driver.Effort.IsSpent))
            {
                near = (near is null ? null : driver.Correct(near, held))
                    ?? driver.StartUp(OperatingPoint.Guess(layout, driver.Mixture, held), held);
                grid.AddRange(near is null ? [] : [near]);
            }
        }

        double Distance(ColumnProfile profile)
        {
            var state = driver.StateOf(profile);
            return specifications.Sum(one => Math.Abs(one.Residual(state)));
        }

        return grid.OrderBy(Distance).Take(Tried).Select(start => driver.Follow(start, specifications, FineStep).Solution)
            .FirstOrDefault(solution => solution is not null);
    }

    /// <summary>
    /// A flow is easy to hold. Where neither specification is one, or either variable may stall, both ways are tried.
    /// </summary>
    private Plan[] Plans()
    {
        Specification[] ratios = Stops.Ratio(layout), flows = Stops.Distillate(driver);
        return specifications switch
        {
            [var only] when layout.Steam is null && !layout.HasCondenser => [new(null, ratios, only), new(null, flows, only)],
            [var only] => [new(null, ratios, only)],
            [var other, FlowSpecification flow] => [new(flow, ratios, other)],
            [FlowSpecification flow, var other] => [new(flow, ratios, other)],
            [{ SetsFlows: true } first, var second] => [new(first, flows, second)],
            [SplitSpecification { IsRecovery: true } first, var second] when IsSimple => [new(first, ratios, second)],
            [var first, var second] => [new(first, ratios, second), new(second, ratios, first)],
            _ => [],
        };
    }

    /// <summary>Adds its sweeps to a list: those along the held specification or, failing any, those toward it.</summary>
    private IEnumerable<ColumnProfile> Solutions(ColumnProfile anchor, Plan plan, List<Sweep> sweeps)
    {
        var (held, stops, watched) = plan;
        var approaches = new List<Sweep>();
        foreach (var start in held is null ? [anchor] : Meeting(anchor, held, approaches))
        {
            if (sweeps.Exists(sweep => sweep.Passes(start)))
                continue;
            sweeps.Add(new Sweep(driver, held, stops, watched));
            foreach (var root in sweeps[^1].Roots(start))
                yield return root;
        }

        if (sweeps.Count == 0)
            sweeps.AddRange(approaches);
    }

    /// <summary>Solutions that meet one specification: one for each branch that it has.</summary>
    private IEnumerable<ColumnProfile> Meeting(ColumnProfile anchor, Specification wanted, List<Sweep> sweeps)
    {
        var point = OperatingPoint.Of(anchor);
        var (reflux, distillate) = (RatioSpecification.Reflux(point.Reflux), FlowSpecification.Distillate(point.Distillate));
        Specification other = wanted is FlowSpecification ? reflux : distillate;
        if (wanted.SetsFlows && driver.Move(anchor, [wanted, other]).Solution is { } only)
            return [only];

        IEnumerable<ColumnProfile> Along(Specification held, Specification[] stops)
        {
            if (driver.Move(anchor, [held, distillate]).Solution is not { } start)
                return [];
            sweeps.Add(new Sweep(driver, held, stops, wanted));
            return sweeps[^1].Roots(start);
        }

        // At this reflux the anchor's distillate flow leaves a stage dry, so let the boil-up set it instead.
        if (wanted is RatioSpecification { IsTop: true })
        {
            var boilup = anchor.Total(layout.Last, Phase.Vapor) / anchor.Total(layout.Last, Phase.Liquid);
            return Along(RatioSpecification.Boilup(boilup), Stops.Distillate(driver)).Take(1);
        }

        var found = OtherRefluxes.Prepend(point.Reflux)
            .SelectMany(ratio => Along(RatioSpecification.Reflux(ratio), Stops.Distillate(driver)));
        return wanted.SetsFlows || (IsSimple && wanted is SplitSpecification { IsRecovery: true }) ? found.Take(1) : found;
    }

    private sealed record Plan(Specification? Held, Specification[] Stops, Specification Watched);
}
