namespace ProcessSim.Methods;

/// <summary>A feed as it enters a column.</summary>
/// <param name="Stream">The feed at the column's pressure. With a given q, it is the saturated state nearest to that.</param>
/// <param name="Q">The liquid that it adds to the downflow, per mole of feed.</param>
/// <param name="Duty">The heat that brought it to a given q, in W: zero if none was given, null with no enthalpies.</param>
public readonly record struct ColumnFeed(MaterialStream Stream, double Q, double? Duty)
{
    /// <summary>The enthalpy that it brings in, in W, with the subcooling or superheat of a given q.</summary>
    public double? EnthalpyFlow => Stream.EnthalpyFlow + BeyondSaturation;

    /// <summary>Kept apart from the stream, because a package with no heat capacities has no state to hold it.</summary>
    private double BeyondSaturation { get; init; }

    /// <summary>Lets a feed down to the column's pressure and finds its q, or brings it to the q that is given.</summary>
    public static ColumnFeed Enter(UnitContext unit, MaterialStream feed, double pressure, double? q = null)
    {
        double? noDuty = unit.Properties.HasEnthalpy ? 0 : null;
        if (feed.Flow == 0)
            return new(feed, q ?? 1 - feed.VaporFraction, noDuty);
        if (q is { } given)
            return AtQuality(unit.Flash, feed, pressure, given);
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
            var edge = Saturate(unit.Flash, state);
            return edge.LiquidFraction + ((edge.Enthalpy!.Value - enthalpy) / LatentHeat(unit.Flash, edge));
        }

        unit.Findings.Warn(
            WarningCode.OutOfRange,
            $"with no enthalpies the {(state.VaporFraction == 0 ? "subcooled" : "superheated")} feed is taken as saturated; "
            + "give q, or the components' latent heats and heat capacities");
        return 1 - state.VaporFraction;
    }

    /// <summary>A feed of several components may be past its critical point in a column whose stages are not.</summary>
    private static EquilibriumState Saturate(Flash flash, EquilibriumState feed)
    {
        var isBinary = feed.Composition.Length - feed.Composition.Count(0) <= 2;
        try
        {
            return flash.AtPV(feed.Composition, feed.Pressure, feed.VaporFraction);
        }
        catch (SimulationException failure) when (failure.Code == ErrorCode.Infeasible && !isBinary)
        {
            throw new SimulationException(
                ErrorCode.NotConverged, $"the feed has no q: {failure.Message}", "Lower the pressure, or use RigorousColumn.", "feed");
        }
    }

    private static ColumnFeed AtQuality(Flash flash, MaterialStream feed, double pressure, double q)
    {
        var liquid = Math.Clamp(q, 0, 1);
        var saturated = feed with { State = flash.AtPV(feed.Composition, pressure, 1 - liquid, feed.State) };
        var beyond = q == liquid || !flash.Model.HasEnthalpy ? 0 : (liquid - q) * feed.Flow * LatentHeat(flash, saturated.State);
        return new(saturated, q, saturated.EnthalpyFlow + beyond - feed.EnthalpyFlow) { BeyondSaturation = beyond };
    }

    /// <summary>
    /// H dew - h bubble, from one of those two states. A component that keeps to one phase, or hydrogen, leaves the mixture
    /// without the other, and then it is the latent heat of the first bubble or drop.
    /// </summary>
    private static double LatentHeat(Flash flash, EquilibriumState edge)
    {
        var (model, phase) = (flash.Model, edge.VaporFraction == 0 ? Phase.Liquid : Phase.Vapor);
        var otherEdge = model.Components.Any(component => component.OnlyPhase == phase && edge.Composition[component.Index] > 0) ? null
            : phase == Phase.Liquid ? flash.DewPoint(edge.Composition, edge.Pressure, edge)
            : KeyAzeotrope.TryBoil(flash, edge.Composition, edge.Pressure, edge);
        if (otherEdge is not null)
            return Math.Abs(otherEdge.Enthalpy!.Value - edge.Enthalpy!.Value);

        var first = phase == Phase.Liquid ? edge.Y : edge.X;
        return model.Enthalpy(Phase.Vapor, edge.Temperature, edge.Pressure, first)
            - model.Enthalpy(Phase.Liquid, edge.Temperature, edge.Pressure, first);
    }
}
