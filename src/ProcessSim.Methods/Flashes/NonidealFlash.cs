namespace ProcessSim.Methods;

/// <summary>The flash for phases that each have a formula of their own, such as an activity model with an ideal gas.</summary>
internal sealed class NonidealFlash(PropertyModel model) : KValueFlash(model)
{
    public override EquilibriumState AtTP(
        ReadOnlySpan<double> z, double temperature, double pressure, EquilibriumState? near = null)
    {
        using var trial = TrialSplit.Rent(Model, Volatility, z);
        (trial.T, trial.P) = (temperature, pressure);
        Model.LnK(temperature, pressure, z, z, trial.LnK, []);

        // The feed is tested as the single phase of lower Gibbs energy, so that whatever lies lower still has two.
        var (noncondensable, nonvolatile) = Volatility.Confined(z);
        var isVapor = nonvolatile == 0 && (noncondensable > 0 || Vectors.Dot(z, trial.LnK) > 0);
        if (!GibbsDescent.TryIncipient(trial, isVapor ? Phase.Liquid : Phase.Vapor))
            throw FlashErrors.NotConverged(trial);
        var isUnstable = GibbsDescent.IsUnstable(trial) || (isVapor && ImmiscibleCondensate.TryFindGrowing(trial));
        return !isUnstable || GibbsDescent.TryGrow(trial) ? trial.ToState() : throw FlashErrors.NotConverged(trial);
    }

    internal override EquilibriumState? TrySaturate(ReadOnlySpan<double> z, Saturation request, EquilibriumState? near)
    {
        using var trial = TrialSplit.Rent(Model, Volatility, z);
        Array.Clear(trial.LnK);
        if (near is { IsSaturated: true } && request.VaporFraction > 0)
            trial.Adopt(near);
        return double.IsNaN(SaturationNewton.Solve(trial, request, Guess(z, request, near))) ? null : trial.ToState();
    }

    protected override EquilibriumState SearchSaturation(ReadOnlySpan<double> z, Saturation request)
    {
        var feed = z.ToArray();
        var scan = new SaturationScan((t, p) => AtTP(feed, t, p), request, state => TrySaturate(feed, request, state));
        var (from, to) = request.FindsTemperature ? (100, 2000) : (1e9, 1e-12);
        return TrySaturate(z, request, null) ?? scan.Between(from, to, 30)
            ?? throw (scan.SawTwoPhases ? FlashErrors.NotConverged(request.ToString()) : FlashErrors.OutOfRange(request));
    }
}
