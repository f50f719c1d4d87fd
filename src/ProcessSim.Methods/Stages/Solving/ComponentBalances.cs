namespace ProcessSim.Methods.Stages;

/// <summary>
/// With the total flows and the K values held, one component's balances are linear and tridiagonal. They are solved here
/// without subtracting, so that a trace keeps all its digits. What transfers bring is added by superposition.
/// </summary>
internal sealed class ComponentBalances(ColumnState state)
{
    /// <summary>
    /// A component below this mole fraction in both phases has next to no say in a stage's flows and temperature.
    /// </summary>
    private const double Trace = 1e-3;

    /// <summary>A trace that would pass this is no trace, and is left to the next step.</summary>
    private const double Ceiling = 1e-2;

    private readonly ColumnLayout layout = state.Layout;
    private readonly Response[] responses = new Response[state.Layout.Stages.Length];

    // For one component: what transfers bring to each stage, and the liquid and the vapor that each stage passes on.
    private readonly double[] brought = new double[state.Layout.Stages.Length];
    private readonly double[] down = new double[state.Layout.Stages.Length], up = new double[state.Layout.Stages.Length];

    /// <summary>Fills a profile with the flows that balance at the state's total flows and K values.</summary>
    public void Solve(ColumnProfile profile)
    {
        for (var i = 0; i < profile.Components; i++)
        {
            Balance(i, double.PositiveInfinity, null, 0);
            for (var j = 0; j < profile.Stages; j++)
                (profile.Liquid(j)[i], profile.Vapor(j)[i]) = (down[j] / Retained(j, i), up[j]);
        }
    }

    /// <summary>
    /// Balances each component of a profile wherever it is a trace. A linearised step can be wrong there by many powers of
    /// ten, while this is exact. False if the profile is not physical.
    /// </summary>
    /// <param name="profile">The profile, which is changed.</param>
    /// <param name="before">For a step in time, the profile at its start.</param>
    /// <param name="inertia">For a step in time, a stage's residence time over its length.</param>
    public bool SettleTraces(ColumnProfile profile, ColumnProfile? before = null, double inertia = 0)
    {
        if (!state.Load(profile))
            return false;
        for (var i = 0; i < profile.Components; i++)
        {
            Balance(i, Trace, before, inertia);
            for (var j = 0; j < profile.Stages; j++)
            {
                if (!IsBelow(j, i, Trace))
                    continue;
                var (liquid, vapor) = (down[j] / Retained(j, i), up[j]);
                var excess = Math.Max(1, Math.Max(liquid / state.Liquid(j).Flow, vapor / state.Vapor(j).Flow) / Ceiling);
                (profile.Liquid(j)[i], profile.Vapor(j)[i]) = (liquid / excess, vapor / excess);
            }
        }

        for (var j = 0; j < profile.Stages; j++)
        {
            profile.SetTotal(j, Phase.Liquid, state.Liquid(j).Flow);
            profile.SetTotal(j, Phase.Vapor, state.Vapor(j).Flow);
        }

        return true;
    }

    private bool IsBelow(int stage, int component, double limit)
    {
        var inLiquid = state.Settled(stage).Liquids?.LargestFraction(component) ?? state.Liquid(stage).Fractions[component];
        return Math.Max(inLiquid, state.Vapor(stage).Fractions[component]) < limit;
    }

    /// <summary>The share of a component in a stage's liquid that is not decanted.</summary>
    private double Retained(int stage, int component) =>
        state.Downflow(stage) is LiquidPart rest ? rest.FlowOf(component) / state.Liquid(stage).FlowOf(component) : 1;

    /// <summary>A component's flow in a draw, over its flow in the phase that the stage passes on.</summary>
    private double Ratio(Product draw, int component) => draw.IsDecanted
        ? draw.FlowOf(state, component) / state.Downflow(draw.Stage).FlowOf(component)
        : draw.Flow(state) / draw.Source(state).Flow;

    private void Balance(int component, double limit, ColumnProfile? before, double inertia)
    {
        // Of the liquid that a stage passes down: the share that comes back as vapor, and the share that does not.
        double returned = 0, kept = 0;
        for (var j = responses.Length - 1; j >= 0; j--)
        {
            if (!state.Links[j].HasBelow)
                (returned, kept) = (0, 0);
            (responses[j], kept) = !IsBelow(j, component, limit) ? (Pinned(j, component), 1)
                : layout.Stages[j].Kind == StageKind.OpenSteam ? (SteamInlet(j, component), 1)
                : Respond(j, component, returned, kept, before, inertia);
            returned = responses[j].Returned;
        }

        if (layout.Transfers.Length > 0)
            FindTransfers(component);
        Substitute(withSources: true);
    }

    /// <summary>A stage on which the component is above the limit keeps the flows that it has.</summary>
    private Response Pinned(int stage, int component) =>
        new() { Liquid = state.Downflow(stage).FlowOf(component), Vapor = state.Vapor(stage).FlowOf(component) };

