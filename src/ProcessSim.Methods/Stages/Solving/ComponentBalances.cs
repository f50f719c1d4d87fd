namespace ProcessSim.Methods.Stages;

/// <summary>
/// With the total flows and the K values held, one component's balances are linear and tridiagonal. They are solved here
/// without subtracting, so that a trace keeps all its digits.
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

    // A stage's liquid is l[j] = Passed l[j - 1] + Falling, and its vapor v[j] = Returned l[j - 1] + Rising.
    private readonly (double Passed, double Falling, double Returned, double Rising)[] links =
        new (double, double, double, double)[state.Layout.Stages.Length];

    /// <summary>Fills a profile with the flows that balance at the state's total flows and K values.</summary>
    public void Solve(ColumnProfile profile)
    {
        for (var i = 0; i < profile.Components; i++)
        {
            Link(i, double.PositiveInfinity, null, 0);
            double liquid = 0;
            for (var j = 0; j <= layout.Last; j++)
                (profile.Vapor(j)[i], profile.Liquid(j)[i]) = (Vapor(j, liquid), liquid = Liquid(j, liquid));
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
            Link(i, Trace, before, inertia);
            double liquid = 0;
            for (var j = 0; j <= layout.Last; j++)
            {
                (var vapor, liquid) = (Vapor(j, liquid), Liquid(j, liquid));
                if (!IsBelow(j, i, Trace))
                    continue;
                var excess = Math.Max(1, Math.Max(liquid / state.Liquid(j).Flow, vapor / state.Vapor(j).Flow) / Ceiling);
                (profile.Liquid(j)[i], profile.Vapor(j)[i]) = (liquid / excess, vapor / excess);
            }
        }

        for (var j = 0; j <= layout.Last; j++)
        {
            profile.SetTotal(j, Phase.Liquid, state.Liquid(j).Flow);
            profile.SetTotal(j, Phase.Vapor, state.Vapor(j).Flow);
        }

        return true;
    }

    private double Liquid(int stage, double above) => (links[stage].Passed * above) + links[stage].Falling;

    private double Vapor(int stage, double above) => (links[stage].Returned * above) + links[stage].Rising;

    private bool IsBelow(int stage, int component, double limit) =>
        Math.Max(state.Liquid(stage).Fractions[component], state.Vapor(stage).Fractions[component]) < limit;

    /// <summary>
    /// Works up from the bottom. A stage on which the component is above the limit keeps the flows that it has.
    /// </summary>
    private void Link(int component, double limit, ColumnProfile? before, double inertia)
    {
        // Of the liquid that leaves a stage, the share that comes back as vapor and the share that does not.
        double share = 0, kept = 0, rising = 0;
        for (var j = layout.Last; j >= 0; j--)
        {
            var (stage, liquid, vapor) = (layout.Stages[j], state.Liquid(j), state.Vapor(j));
            if (!IsBelow(j, component, limit))
            {
                (share, kept, rising) = (0, 1, vapor.Flow * vapor.Fractions[component]);
                links[j] = (0, liquid.Flow * liquid.Fractions[component], 0, rising);
                continue;
            }

            if (stage.Kind == StageKind.OpenSteam)
            {
                (share, kept, rising) = (0, 1, vapor.Flow * (component == layout.SteamComponent ? 1 : ColumnLayout.Phantom));
                links[j] = (1, component == layout.SteamComponent ? 0 : ColumnLayout.Phantom * layout.FeedFlow, 0, rising);
                continue;
            }

            var (liquidDrawn, vaporDrawn) = Withdrawals(j);
            var bypass = stage.Efficiency == 1 ? 0 : (1 - stage.Efficiency) * vapor.Flow / state.Vapor(j + 1).Flow;
            var stripping = (stage.Efficiency * Math.Exp(state.LnK(j, component)) * vapor.Flow / liquid.Flow) + (bypass * share);
            var added = stage.Feed[component] + (ColumnLayout.Phantom * layout.FeedFlow)
                + (rising * Math.Max(1 - ((vaporDrawn + (j > 0 ? 1 : 0)) * bypass), 0.01));
            var lost = kept + liquidDrawn + (vaporDrawn * stripping);
            if (before is not null)
            {
                var held = before.Total(j, Phase.Liquid);
                var holdup = inertia * (held + before.Total(j, Phase.Vapor));
                (added, lost) = (added + (holdup * before.Liquid(j)[component] / held), lost + (holdup / liquid.Flow));
            }

            var passed = 1 / (lost + (j > 0 ? stripping : 0));
            (share, kept) = (stripping * passed, lost * passed);
            rising = (share * added) + (bypass * rising);
            links[j] = (passed, passed * added, share, rising);
        }
    }

    /// <summary>The products of a stage over its liquid flow and over its vapor flow.</summary>
    private (double Liquid, double Vapor) Withdrawals(int stage)
    {
        double liquid = 0, vapor = 0;
        foreach (var product in layout.Products)
        {
            if (product.Stage != stage)
                continue;
            var ratio = product.Flow(state) / state[stage, product.Phase].Flow;
            (liquid, vapor) = product.Phase == Phase.Liquid ? (liquid + ratio, vapor) : (liquid, vapor + ratio);
        }

        return (liquid, vapor);
    }
}
