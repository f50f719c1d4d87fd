namespace ProcessSim.Methods;

/// <summary>A feed as it enters a column.</summary>
/// <param name="Stream">The feed at the column's pressure, after any heating or cooling to a given q.</param>
/// <param name="Q">The liquid that it adds to the downflow, per mole of feed.</param>
/// <param name="Duty">The heat that brought it to a given q, in W: zero if none was given, null with no enthalpies.</param>
public readonly record struct ColumnFeed(MaterialStream Stream, double Q, double? Duty)
{
    /// <summary>Lets a feed down to the column's pressure and finds its q, or brings it to the q that is given.</summary>
    public static ColumnFeed Enter(UnitContext unit, MaterialStream feed, double pressure, double? q = null)
    {
        double? noDuty = unit.Properties.HasEnthalpy ? 0 : null;
        if (feed.Flow == 0)
            return new(feed, q ?? 1 - feed.VaporFraction, noDuty);
        if (q is { } given)
        {
            var conditioned = feed with { State = AtQuality(unit.Flash, feed.State, pressure, given) };
            return new(conditioned, given, conditioned.EnthalpyFlow - feed.EnthalpyFlow);
        }

        var state = unit.Flash.Throttle(feed.State, pressure);
        return new(ReferenceEquals(state, feed.State) ? feed : feed with { State = state }, Quality(unit, state), noDuty);
    }

    /// <summary>q = 1 - vapor fraction, or outside the two-phase range (H dew - h)/(H dew - h bubble).</summary>
    private static double Quality(UnitContext unit, EquilibriumState state)
    {
        if (state.IsSaturated)
            return 1 - state.VaporFraction;
        if (state.Enthalpy is { } enthalpy)
        {
            var (bubble, dew) = SaturatedEnthalpies(unit.Flash, state, state.Pressure);
            return (dew - enthalpy) / (dew - bubble);
        }

        unit.Findings.Warn(
            WarningCode.OutOfRange,
            $"with no enthalpies the {(state.VaporFraction == 0 ? "subcooled" : "superheated")} feed is taken as saturated; "
            + "give q, or the components' latent heats and heat capacities");
        return 1 - state.VaporFraction;
    }

    private static EquilibriumState AtQuality(Flash flash, EquilibriumState feed, double pressure, double q)
    {
        if (q is >= 0 and <= 1 || !flash.Model.HasEnthalpy)
            return flash.AtPV(feed.Composition, pressure, Math.Clamp(1 - q, 0, 1), feed);
        var (bubble, dew) = SaturatedEnthalpies(flash, feed, pressure);
        return flash.AtPH(feed.Composition, pressure, dew - (q * (dew - bubble)), feed);
    }

    private static (double Bubble, double Dew) SaturatedEnthalpies(Flash flash, EquilibriumState feed, double pressure)
    {
        var bubble = flash.BubblePoint(feed.Composition, pressure);
        return (bubble.Enthalpy!.Value, flash.DewPoint(feed.Composition, pressure, bubble).Enthalpy!.Value);
    }
}