    private Response SteamInlet(int stage, int component) => component == layout.SteamComponent
        ? new() { Passed = 1, Vapor = state.Vapor(stage).Flow }
        : new() { Passed = 1, Liquid = ColumnLayout.Phantom * layout.FeedFlow, Vapor = ColumnLayout.Phantom * state.Vapor(stage).Flow };

    private (Response, double Kept) Respond(int j, int component, double returned, double kept, ColumnProfile? before, double inertia)
    {
        var (stage, vapor) = (layout.Stages[j], state.Vapor(j).Flow);
        var liquid = state.Liquid(j).Flow * Retained(j, component);
        double liquidDrawn = 0, vaporDrawn = 0, sentUp = state.Links[j].HasAbove ? 1 : 0;
        foreach (var draw in state.Links[j].Draws)
            (draw.Phase == Phase.Liquid ? ref liquidDrawn : ref vaporDrawn) += Ratio(draw, component);

        // On a real tray some of the vapor from below passes untouched.
        var bypass = stage.Efficiency == 1 ? 0 : (1 - stage.Efficiency) * vapor / state.Vapor(j + 1).Flow;
        var stripping = (stage.Efficiency * Math.Exp(state.LnK(j, component)) * vapor / liquid) + (bypass * returned);
        var fed = stage.Feed[component] + (ColumnLayout.Phantom * layout.FeedFlow);
        var lost = kept + liquidDrawn + (vaporDrawn * stripping);
        if (before is not null)
        {
            var held = before.Total(j, Phase.Liquid);
            var holdup = inertia * (held + before.Total(j, Phase.Vapor));
            (fed, lost) = (fed + (holdup * before.Liquid(j)[component] / held), lost + (holdup / liquid));
        }

        var passed = 1 / (lost + (sentUp * stripping));
        var contacted = Math.Max(1 - ((vaporDrawn + sentUp) * bypass), 0.01);
        return (new(passed, stripping * passed, contacted, bypass, passed * fed, stripping * passed * fed), lost * passed);
    }

    /// <summary>Works up for what each stage passes on with no liquid from above, and then down.</summary>
    private void Substitute(bool withSources)
    {
        var sources = withSources ? 1 : 0;
        for (var j = responses.Length - 1; j >= 0; j--)
        {
            ref readonly var response = ref responses[j];
            var rising = state.Links[j].HasBelow ? up[j + 1] : 0;
            var entering = brought[j] + (response.Contacted * rising);
            down[j] = (response.Passed * entering) + (sources * response.Liquid);
            up[j] = (response.Returned * entering) + (response.Bypass * rising) + (sources * response.Vapor);
        }

        for (var j = 1; j < responses.Length; j++)
        {
            var falling = state.Links[j].HasAbove ? down[j - 1] : 0;
            down[j] += responses[j].Passed * falling;
            up[j] += responses[j].Returned * falling;
        }
    }

    /// <summary>The transfers carry q = a + B q, where a is what they carry if none arrives, and B follows from one mole in each.</summary>
    private void FindTransfers(int component)
    {
        var (transfers, count) = (layout.Transfers, layout.Transfers.Length);
        double Carried(Product draw) => Ratio(draw, component) * (draw.Phase == Phase.Liquid ? down : up)[draw.Stage];

        Span<double> matrix = stackalloc double[count * count], flows = stackalloc double[count];
        Array.Clear(brought);
        for (var m = 0; m < count; m++)
        {
            brought[transfers[m].To] = 1;
            Substitute(withSources: false);
            brought[transfers[m].To] = 0;
            for (var k = 0; k < count; k++)
                matrix[(k * count) + m] = (k == m ? 1 : 0) - Carried(transfers[k].Draw);
        }

        Substitute(withSources: true);
        for (var k = 0; k < count; k++)
            flows[k] = Carried(transfers[k].Draw);

        // I - B is an M-matrix, which needs no row exchanges. Only a trace that is trapped can round it to a singular one.
        if (DenseLu.TryFactorPositive(matrix, count))
            DenseLu.Solve(matrix, [], flows);
        for (var k = 0; k < count; k++)
            brought[transfers[k].To] += flows[k];
    }

    /// <summary>How a stage answers, together with all that lies below it.</summary>
    /// <param name="Passed">The liquid that it passes down, per mole that enters it.</param>
    /// <param name="Returned">The vapor that it sends up, per mole that enters it.</param>
    /// <param name="Contacted">The share of the vapor from below that counts as entering it.</param>
    /// <param name="Bypass">The vapor that it sends up untouched, per mole of that from below.</param>
    /// <param name="Liquid">The liquid that it passes down from its own feed.</param>
    /// <param name="Vapor">The vapor that it sends up from its own feed.</param>
    private readonly record struct Response(double Passed, double Returned, double Contacted, double Bypass, double Liquid, double Vapor);
}
