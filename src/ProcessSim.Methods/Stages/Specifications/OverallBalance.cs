namespace ProcessSim.Methods.Stages;

/// <summary>Refuses what the balance around the whole column forbids, whatever its stages do.</summary>
internal static class OverallBalance
{
    public static void Check(ColumnLayout layout, Specification[] specifications)
    {
        Phases(layout);
        if (layout.Steam is not null)
            return;
        var flow = specifications.OfType<FlowSpecification>().FirstOrDefault();
        Flows(layout, flow);
        if (!layout.SideDraws.IsEmpty)
            return;
        if (flow is not null)
            OnePhaseComponents(layout, flow);
        if (specifications is [var one, var other] && Given(one) is { } a && Given(other) is { } b && !CanMeet(layout, a, b))
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                $"no division of the feed gives both {one} and {other}",
                "They contradict the material balance, so no column can meet them. "
                + string.Join(" ", new[] { a, b }.Select(given => InFeed(layout, given)).Distinct()),
                other.Setting);
        }
    }

    private static ProductSpecification? Given(Specification specification) =>
        (specification as SplitSpecification)?.Given ?? (specification as FlowSpecification)?.Given;

    private static string InFeed(ColumnLayout layout, ProductSpecification given) => given.Component is not { } component
        ? $"The feed is {Dimension.MolarFlow.Format(layout.FeedFlow)}."
        : $"The feed has a mole fraction of {Dimension.None.Format(layout.Composition(layout.TotalFeed)[component.Index])} "
            + $"{component}.";

    private static void Phases(ColumnLayout layout)
    {
        Component? Only(Phase phase) => Array.Find(layout.Components, c => c.OnlyPhase == phase);

        if (layout.Stages[0].Kind == StageKind.TotalCondenser && Only(Phase.Vapor) is { } gas)
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                $"a total condenser cannot condense {gas}, which is noncondensable",
                "Write condenser: partial, or take the gas off in a drum before the column.",
                "condenser");
        }

        if (layout.Stages[layout.Last].Kind == StageKind.TotalReboiler && Only(Phase.Liquid) is { } residue)
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                $"a total reboiler cannot boil {residue}, which is nonvolatile",
                "Write reboiler: partial.",
                "reboiler");
        }
    }

    /// <summary>The distillate takes all that is noncondensable, and the bottoms all that is nonvolatile.</summary>
    private static void OnePhaseComponents(ColumnLayout layout, FlowSpecification flow)
    {
        double Fed(Func<Component, bool> which) =>
            layout.Components.Select((c, i) => which(c) ? flow.Given.Weight(c) * layout.TotalFeed[i] : 0).Sum();

        var own = flow.Given.Product == ColumnProduct.Distillate ? Phase.Vapor : Phase.Liquid;
        var (least, most) = (Fed(c => c.OnlyPhase == own), Fed(c => (c.OnlyPhase ?? own) == own));
        if (flow.Value > least && flow.Value < most)
            return;
        throw new SimulationException(
            ErrorCode.Infeasible,
            $"{flow} cannot be met: what is noncondensable all leaves at the top, and what is nonvolatile at the bottom",
            $"Give a flow between {new FlowRate(least, flow.IsMass)} and {new FlowRate(most, flow.IsMass)}.",
            flow.Setting);
    }

    private static void Flows(ColumnLayout layout, FlowSpecification? product)
    {
        if (layout.SideDraws.IsEmpty && product is null)
            return;
        var given = layout.Products.Where(draw => draw.Rate is not null).Select(draw => (Setting: draw.Setting!, Rate: draw.Rate!.Value))
            .ToList();
        if (layout.VentSpecification is VentFlowSpecification vent)
            given.Add((vent.Setting, vent.Rate));
        if (product is not null)
            given.Add((product.Setting, new FlowRate(product.Value, product.IsMass)));
        foreach (var same in given.GroupBy(one => one.Rate.IsMass))
        {
            var feed = new FlowRate(
                layout.FeedFlow * (same.Key ? layout.Model.MolarMass(layout.Composition(layout.TotalFeed))!.Value : 1), same.Key);
            var taken = feed with { Value = same.Sum(one => one.Rate.Value) };
            if (taken.Value < feed.Value * (1 - 1e-12))
                continue;
            throw new SimulationException(
                ErrorCode.Infeasible,
                $"{string.Join(" and ", same.Select(one => one.Setting))} would take {taken} from a feed of {feed}",
                "The products together are the feed, and both the distillate and the bottoms need some of it.",
                same.MaxBy(one => one.Rate.Value).Setting);
        }
    }

    /// <summary>
    /// Each specification is linear in the distillate's flows d, which lie between 0 and the feed. The pairs of values that
    /// they can take together fill a polygon with two edges for each component, and the targets must lie strictly inside it.
    /// </summary>
    private static bool CanMeet(ColumnLayout layout, ProductSpecification first, ProductSpecification second)
    {
        var (a, b) = (Line(layout, first), Line(layout, second));
        for (var edge = 0; edge < layout.Components.Length; edge++)
        {
            var (across, along) = (b.Weights[edge], -a.Weights[edge]);
            double lowest = 0, highest = 0;
            for (var i = 0; i < layout.Components.Length; i++)
            {
                var reach = ((across * a.Weights[i]) + (along * b.Weights[i])) * layout.TotalFeed[i];
                (lowest, highest) = (lowest + Math.Min(reach, 0), highest + Math.Max(reach, 0));
            }

            var (target, slack) = ((across * a.Target) + (along * b.Target), 1e-9 * (highest - lowest));
            if (target < lowest - slack || target > highest + slack)
                return false;
        }

        return true;
    }

    private static (double[] Weights, double Target) Line(ColumnLayout layout, ProductSpecification given)
    {
        var weights = Array.ConvertAll(layout.Components, given.Weight);
        var target = given.Target([.. layout.Composition(layout.TotalFeed).Select(z => z * layout.FeedFlow)]);
        var whole = weights.Zip(layout.TotalFeed, (weight, fed) => weight * fed).Sum();
        return (weights, given.Product == ColumnProduct.Distillate ? target : whole - target);
    }
}
