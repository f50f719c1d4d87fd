namespace ProcessSim.Methods.Stages;

/// <summary>Profiles to start from, made from the feeds and an operating point alone.</summary>
internal sealed class InitialProfile(ColumnState state, FeedMixture mixture)
{
    private const int SumRatePasses = 3, MostPasses = 30, LongColumn = 40;
    private const double LargestTemperatureStep = 0.1, Trace = 1e-30;

    /// <summary>The passes end once no mole fraction changes by this much.</summary>
    private const double Settled = 0.02;

    /// <summary>
    /// Such a change is a front that swings through the column. In a long one the passes will not bring it to rest.
    /// </summary>
    private const double Swinging = 0.9;

    private readonly ColumnLayout layout = state.Layout;
    private readonly ComponentBalances balances = new(state);

    /// <summary>A fractionator whose steam settles out only in its condenser does with bubble points, which are far cheaper.</summary>
    private bool NeedsFlashes => layout.Splitting.IsOn && (layout.HasCondenser || layout.HasReboiler)
        && (layout.Transfers.Length == 0 || mixture.WithBothLiquids.LiquidCount > 1);

    /// <summary>Every stage holds the part-boiled feed, as a column does that has just been filled.</summary>
    public ColumnProfile Flat(OperatingPoint point)
    {
        var profile = new ColumnProfile(layout);
        var filling = layout.Splitting.IsOn ? mixture.WithBothLiquids : mixture.State;
        for (var j = 0; j < profile.Stages; j++)
            SetStage(layout, profile, j, layout.Stages[j].Kind == StageKind.OpenSteam ? layout.Steam! : filling);
        TotalFlows.AtConstantOverflow(layout, mixture, point, profile);
        if (layout.IsVented)
            profile.Free(0)[0] = point.LnVentRatio(layout, mixture);
        return profile;
    }

    /// <summary>A profile near the answer, or null if the passes swing or leave the range of the property model.</summary>
    public ColumnProfile? Estimate(OperatingPoint point)
    {
        var profile = Flat(point);
        if (NeedsFlashes)
            return new FlashPasses(state, mixture, point).Run(profile) ? profile : null;
        return (layout.HasCondenser || layout.HasReboiler ? BubblePointPasses(profile) : SumRates(profile)) ? profile : null;
    }

    /// <summary>For an absorber: the component balances give the total flows, at the temperature of the mixed feeds.</summary>
    private bool SumRates(ColumnProfile profile)
    {
        for (var pass = 0; pass < SumRatePasses; pass++)
        {
            if (!state.Load(profile))
                return false;
            balances.Solve(profile);
        }

        return true;
    }

    /// <summary>For distillation: the component balances give each liquid, and its bubble point gives new K values.</summary>
    private bool BubblePointPasses(ColumnProfile profile)
    {
        var balanced = new ColumnProfile(layout);
        double weight = 1, before = double.PositiveInfinity;
        for (var pass = 0; pass < MostPasses; pass++)
        {
            if (!LoadOrRepair(profile))
                return false;
            if (pass > 1 && (layout.HasReboiler || layout.Transfers.Length > 0))
            {
                TotalFlows.FromHeatBalances(state, profile);
                state.LoadFlows(profile);
            }

            balances.Solve(balanced);
            ThetaMethod.Correct(state, balanced);

            double change = 0;
            for (var j = 0; j < profile.Stages; j++)
                change = Math.Max(change, Blend(profile, balanced, j, weight));
            if (pass > 0 && change > Swinging && layout.Stages.Length > LongColumn)
                return false;
            if (change < Settled)
                break;
            (weight, before) = (change > 0.9 * before ? Math.Max(weight * 0.6, 0.3) : weight, change);
        }

        return LoadOrRepair(profile);
    }

