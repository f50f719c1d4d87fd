namespace ProcessSim.Methods;

/// <summary>
/// One search for the state of given enthalpy or entropy at a pressure. Vapor fraction is the better handle where a
/// mixture boils over a narrow range, temperature elsewhere; the search uses whichever works.
/// </summary>
internal sealed class EnergySearch(
    TwoPhaseFlash flash, double[] z, double pressure, double target, bool isEntropy, EquilibriumState? near)
{
    private readonly double tolerance = 1e-11 * (Math.Abs(target) + (isEntropy ? 10 : 1000));

    // The latest states on either side of the target, and the one that hits it.
    private EquilibriumState? below, above, found;
    private EquilibriumState? latest = near;

    public EquilibriumState Solve()
    {
        if (!flash.Model.HasEnthalpy && !isEntropy)
            throw Unknown();
        if (!double.IsFinite(target))
            throw new SimulationException(
                ErrorCode.Infeasible, $"the {(isEntropy ? "entropy" : "enthalpy")} to reach is not finite");
        var startsFromSaturation = flash.StartsFromSaturation(z);
        if (flash is KValueFlash quick && (latest ?? (startsFromSaturation ? null : flash.Probe(z, 300, pressure))) is { } start)
            ByShortcuts(quick, start);

        // What should be a bubble or dew point must not be left with a speck of the other phase.
        if (startsFromSaturation && (found is null || Math.Min(found.VaporFraction, found.LiquidFraction) is > 0 and < 1e-9))
            ByVaporFraction();
        if (found is null)
            ByTemperature(below ?? above ?? flash.Probe(z, latest?.Temperature ?? 300, pressure, latest));
        if (found is not null)
            return found;

        // Two states at what is, to all digits, one temperature enclose the target, as when a pure liquid boils.
        var (cold, hot) = (below!, above!);
        return Between(cold, hot) ?? Bridge(cold, hot);
    }

    /// <summary>Bets that the answer has the phases of the start, and then those of the state where that leads.</summary>
    private void ByShortcuts(KValueFlash quick, EquilibriumState start)
    {
        if (start.IsSaturated && HitsWithTwoPhases(quick, start))
            return;
        var phase = start.VaporFraction < 0.5 ? Phase.Liquid : Phase.Vapor;
        if (TemperatureAs(phase, start.Temperature) is not { } temperature)
            return;
        try
        {
            if (AtTemperature(temperature) != 0 && latest!.IsSaturated)
                HitsWithTwoPhases(quick, latest);
        }
        catch (SimulationException error) when (error.Code == ErrorCode.NotConverged)
        {
            // A lost bet may lead far from the answer, to a state that has no bearing on it.
            latest = start;
        }
    }

    private bool HitsWithTwoPhases(KValueFlash quick, EquilibriumState start) =>
        !isEntropy && quick.TryPH(z, pressure, target, start) is { } state && Miss(state) == 0;

    /// <summary>Where the mixture would hit the target if it stayed in one phase; null if that has no heat capacity, or ends.</summary>
    private double? TemperatureAs(Phase phase, double start)
    {
        var (miss, probe, longestStep) = (MissAs(phase, start), 1e-3 * start, 0.3 * start);
        var slope = (MissAs(phase, start + probe) - miss) / probe;
        if (!(slope > 0))
            return null;
        var estimate = start - Math.Clamp(miss / slope, -longestStep, longestStep);
        return Roots.Secant(t => MissAs(phase, t), estimate, slope, tolerance / 10, longestStep);
    }

    private double MissAs(Phase phase, double t)
    {
        if (t is < Saturation.MinTemperature or > Saturation.MaxTemperature)
            return double.NaN;
        var value = isEntropy ? flash.Model.Entropy(phase, t, pressure, z) : flash.Model.Enthalpy(phase, t, pressure, z);
        return value - target ?? double.NaN;
    }

    private void ByVaporFraction()
    {
        (below, above, found) = (null, null, null);
        var atBubble = AtVaporFraction(0);
        var atDew = atBubble < 0 ? AtVaporFraction(1) : 0;
        if (atBubble < 0 && atDew > 0)
            Roots.Find(AtVaporFraction, 0, atBubble, 1, atDew, 1e-15);
    }

    private void ByTemperature(EquilibriumState start)
    {
        var (t, miss) = (start.Temperature, Miss(start));
        var step = miss < 0 ? 0.02 : -0.02;
        while (miss != 0)
        {
            var next = Math.Clamp(t * Math.Exp(step), Saturation.MinTemperature, Saturation.MaxTemperature);
            if (next == t)
                throw OutOfReach(miss);
            var nextMiss = AtTemperature(next);
            if (nextMiss * miss < 0)
            {
                Roots.Find(AtTemperature, t, miss, next, nextMiss, 1e-13 * t);
                return;
            }

            // Aim a little past where the secant points, to enclose the target.
            var growth = 1.2 * nextMiss / (miss - nextMiss);
            step = Math.Clamp(step * (growth > 0 ? Math.Clamp(growth, 0.2, 5) : 3), -0.4, 0.4);
            (t, miss, step) = (next, nextMiss, Math.CopySign(Math.Max(Math.Abs(step), 0.005), step));
        }
    }

    /// <summary>Zero, which ends the search by vapor fraction, also stands for a state that was not found.</summary>
    private double AtVaporFraction(double vaporFraction) =>
        flash.TryPV(z, pressure, vaporFraction, latest) is { } state ? Miss(state) : 0;

    private double AtTemperature(double t) => Miss(flash.Probe(z, t, pressure, latest));

    private double Miss(EquilibriumState state)
    {
        latest = state;
        var miss = ((isEntropy ? state.Entropy : state.Enthalpy) ?? throw Unknown()) - target;
        if (double.IsNaN(miss))
            throw FlashErrors.NotConverged($"mixture at {FlashErrors.Conditions(state.Temperature, pressure)}");
        if (Math.Abs(miss) <= tolerance)
        {
            found = state;
            return 0;
        }

        (below, above) = miss < 0 ? (state, above) : (below, state);
        return miss;
    }

    private EquilibriumState? Between(EquilibriumState cold, EquilibriumState hot)
    {
        try
        {
            double At(double vaporFraction) => Miss(flash.AtPV(z, pressure, vaporFraction, latest));
            Roots.Find(At, cold.VaporFraction, Miss(cold), hot.VaporFraction, Miss(hot), 1e-15);
            return found;
        }
        catch (SimulationException error) when (error.Code is ErrorCode.Infeasible or ErrorCode.NotConverged)
        {
            // The jump is not one of vapor fraction alone, which is what Bridge is for.
            return null;
        }
    }

    /// <summary>A blend of two states that coexist, as they do where a third phase holds the temperature still.</summary>
    private EquilibriumState Bridge(EquilibriumState cold, EquilibriumState hot)
    {
        Roots.Find(share => Miss(Blend(cold, hot, share)), 0, 1);
        return found is not null && (Coexist(cold, hot) || LiquidStability.FormsAnotherLiquid(found)) ? found
            : throw FlashErrors.NotConverged($"mixture near {FlashErrors.Conditions(cold.Temperature, pressure)}");
    }

    private EquilibriumState Blend(EquilibriumState cold, EquilibriumState hot, double share)
    {
        Span<double> x = stackalloc double[z.Length], y = stackalloc double[z.Length];
        var liquid = Join(cold.X, (1 - share) * cold.LiquidFraction, hot.X, share * hot.LiquidFraction, x);
        var vapor = Join(cold.Y, (1 - share) * cold.VaporFraction, hot.Y, share * hot.VaporFraction, y);
        var t = cold.Temperature + (share * (hot.Temperature - cold.Temperature));
        var isSaturated = vapor > 0 && liquid > 0;
        return new EquilibriumState(flash.Model, t, pressure, vapor, z, x, y, isSaturated) { LiquidFraction = liquid };
    }

    private static double Join(
        ReadOnlySpan<double> a, double molesOfA, ReadOnlySpan<double> b, double molesOfB, Span<double> result)
    {
        var moles = molesOfA + molesOfB;
        for (var i = 0; i < result.Length; i++)
            result[i] = moles > 0 ? ((molesOfA * a[i]) + (molesOfB * b[i])) / moles : a[i];
        return Math.Min(moles, 1);
    }

    private static bool Coexist(EquilibriumState cold, EquilibriumState hot)
    {
        for (var i = 0; i < cold.X.Length; i++)
        {
            if (Math.Abs(cold.X[i] - hot.X[i]) + Math.Abs(cold.Y[i] - hot.Y[i]) > 1e-4)
                return false;
        }

        return true;
    }

    private SimulationException Unknown() => new(
        ErrorCode.MissingData,
        $"the property package has no {(isEntropy ? "entropy" : "enthalpy")} for this mixture",
        isEntropy && flash.Model.HasEnthalpy
            ? "Entropy needs temperatures, each component's vapor_cp, and no nonvolatile component."
            : "Give each component's latent_heat, boiling_point, liquid_cp and vapor_cp, or specify a vapor fraction instead.");

    private SimulationException OutOfReach(double miss)
    {
        var (name, dimension) = isEntropy ? ("an entropy", Dimension.MolarHeatCapacity) : ("an enthalpy", Dimension.MolarEnergy);
        var (phase, saturated) = miss < 0 ? (Phase.Vapor, "saturated vapor") : (Phase.Liquid, "saturated liquid");
        var hasSensibleHeat = isEntropy
            || flash.Model.Enthalpy(phase, 300, pressure, z) != flash.Model.Enthalpy(phase, 400, pressure, z);
        var limit = dimension.Format(target + miss);
        return new SimulationException(
            ErrorCode.Infeasible,
            $"the mixture has no state at {Dimension.Pressure.Format(pressure)} with {name} of {dimension.Format(target)}",
            hasSensibleHeat
                ? $"Even at {Dimension.Temperature.Format(latest!.Temperature)} it has {limit}. Check the duty."
                : $"The property package knows no heat capacities, so the limit is {saturated}, with {limit}.");
    }
}
