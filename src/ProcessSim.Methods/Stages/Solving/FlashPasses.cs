namespace ProcessSim.Methods.Stages;

/// <summary>
/// An estimate for a column with two liquids. A speck of a second liquid changes a bubble point by leaps, and a K value by powers
/// of ten. So the component balances give only all that leaves a stage, and a flash divides that anew.
/// </summary>
internal sealed class FlashPasses(ColumnState state, FeedMixture mixture, OperatingPoint point)
{
    private const int MostPasses = 12, HeatRounds = 3;

    /// <summary>The passes end once no mole fraction changes by this much.</summary>
    private const double Settled = 0.02;

    /// <summary>The most that a decanter is taken to draw, as a share of what there is.</summary>
    private const double MostDecanted = 0.98;

    private readonly ColumnLayout layout = state.Layout;
    private readonly ComponentBalances balances = new(state);
    private readonly EquilibriumState?[] flashes = new EquilibriumState?[state.Layout.Stages.Length];
    private readonly double[]?[] contents = new double[]?[state.Layout.Stages.Length];

    /// <summary>Improves a profile. False if it leaves the range of the property model.</summary>
    public bool Run(ColumnProfile profile)
    {
        var balanced = new ColumnProfile(layout);
        double weight = 1, before = double.PositiveInfinity;
        for (var pass = 0; pass < MostPasses; pass++)
        {
            if (!state.Load(profile))
                return false;
            UpdateFlows(profile, byHeat: pass > 0);
            balances.Solve(balanced);
            ThetaMethod.Correct(state, balanced);

            double change = 0;
            for (var j = 0; j < profile.Stages; j++)
                change = Math.Max(change, Reflash(profile, balanced, j, weight));
            if (change < Settled)
                break;
            (weight, before) = (pass > 0 && change > 0.9 * before ? Math.Max(weight * 0.6, 0.3) : weight, change);
        }

        if (!state.Load(profile))
            return false;
        UpdateFlows(profile, byHeat: true);
        return true;
    }

    private void UpdateFlows(ColumnProfile profile, bool byHeat)
    {
        if (layout.DecantsWhole)
        {
            var (decanting, operation) = WithDecantedFlows();
            TotalFlows.AtConstantOverflow(decanting, mixture, operation, profile);
            foreach (var draw in decanting.SideDraws)
            {
                if (draw.IsDecanted)
                    AlongTieLine(profile, draw);
            }

            state.LoadFlows(profile);
        }

        for (var round = 0; byHeat && round < HeatRounds; round++)
        {
            TotalFlows.FromHeatBalances(state, profile);
            state.LoadFlows(profile);
        }
    }

    /// <summary>Mixes a stage's two liquids so that a draw gets its expected flow.</summary>
    private void AlongTieLine(ColumnProfile profile, Product draw)
    {
        var (drawn, rest) = (draw.Source(state), state.Downflow(draw.Stage));
        var taken = ExpectedFlows.Of(draw, mixture);
        var left = profile.Total(draw.Stage, Phase.Liquid) - taken;
        if (drawn.Flow == 0 || !(left > 0))
            return;
        for (var i = 0; i < profile.Components; i++)
            profile.Liquid(draw.Stage)[i] = (taken * drawn.Fractions[i]) + (left * rest.Fractions[i]);
        state.Load(profile, draw.Stage);
    }

    /// <summary>
    /// The compositions tell only the ratio of what is decanted to the liquid that flows on, and a given boil-up makes that
    /// liquid the less, the more is decanted. Returns the column with the draws at which both agree, as given flows.
    /// </summary>
    private (ColumnLayout Layout, OperatingPoint Point) WithDecantedFlows()
    {
        OperatingPoint PointOf(ColumnLayout decanting) =>
            point.Boilup is null ? point : OperatingPoint.Guess(decanting, mixture, point.Specifications(layout));
        Product Given(Product draw, double reflux) => draw.IsDecantedWhole ? draw with { Rate = new(Decanted(draw, reflux)) } : draw;
        ColumnLayout At(double reflux) => layout with { Products = Array.ConvertAll(layout.Products, draw => Given(draw, reflux)) };
        double Excess(double reflux) => reflux - PointOf(At(reflux)).RefluxFlow;

        var most = PointOf(At(0)).RefluxFlow;
        var agreed = At(Excess(most) > 0 ? Roots.Find(Excess, 0, most, 1e-3 * most) : most);
        return (agreed, PointOf(agreed));
    }

    /// <summary>What a draw of all of one liquid takes at a reflux, but no more of any component than is fed. In mol/s.</summary>
    private double Decanted(Product draw, double reflux)
    {
        var followsReflux = layout.HasCondenser && draw.Stage < layout.Last;
        var flow = draw.Flow(state) * (followsReflux ? reflux / state.Downflow(draw.Stage).Flow : 1);
        for (var i = 0; i < layout.Components.Length; i++)
            flow = Math.Min(flow, MostDecanted * layout.TotalFeed[i] / draw.Source(state).Fractions[i]);
        return flow;
    }

    /// <summary>Returns the largest change in the mole fractions of all that leaves the stage.</summary>
    private double Reflash(ColumnProfile profile, ColumnProfile balanced, int stage, double weight)
    {
        var kind = layout.Stages[stage].Kind;
        var (liquid, vapor) = (state.Liquid(stage).Flow, state.Vapor(stage).Flow);
        var holdsVapor = kind is not (StageKind.TotalCondenser or StageKind.OpenSteam);
        var amounts = new double[profile.Components];
        for (var i = 0; i < amounts.Length; i++)
            amounts[i] = balanced.Liquid(stage)[i] + (holdsVapor ? balanced.Vapor(stage)[i] : 0);
        var (z, old) = (layout.Composition(amounts), contents[stage]);
        double change = old is null ? 1 : 0;
        for (var i = 0; i < z.Length && old is not null; i++)
            (change, z[i]) = (Math.Max(change, Math.Abs(z[i] - old[i])), double.Lerp(old[i], z[i], weight));
        contents[stage] = z;

        if (kind == StageKind.OpenSteam)
            amounts.CopyTo(profile.Liquid(stage));
        else if (Flash(z, stage, holdsVapor ? vapor / (liquid + vapor) : 0) is { } divided)
            InitialProfile.SetStage(layout, profile, stage, flashes[stage] = divided);
        profile.SetTotal(stage, Phase.Liquid, liquid);
        profile.SetTotal(stage, Phase.Vapor, vapor);
        return change;
    }

    private EquilibriumState? Flash(double[] z, int stage, double vaporFraction)
    {
        try
        {
            var near = flashes[stage] ?? (stage > 0 ? flashes[stage - 1] : null);
            return layout.Flash.AtPV(z, layout.Stages[stage].Pressure, vaporFraction, near);
        }
        catch (SimulationException)
        {
            // The mixture of an estimate may be one that cannot boil at this pressure. The stage then stays as it is.
            return null;
        }
    }
}