    /// <summary>Moves a stage toward a new liquid and its bubble point. Returns the largest change in a mole fraction.</summary>
    private double Blend(ColumnProfile profile, ColumnProfile balanced, int stage, double weight)
    {
        balanced.SetTotal(stage, Phase.Liquid, 1);
        Span<double> x = profile.Liquid(stage), y = profile.Vapor(stage), wanted = balanced.Liquid(stage);
        double change = 0;
        for (var i = 0; i < x.Length; i++)
        {
            var old = state.Liquid(stage).Fractions[i];
            change = Math.Max(change, Math.Abs(wanted[i] - old));
            x[i] = weight == 1 || Math.Max(old, wanted[i]) < 1e-3 ? wanted[i] : wanted[i] * Math.Pow(old / wanted[i], 1 - weight);
        }

        profile.SetTotal(stage, Phase.Liquid, 1);
        if (layout.Stages[stage].Kind != StageKind.OpenSteam)
        {
            profile.Temperature[stage] = BubblePoint(stage, x, y);
            profile.SetTotal(stage, Phase.Vapor, state.Vapor(stage).Flow);
        }

        profile.SetTotal(stage, Phase.Liquid, state.Liquid(stage).Flow);
        return change;
    }

    /// <summary>Solves Σ K x = 1 with each ln K taken as a straight line in 1/T, which needs no property calls.</summary>
    private double BubblePoint(int stage, ReadOnlySpan<double> x, Span<double> y)
    {
        var start = state.Profile.Temperature[stage];
        double shift = 0;
        for (var iteration = 0; ; iteration++)
        {
            double sum = 0, slope = 0;
            for (var i = 0; i < x.Length; i++)
            {
                var rate = start * state.LnKSlope(stage, i);
                sum += y[i] = x[i] * Math.Exp(state.LnK(stage, i) + (rate * shift));
                slope += y[i] * rate;
            }

            var next =
                Math.Clamp(shift - (Math.Log(sum) * sum / Math.Max(slope, sum)), -LargestTemperatureStep, LargestTemperatureStep);
            if (iteration == 4 || !(Math.Abs(next - shift) > 1e-3))
                return start / (1 - next);
            shift = next;
        }
    }

    /// <summary>An equation of state has two phases only near saturation, so a stage that has strayed is flashed back.</summary>
    private bool LoadOrRepair(ColumnProfile profile)
    {
        for (var j = 0; j < profile.Stages; j++)
        {
            if (state.Load(profile, j))
                continue;
            var (liquid, vapor) = (profile.Total(j, Phase.Liquid), profile.Total(j, Phase.Vapor));
            if (!double.IsFinite(liquid + vapor) || Boiling(layout.Composition(profile.Liquid(j)), j) is not { } boiling)
                return false;
            SetStage(layout, profile, j, boiling);
            profile.SetTotal(j, Phase.Liquid, liquid);
            profile.SetTotal(j, Phase.Vapor, vapor);
            if (!state.Load(profile, j))
                return false;
        }

        return true;
    }

    private EquilibriumState? Boiling(double[] x, int stage)
    {
        try
        {
            return layout.Flash.BubblePoint(x, layout.Stages[stage].Pressure);
        }
        catch (SimulationException)
        {
            // The liquid of an estimate may be one that cannot boil at this pressure. The solver has other ways to start.
            return null;
        }
    }

    public static void SetStage(ColumnLayout layout, ColumnProfile profile, int stage, EquilibriumState equilibrium)
    {
        profile.Temperature[stage] = equilibrium.Temperature;
        foreach (var (i, component) in layout.Components.Index())
        {
            var (x, y) = (equilibrium.X[component.Index], equilibrium.Y[component.Index]);
            (x, y) = x == 0 && y == 0 ? (Trace, Trace) : (x, y);
            profile.Liquid(stage)[i] = x > 0 ? x : y * Math.Exp(-ColumnState.LargestLnK);
            profile.Vapor(stage)[i] = y > 0 ? y : x * Math.Exp(-ColumnState.LargestLnK);
        }
    }
}
