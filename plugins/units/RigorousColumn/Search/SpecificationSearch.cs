namespace ProcessSim.Units;

/// <summary>
/// Looks for the specifications over all the ways that a column can run, from next to no reflux to total reflux and from
/// next to no distillate to next to no bottoms. Only such a search can show that they are infeasible.
/// </summary>
internal sealed class SpecificationSearch(ColumnDriver driver, Specification[] specifications)
{
    private static readonly double[] Ratios = [1e-4, 0.003, 0.03, 0.1, 0.25, 0.5, 1, 2, 4, 8, 16, 40, 100, 400, 3e3, 3e4, 1e6, 1e8];
    private static readonly double[] Shares = [1e-6, 1e-4, 0.003, 0.03, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.97, 0.997, 0.9999];

    private readonly ColumnLayout layout = driver.Layout;

    /// <exception cref="SimulationException">There is no solution, or none was found.</exception>
    public ColumnProfile Run(ColumnProfile anchor)
    {
        var searches = new List<List<Sweep>>();
        foreach (var (held, watched) in Roles())
        {
            searches.Add([]);
            if (Solutions(anchor, held, watched, searches[^1]).FirstOrDefault() is { } solution)
                return solution;
        }

        var conclusive = driver.Effort.IsSpent ? null : searches.Find(sweeps => sweeps.Count > 0 && sweeps.TrueForAll(sweep => sweep.IsConclusive));
        throw conclusive is null ? Verdict.NotConverged(driver.Effort)
            : new Verdict(driver, specifications).OutOfReach(conclusive.MinBy(sweep => Math.Abs(sweep.Nearest.Miss))!);
    }

    private static Specification[] RatioStops(Func<double, RatioSpecification> ratio) => [.. Ratios.Select(ratio)];

    /// <summary>Which specification to hold while the other is sought. A flow or the reflux is easy to hold; else both are tried.</summary>
    private (Specification? Held, Specification Watched)[] Roles() => specifications switch
    {
        [var only] => [(null, only)],
        [var other, FlowSpecification flow] => [(flow, other)],
        [var first, var second] when first is FlowSpecification or RatioSpecification or DutySpecification => [(first, second)],
        [var first, var second] => [(first, second), (second, first)],
        _ => [],
    };

    /// <summary>The sweeps that were made are added to the list: those along the held specification or, failing any, those toward it.</summary>
    private IEnumerable<ColumnProfile> Solutions(ColumnProfile anchor, Specification? held, Specification watched, List<Sweep> sweeps)
    {
        var stops = held is RatioSpecification { IsTop: true } ? DistillateStops()
            : RatioStops(layout.HasCondenser ? RatioSpecification.Reflux : RatioSpecification.Boilup);
        var approaches = new List<Sweep>();
        foreach (var start in held is null ? [anchor] : Meeting(anchor, held, approaches))
        {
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
        var state = driver.StateOf(anchor);
        var point = new OperatingPoint(state.Liquid(0).Flow / state.Vapor(0).Flow, state.Vapor(0).Flow);
        Specification[] own = point.Specifications(layout);
        if (wanted is RatioSpecification or FlowSpecification or DutySpecification)
        {
            var other = wanted is RatioSpecification { IsTop: true } ? own[1] : own[0];
            if (driver.Follow(anchor, [wanted, other]).Arrival is { } only)
            {
                yield return only;
                yield break;
            }
        }

        foreach (var reflux in wanted is RatioSpecification { IsTop: true } ? [] : new[] { point.Reflux, 1e4, 30, 3, 0.3 })
        {
            var running = point with { Reflux = reflux };
            var start = reflux == point.Reflux ? anchor
                : driver.StartUp(running, running.Specifications(layout)) ?? driver.Follow(anchor, running.Specifications(layout)).Arrival;
            if (start is null)
                continue;
            sweeps.Add(new Sweep(driver, RatioSpecification.Reflux(reflux), DistillateStops(), wanted));
            foreach (var root in sweeps[^1].Roots(start))
                yield return root;
        }

        if (wanted is not RatioSpecification { IsTop: true })
            yield break;

        // At this reflux the anchor's distillate flow leaves a stage dry, so let the boil-up set it instead.
        sweeps.Add(new Sweep(driver, RatioSpecification.Boilup(Math.Exp(RatioSpecification.Boilup(1).Level(driver.StateOf(anchor)))), RatioStops(RatioSpecification.Reflux), wanted));
        foreach (var root in sweeps[^1].Roots(anchor).Take(1))
            yield return root;
    }

    /// <summary>Shares of what there is, and the flows that cut between two components, where purities have their peaks.</summary>
    private Specification[] DistillateStops()
    {
        var available = OperatingPoint.ProductFlow(layout, driver.Mixture);
        var flows = Shares.Select(share => share * available).ToList();
        double lighter = 0;
        foreach (var i in Enumerable.Range(0, layout.Components.Length).OrderByDescending(i => driver.Mixture.LnK[i]))
            flows.Add(lighter += layout.TotalFeed[i]);
        return [.. flows.Where(flow => flow <= Shares[^1] * available).Order().Select(FlowSpecification.Distillate)];
    }
}
