namespace ProcessSim.Methods.Stages;

/// <summary>Solves an extractor as a column with neither condenser nor reboiler, whose vapor is the light liquid.</summary>
internal sealed class ExtractionSolver(Extractor extractor, UnitContext unit, MaterialStream heavy, MaterialStream light)
{
    private const double Trace = 1e-30;

    private readonly Effort effort = new(unit.Cancellation);

    public ExtractionStage[] Solve()
    {
        var mixed = Mix();
        var layout = Layout(mixed.Temperature);
        effort.Grant(layout);
        var driver = new ColumnDriver(layout, effort, new FeedMixture(layout, AsOneStage(mixed)));
        var earlier = unit.Memory is SteadyState last && last.Layout.Components.SequenceEqual(layout.Components) ? last.Profile : null;
        var point = new OperatingPoint(0, light.Flow);
        Func<ColumnProfile?>[] ways =
        [
            () => earlier is null ? null : driver.Correct(earlier, []),
            () => driver.FromEstimate(point, []),
            () => ByFlashes(driver),
            () => driver.StartUp(point, []),
            () => driver.FromFilling(point, []),
        ];
        var solution = ways.Select(way => way()).FirstOrDefault(found => found is not null && IsStable(driver.StateOf(found)));
        var column = driver.Finish(solution ?? throw NotConverged(), []);
        unit.Memory = column;
        return [.. Enumerable.Range(0, extractor.Stages).Select(j => Outflows(column.State, j))];
    }

    private static ExtractionStage Outflows(ColumnState state, int stage)
    {
        MaterialStream Stream(PhaseState liquid)
        {
            var (layout, x) = (state.Layout, state.Layout.Composition(liquid.Fractions));
            return new(liquid.Flow, new(layout.Model, liquid.Temperature, layout.Stages[stage].Pressure, 0, x, x, x, isSaturated: false));
        }

        return new(Stream(state.Liquid(stage)), Stream(state.Vapor(stage)));
    }

    /// <summary>The equations also hold for a pair of liquids that a third would replace, so each stage is flashed once more.</summary>
    private static bool IsStable(ColumnState state) => Enumerable.Range(0, state.Profile.Stages).All(j =>
    {
        const double Same = 1e-5;
        var (layout, down, up) = (state.Layout, state.Liquid(j), state.Vapor(j));
        double[] middle = layout.Composition([.. down.Fractions.Zip(up.Fractions, (x, y) => x + y)]), x = down.Composition.ToArray();
        var settled = layout.Flash.SplitLiquid(middle, down.Temperature, layout.Stages[j].Pressure);
        return settled.Liquids.Any(liquid => x.Select((fraction, i) => Math.Abs(fraction - liquid.State.X[i])).Max() < Same);
    });

    /// <summary>Both feeds in one stage. The products lie on either side of this mixture, so it must itself be two liquids.</summary>
    private EquilibriumState Mix()
    {
        if (!unit.Flash.AllowsTwoLiquids)
        {
            throw new SimulationException(
                ErrorCode.Specification,
                "extraction needs two liquids, and this property package allows only one",
                "Use an activity model or an equation of state, without liquids: 1.");
        }

        if (heavy.Flow == 0 || light.Flow == 0)
        {
            var empty = heavy.Flow == 0 ? "heavy" : "light";
            throw new SimulationException(ErrorCode.Infeasible, $"nothing enters by {empty}", "An extractor needs both liquids.", empty);
        }

        var both = unit.Flash.Mix([heavy, light]).State;
        var mixed = extractor.Temperature is { } temperature
            ? unit.Flash.AtTP(both.Composition, temperature, extractor.Pressure)
            : unit.Flash.Throttle(both, extractor.Pressure);
        if (mixed.VaporFraction > 0)
            throw Boils(mixed);
        return mixed.LiquidCount == 2 ? mixed : throw new SimulationException(
            ErrorCode.Infeasible,
            $"the two feeds dissolve in each other: together they are one liquid at {Dimension.Temperature.Format(mixed.Temperature)}",
            "There is too little of one of them, or too much solute. Change the solvent's flow, the temperature, or the solvent.");
    }

    /// <summary>The liquid that rises is the one that lies toward the light feed, whatever its density.</summary>
    private EquilibriumState AsOneStage(EquilibriumState mixed)
    {
        var (down, up) = Order(mixed);
        return new(mixed.Model, mixed.Temperature, mixed.Pressure, up.Fraction, mixed.Composition, down.State.X, up.State.X, true);
    }

