namespace ProcessSim.Engine;

/// <summary>Carries a stream from one property model into another.</summary>
internal static class Rebasing
{
    /// <summary>It keeps its pressure, and its vapor fraction if it is saturated, else its temperature.</summary>
    public static MaterialStream Into(Flash flash, MaterialStream stream, Findings findings, Ledger ledger)
    {
        var old = stream.State;
        var keepsTemperature = !old.IsSaturated && old.Model.HasTemperature && flash.Model.HasTemperature;
        EquilibriumState state;
        try
        {
            state = keepsTemperature
                ? flash.AtTP(old.Composition, old.Temperature, old.Pressure)
                : flash.AtPV(old.Composition, old.Pressure, old.VaporFraction);
        }
        catch (SimulationException) when (stream.Flow == 0)
        {
            // What does not flow needs no equilibrium.
            state = new EquilibriumState(flash.Model, old.Temperature, old.Pressure, old.VaporFraction, old.Composition, old.X,
                old.Y, old.IsSaturated);
        }

        var rebased = stream with { State = state };
        if (stream.Flow == 0)
            return rebased;
        if (!old.IsSaturated && !keepsTemperature)
        {
            var condition = old.VaporFraction == 0 ? "subcooled" : "superheated";
            findings.Warn(WarningCode.OutOfRange,
                $"a {condition} feed is taken as saturated, because one of the two property packages has no temperatures");
        }

        ledger.Rebasing += rebased.EnthalpyFlow - stream.EnthalpyFlow;
        return rebased;
    }
}
