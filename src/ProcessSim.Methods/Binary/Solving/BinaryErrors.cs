namespace ProcessSim.Methods;

/// <summary>Why a binary column cannot be built, and what to do about it.</summary>
internal static class BinaryErrors
{
    /// <summary>Returns products that the material balance allows, and throws for any others.</summary>
    public static BinaryProducts RequirePossible(BinaryProblem problem, BinaryProducts? products)
    {
        var (curve, setting) = (problem.Setup.Curve, problem.Specifications is [.., var last] ? last.Setting : null);
        if (products is null)
            throw Infeasible($"no products meet {Given(problem)}", WhatTheFeedHolds(problem.Setup), setting);
        if (products is { ArePositive: false, Steam: < 0 })
        {
            throw Infeasible(
                $"{Given(problem)} would need {Flow(products.Steam)} of open steam",
                "The feed brings more vapor than the top takes. Raise the reflux, or take more distillate.",
                setting);
        }

        if (!products.ArePositive)
            throw Infeasible($"{Given(problem)} would {NegativeFlow(products)}", WhatTheFeedHolds(problem.Setup), setting);

        var (top, bottom) = (products.Distillate.Fractions, products.Bottoms.Fractions);
        if (top.Minus(bottom) <= 0)
        {
            throw Infeasible(
                $"the distillate would hold {top} {curve.Light} and the bottoms {bottom}, but in this feed {curve.Light} is "
                + "the more volatile",
                $"The distillate must be the richer in {curve.Light}. Check which component each specification names.",
                setting);
        }

        foreach (var draw in problem.Setup.Junctions)
        {
            if (draw is { Draw: not null, Stage: null }
                && (draw.Composition.Minus(bottom) <= 0 || top.Minus(draw.Composition) <= 0))
            {
                throw Infeasible(
                    $"no stage holds a side draw's {draw.Composition} {curve.Light}",
                    $"A draw must lie between the bottoms' {bottom} and the distillate's {top}.",
                    "side_draws");
            }
        }

        return products;
    }

    public static SimulationException BelowMinimum(BinaryProblem problem, ColumnBalance balance, MinimumReflux minimum)
    {
        var (setup, cause) = (problem.Setup, Cause(minimum));
        var (reflux, leastReflux) = (Show(balance.Reflux), Show(minimum.Balance.Reflux));
        var (boilup, leastBoilup) = (Show(balance.Boilup), Show(minimum.Balance.Boilup));
        if (problem.RefluxFactor is { } factor)
        {
            return Infeasible(
                $"reflux factor {Show(factor)} does not exceed the minimum reflux ratio of {leastReflux}",
                $"{cause} Give a factor above 1, such as 1.2.",
                "reflux_factor");
        }

        if (setup.Condenser == CondenserKind.None)
        {
            return Infeasible(
                $"with no condenser these products come with a boil-up ratio of {boilup}, and the minimum is {leastBoilup}",
                $"{cause} Ask for a leaner distillate, or add a condenser.",
                "condenser");
        }

        if (setup.Reboiler == ReboilerKind.None)
        {
            return Infeasible(
                $"with no reboiler the feed's vapor gives a reflux ratio of {reflux}, and the minimum is {leastReflux}",
                $"{cause} Take less distillate, feed more vapor, or add a reboiler.",
                "reboiler");
        }

        var (setting, name, value, least) = problem.Reflux is null
            ? ("boilup_ratio", "boil-up", boilup, leastBoilup)
            : ("reflux_ratio", "reflux", reflux, leastReflux);
        return Infeasible(
            $"{name} ratio {value} is {(value == least ? "at the minimum" : $"below the minimum of {least}")}",
            $"{cause} Raise it, or write reflux_factor: 1.2 instead.",
            setting);
    }

    public static SimulationException StepsFail(ColumnBalance balance, Staircase staircase)
    {
        var (setup, products, count) = (balance.Setup, balance.Products, staircase.Stages.Count);
        if (setup.Junctions[0].Stage is not null && BestFeedStages(balance) is { } best)
        {
            return Infeasible(
                staircase.Fractional is not null && setup.LastFixedStage > count
                    ? $"the steps reach the bottoms on stage {count}, before they reach the feed stage"
                    : "a feed enters so high that the operating line below it is beyond the equilibrium curve",
                $"The best is feed_stage: {best}. Leave feed_stage out to have it chosen.",
                "feed_stage");
        }

        var stuck = staircase.Stages[products.Top.Y.Minus(staircase.Stages[0].Vapor.Y) > 1e-9 ? 0 : ^1].Liquid.X;
        return Infeasible(
            count == Staircase.MaxStages
                ? FormattableString.Invariant($"the separation needs more than {count:N0} stages, which is the limit")
                : $"the steps stall at {stuck} {setup.Curve.Light}, where an operating line meets the equilibrium curve",
            "Raise the reflux or ask for less pure products.");
    }

