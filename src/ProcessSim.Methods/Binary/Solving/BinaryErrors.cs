namespace ProcessSim.Methods;

/// <summary>Why a binary column cannot be built, and what to do about it.</summary>
internal static class BinaryErrors
{
    /// <summary>Returns products that the material balance allows, and throws for any others.</summary>
    public static BinaryProducts RequirePossible(BinaryProblem problem, BinaryProducts? products)
    {
        var (curve, setting) = (problem.Setup.Curve, problem.Specifications is [.., var last] ? last.Setting : null);
        if (products is null && problem is { Setup.Steam: null, Specifications.Length: 2 })
            throw Infeasible($"no products meet {Given(problem)}", WhatTheFeedHolds(problem.Setup), setting);
        if (products is null)
            throw NotFound($"no products were found that meet {Given(problem)}", WhatTheFeedHolds(problem.Setup), setting);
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

    /// <summary>
    /// Refuses a draw that is richer than the top stage or leaner than the last. The reflux and the bottoms come closer to the pure
    /// components, but they are no stage's liquid and no stage's vapor.
    /// </summary>
    public static void RequireDrawsOnStages(BinaryProducts products, Staircase staircase)
    {
        var setup = products.Setup;
        foreach (var junction in setup.Junctions)
        {
            if (junction is not { Draw.Phase: var phase, Stage: null })
                continue;

            // A real tray stops short of equilibrium, so it can lie beyond the ideal end stage.
            var (richest, leanest) = (products.Top.Of(phase), products.Bottom.Of(phase));
            var (first, last) = (staircase.Stages[0][phase].Of(phase), staircase.Stages[^1][phase].Of(phase));
            if (setup.Murphree is not null && setup.Condenser != CondenserKind.Partial && first.Minus(richest) > 0)
                richest = first;
            if (setup.Murphree is not null && setup.Reboiler != ReboilerKind.Partial && last.Minus(leanest) < 0)
                leanest = last;
            if (junction.Composition.Minus(leanest) < -1e-9 || richest.Minus(junction.Composition) < -1e-9)
            {
                var name = phase == Phase.Liquid ? "liquid" : "vapor";
                throw Infeasible(
                    $"no stage holds a {name} of {junction.Composition} {setup.Curve.Light} for the side draw",
                    $"The {name} runs from {leanest} on the last stage to {richest} on the first. Draw between those, or the other phase.",
                    "side_draws");
            }
        }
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

        if (problem.Reflux?.Flow is { } flow)
        {
            var leastFlow = flow with { Value = flow.Value * minimum.Balance.Reflux / balance.Reflux };
            return Infeasible(
                $"a reflux of {flow}, which is a ratio of {reflux}, does not exceed the minimum of {leastFlow}",
                $"{cause} Raise it, or write reflux_factor: 1.2 instead.",
                "reflux_flow");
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
        const string Hint = "Raise the reflux or ask for less pure products.";
        return count == Staircase.MaxStages
            ? Infeasible(FormattableString.Invariant($"the separation needs more than {count:N0} stages, which is the limit"), Hint)
            : NotFound($"the steps stall at {stuck} {setup.Curve.Light}, though the reflux is above its minimum", Hint);
    }

    /// <summary>It is a proof only if no feed or draw was free to take another stage.</summary>
    public static SimulationException RunsDry(int stage, Phase phase, bool isProof) => new(
        isProof ? ErrorCode.Infeasible : ErrorCode.NotConverged,
        $"the {(phase == Phase.Liquid ? "liquid" : "vapor")} flow under stage {stage} would be negative",
        "Side draws or feeds take more than flows there. Raise the reflux, or draw less.");

    /// <summary>The specifications as the user wrote them.</summary>
    public static string Given(BinaryProblem problem)
    {
        var given = problem.Specifications.Select(specification => specification.ToString()).ToList();
        if (problem.Reflux is { } reflux && problem.Specifications.Length < 2)
        {
            given.Add(problem.Setup.Condenser == CondenserKind.None ? "no condenser"
                : reflux.Flow is { } flow ? $"reflux_flow = {flow}"
                : double.IsFinite(reflux.Ratio) ? $"reflux_ratio = {Show(reflux.Ratio)}" : "total reflux");
        }

        if (problem.Boilup is { } boilup && problem.Specifications.Length < 2)
            given.Add(problem.Setup.Reboiler == ReboilerKind.None ? "no reboiler" : $"boilup_ratio = {Show(boilup)}");
        return given.Count == 1 ? given[0] : $"{given[0]} with {string.Join(" and ", given.Skip(1))}";
    }

    public static SimulationException Infeasible(string message, string hint, string? setting = null) =>
        new(ErrorCode.Infeasible, message, hint, setting);

    public static SimulationException NotFound(string message, string hint, string? setting = null) =>
        new(ErrorCode.NotConverged, message, hint, setting);

    public static string Show(double value) => Dimension.None.Format(value);

    private static string? BestFeedStages(ColumnBalance balance)
    {
        var free = new ColumnBalance(balance.Products.WithFreeStages(), balance.Top.Net.Heat);
        var best = Staircase.StepOff(free, down: true, Staircase.MaxStages);
        var stages = Enumerable.Range(0, balance.Setup.FeedCount).Select(best.StageOf).ToArray();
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
