namespace ProcessSim.Methods;

/// <summary>
/// Tells a liquid from a vapor where an equation of state has one root. A dense fluid is named by the saturation curve that it meets
/// as its pressure falls: below the mixture's true critical temperature that is the bubble curve, so it is a liquid.
/// </summary>
internal sealed class PhaseNaming(EquationOfStateFlash flash, CorrespondingStates estimates)
{
    /// <summary>No liquid has a greater reduced volume, even at its critical point.</summary>
    private const double ThinnestLiquid = 1.6;

    /// <summary>A component below this mole fraction, of which another phase mostly consists, is a solute: water in an oil.</summary>
    private const double MostSolute = 0.2;

    private readonly PropertyModel model = flash.Model;

    /// <summary>The kind of a stable fluid with one root and this reduced volume.</summary>
    public Phase OfLoneRoot(ReadOnlySpan<double> z, double t, double p, double volume, int? solute = null)
    {
        if (volume > ThinnestLiquid)
            return Phase.Vapor;
        var (lowest, highest) = estimates.CriticalTemperatureRange(z);
        if (t >= highest)
            return Phase.Vapor;
        if (t <= lowest)
            return volume > 1 ? Phase.Vapor : Phase.Liquid;
        return Expand(z, t, p, volume, solute);
    }

    /// <summary>Of phases at equilibrium only the lightest can be a vapor, and it is one if it would be on its own.</summary>
    public void Name(PhaseSet set)
    {
        var (lightest, volume) = (set[0], Volume(set, set[0]));
        foreach (var phase in set.Phases[1..])
        {
            var other = Volume(set, phase);
            if (estimates.IsLighter(phase.X, other, lightest.X, volume))
                (lightest, volume) = (phase, other);
        }

        var kind = KindOf(set, lightest, volume);
        foreach (var phase in set.Phases)
            phase.Kind = phase == lightest ? kind : Phase.Liquid;
    }

    /// <summary>Whether a trial phase is too thin to be any liquid.</summary>
    public bool IsThinGas(PhaseSet set, TrialPhase phase) => Volume(set, phase) > ThinnestLiquid;

    /// <summary>
    /// A trial vapor may have turned into a dense fluid, or a trial liquid into a gas. It takes the kind that fits its density, or it would
    /// leap to the wrong root as soon as it has two.
    /// </summary>
    public void ChooseRoot(PhaseSet set, TrialPhase trial)
    {
        if (!IsBound(set, trial) && !set.HasTwoRoots(trial))
            trial.Kind = Volume(set, trial) > 1 ? Phase.Vapor : Phase.Liquid;
    }

    /// <summary>Whether a phase keeps its kind because a component can be in no other.</summary>
    private static bool IsBound(PhaseSet set, TrialPhase phase)
    {
        foreach (var i in set.Present)
        {
            if (set.Excludes(phase.Kind == Phase.Vapor ? Phase.Liquid : Phase.Vapor, i))
                return true;
        }

        return false;
    }

    private double Volume(PhaseSet set, TrialPhase phase) => estimates.ReducedVolume(model, phase.Kind, set.T, set.P, phase.X);

    private Phase KindOf(PhaseSet set, TrialPhase lightest, double volume)
    {
        if (IsBound(set, lightest))
            return lightest.Kind;
        if (volume > ThinnestLiquid)
            return Phase.Vapor;
        if (volume < CorrespondingStates.LiquidVolume && set.T < estimates.MeanCriticalTemperature(lightest.X))
            return Phase.Liquid;
        if (set.HasTwoRoots(lightest))
            return lightest.Kind;

        // A solute at saturation would come out at the first change of pressure, and hide the fluid's own curve.
        int? solute = null;
        foreach (var phase in set.Phases)
        {
            var main = phase.X.AsSpan().IndexOf(Vectors.MaxNorm(phase.X));
            if (phase.X[main] > 0.5 && lightest.X[main] < MostSolute && !(solute is { } other && lightest.X[other] < lightest.X[main]))
                solute = main;
        }

        return OfLoneRoot(lightest.X, set.T, set.P, volume, solute);
    }

    /// <summary>Lowers the pressure, by steps over which the volume changes little, until the fluid divides or is a thin gas.</summary>
    private Phase Expand(ReadOnlySpan<double> z, double t, double p, double volume, int? solute)
    {
        for (var step = 0.1; volume < ThinnestLiquid && p > 1;)
        {
            var lower = p * Math.Exp(-step);
            if (flash.VaporFractionIfDivided(z, t, lower, solute) is { } vaporFraction)
                return AtBoundary(z, t, lower, p, vaporFraction, solute);
            var growth = estimates.ReducedVolume(model, Phase.Vapor, t, lower, z) / volume;
            if (growth < 1.12)
                (p, volume, step) = (lower, volume * growth, growth < 1.05 ? Math.Min(2 * step, 0.4) : step);
            else if ((step /= 2) < 1e-8)
                return Phase.Liquid; // It boils at one pressure, as a pure liquid does.
        }

        return Phase.Vapor;
    }

    /// <summary>Closes in on the boundary until it is plain whether the vapor or the liquid vanishes there.</summary>
    private Phase AtBoundary(ReadOnlySpan<double> z, double t, double inside, double outside, double vaporFraction, int? solute)
    {
        while (outside > inside * (1 + 1e-8))
        {
            var middle = (inside + outside) / 2;
            if (flash.VaporFractionIfDivided(z, t, middle, solute) is not { } next)
            {
                outside = middle;
                continue;
            }

            var isPlain = next < vaporFraction ? next < 0.3 : next > 0.7;
            (inside, vaporFraction) = (middle, next);
            if (isPlain)
                break;
        }

        return vaporFraction < 0.5 ? Phase.Liquid : Phase.Vapor;
    }
}