    public static SimulationException RunsDry(int stage, Phase phase) => Infeasible(
        $"the {(phase == Phase.Liquid ? "liquid" : "vapor")} flow under stage {stage} would be negative",
        "Side draws or feeds take more than flows there. Raise the reflux, or draw less.");

    /// <summary>The specifications as the user wrote them.</summary>
    public static string Given(BinaryProblem problem)
    {
        var given = problem.Specifications.Select(specification => specification.ToString()).ToList();
        if (problem.Reflux is { } reflux && problem.Specifications.Length < 2)
        {
            given.Add(problem.Setup.Condenser == CondenserKind.None ? "no condenser"
                : double.IsFinite(reflux) ? $"reflux_ratio = {Show(reflux)}" : "total reflux");
        }

        if (problem.Boilup is { } boilup && problem.Specifications.Length < 2)
            given.Add(problem.Setup.Reboiler == ReboilerKind.None ? "no reboiler" : $"boilup_ratio = {Show(boilup)}");
        return given.Count == 1 ? given[0] : $"{given[0]} with {string.Join(" and ", given.Skip(1))}";
    }

    public static SimulationException Infeasible(string message, string hint, string? setting = null) =>
        new(ErrorCode.Infeasible, message, hint, setting);

    public static string Show(double value) => Dimension.None.Format(value);

    private static string? BestFeedStages(ColumnBalance balance)
    {
        var free = new ColumnBalance(balance.Products.WithFreeStages(), balance.Top.Net.Heat);
        var best = Staircase.StepOff(free, down: true, Staircase.MaxStages);
        var feeds = balance.Setup.Junctions.Count(junction => junction.Draw is null);
        var stages = Enumerable.Range(0, feeds).Select(best.StageOf).ToArray();
        return best.Fractional is null ? null : stages.Length == 1 ? $"{stages[0]}" : $"[{string.Join(", ", stages)}]";
    }

    private static string Cause(MinimumReflux minimum) => minimum.Kind switch
    {
        PinchKind.Feed => $"At the minimum the operating line meets the equilibrium curve at the feed ({Where(minimum)}).",
        PinchKind.SideDraw => $"At the minimum the operating line meets the equilibrium curve at a side draw ({Where(minimum)}).",
        PinchKind.Tangent => $"At the minimum an operating line is tangent to the equilibrium curve ({Where(minimum)}).",
        PinchKind.ZeroBoilup => "At the minimum the feed brings all the vapor, and the boil-up is zero.",
        PinchKind.DrySection => "At the minimum a section between the feeds and draws runs dry.",
        _ => "At the minimum all the vapor leaves as distillate, and the reflux is zero.",
    };

    private static string Where(MinimumReflux minimum) =>
        $"x = {minimum.Pinch!.X} and y = {minimum.Pinch.Y} of {minimum.Balance.Setup.Curve.Light}";

    private static string NegativeFlow(BinaryProducts products)
    {
        var (curve, top, bottom) = (products.Setup.Curve, products.Distillate, products.Bottoms);
        if (top.Total <= 0 || bottom.Total <= 0)
            return $"make the {(top.Total <= 0 ? "distillate" : "bottoms")} flow {Flow(Math.Min(top.Total, bottom.Total))}";
        var (name, flows) = top is { Light: > 0, Heavy: > 0 } ? ("bottoms", bottom) : ("distillate", top);
        var (component, flow) = flows.Light < flows.Heavy ? (curve.Light, flows.Light) : (curve.Heavy, flows.Heavy);
        return $"leave {Flow(flow)} of {component} in the {name}";
    }

    private static string WhatTheFeedHolds(BinarySetup setup)
    {
        var (net, curve) = (setup.Inflow.Material, setup.Curve);
        var source = net == setup.Feed ? "The feed brings" : "The side draws leave";
        var amounts = $"{source} {Flow(net.Light)} of {curve.Light} and {Flow(net.Heavy)} of {curve.Heavy}";
        return net is { Light: > 0, Heavy: > 0 }
            ? $"{amounts}. Each product needs some of both, with more than {net.Fractions} {curve.Light} in the distillate "
                + "and less in the bottoms."
            : $"{amounts}. Draw less.";
    }

    private static string Flow(double flow) => Dimension.MolarFlow.Format(flow);
}
