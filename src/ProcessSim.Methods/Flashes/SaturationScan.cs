namespace ProcessSim.Methods;

/// <summary>The last resort for a saturated state: flashes at T and P along the unknown, until the vapor fraction is passed.</summary>
internal sealed class SaturationScan(Flash flash, double[] z, Saturation request, Func<EquilibriumState, EquilibriumState?> polish)
{
    private EquilibriumState? closest;

    /// <summary>Whether any two-phase state was met.</summary>
    public bool SawTwoPhases { get; private set; }

    /// <summary>The first such state on the way from one value of the unknown to another, in equal ratios.</summary>
    public EquilibriumState? Between(double from, double to, int steps)
    {
        double previous = Math.Log(from), previousExcess = Excess(previous);
        for (var i = 1; i <= steps; i++)
        {
            double next = Math.Log(from) + (Math.Log(to / from) * i / steps), excess = Excess(next);
            if (excess * previousExcess <= 0)
            {
                closest = null;
                Roots.Find(Excess, previous, previousExcess, next, excess, 1e-11);
                if (closest is not null && polish(closest) is { } state)
                    return state;
            }

            (previous, previousExcess) = (next, excess);
        }

        return null;
    }

    private double Excess(double lnUnknown)
    {
        var (t, p) = request.Conditions(Math.Exp(lnUnknown));
        var state = flash.AtTP(z, t, p);
        var excess = state.VaporFraction - request.VaporFraction;
        if (!state.IsSaturated)
        {
            // A dense fluid's name says nothing about which end of the two-phase region lies next to it.
            return request.VaporFraction is 0 or 1 && flash.Model.Kind == ModelKind.EquationOfState
                ? request.VaporFraction - 0.5
                : state.VaporFraction - 0.5;
        }

        SawTwoPhases = true;
        if (closest is null || Math.Abs(excess) < Math.Abs(closest.VaporFraction - request.VaporFraction))
            closest = state;
        return excess;
    }
}