    private (LiquidPhase Down, LiquidPhase Up) Order(EquilibriumState settled)
    {
        var (first, second) = (settled.Liquids[0], settled.Liquids[1]);
        double Toward(LiquidPhase liquid) =>
            Vectors.Dot(liquid.State.X, light.Composition) - Vectors.Dot(liquid.State.X, heavy.Composition);
        return Toward(first) >= Toward(second) ? (second, first) : (first, second);
    }

    /// <summary>A model with no enthalpies holds every stage at the temperature of the mixed feeds.</summary>
    private ColumnLayout Layout(double mixedTemperature)
    {
        var components = unit.Components.Where(one => heavy.FlowOf(one) + light.FlowOf(one) > 0).ToArray();
        var temperature = extractor.Temperature ?? (unit.Properties.HasEnthalpy ? null : mixedTemperature);
        var stages = new Stage[extractor.Stages];
        for (var j = 0; j < stages.Length; j++)
            stages[j] = new(StageKind.Tray, j + 1, extractor.Pressure, new double[components.Length]) { Temperature = temperature };
        ColumnFeed[] feeds = [new(heavy, 1, 0), new(light, 0, 0)];
        var total = new double[components.Length];
        stages[0] = LayoutBuilder.Fed(stages[0], feeds[0], components, total);
        stages[^1] = LayoutBuilder.Fed(stages[^1], feeds[1], components, total);
        Product[] products =
            [new("light", 0, Phase.Vapor, FlowRule.Overhead), new("heavy", stages.Length - 1, Phase.Liquid, FlowRule.Underflow)];
        return new(unit.Flash, components, stages, products, total)
        {
            Feeds = feeds,
            FeedStages = [1, stages.Length],
            Splitting = new(isAllowed: false),
            IsExtraction = true,
        };
    }

    /// <summary>
    /// Mixes and settles each stage in turn, down and up, as a batch simulation of the cascade does. That is slow but keeps every
    /// pair of liquids on the binodal curve, and Newton's method is tried from it now and then.
    /// </summary>
    private ColumnProfile? ByFlashes(ColumnDriver driver)
    {
        const int FirstSweeps = 2, MostSweeps = 64;
        var profile = new InitialProfile(new(driver.Layout), driver.Mixture).Flat(new(0, light.Flow));
        for (var sweep = 1; sweep <= MostSweeps && effort.Spend(driver.Layout); sweep++)
        {
            for (var j = 1 - profile.Stages; j < profile.Stages; j++)
                Settle(driver.Layout, profile, Math.Abs(j));
            if (sweep >= FirstSweeps && int.IsPow2(sweep) && driver.Correct(profile, []) is { } solution)
                return solution;
        }

        return null;
    }

    /// <summary>A stage whose inflows make one liquid is left as it is.</summary>
    private void Settle(ColumnLayout layout, ColumnProfile profile, int stage)
    {
        double[] entering = [.. layout.Stages[stage].Feed];
        for (var i = 0; i < entering.Length; i++)
            entering[i] += (stage > 0 ? profile.Liquid(stage - 1)[i] : 0) + (stage < layout.Last ? profile.Vapor(stage + 1)[i] : 0);
        var settled = layout.Flash.SplitLiquid(layout.Composition(entering), profile.Temperature[stage], extractor.Pressure);
        if (settled.LiquidCount < 2)
            return;
        var ((down, up), total) = (Order(settled), entering.Sum());
        foreach (var (i, component) in layout.Components.Index())
        {
            profile.Liquid(stage)[i] = total * down.Fraction * Math.Max(down.State.X[component.Index], Trace);
            profile.Vapor(stage)[i] = total * up.Fraction * Math.Max(up.State.X[component.Index], Trace);
        }
    }

    private SimulationException NotConverged() => new(
        ErrorCode.NotConverged,
        $"the extractor's equations did not converge in {effort.Iterations} iterations",
        "The two liquids may become one near the end where the solute is richest. Raise the solvent's flow, or dilute the feed.");

    private static SimulationException Boils(EquilibriumState state) => new(
        ErrorCode.Infeasible,
        $"the feeds together would boil at {Dimension.Temperature.Format(state.Temperature)} "
        + $"and {Dimension.Pressure.Format(state.Pressure)}",
        "An extractor takes liquids only. Raise the pressure, cool the feeds, or take the gas off in a drum before it.");
}
