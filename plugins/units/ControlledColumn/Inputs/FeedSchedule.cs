namespace ProcessSim.Units.Control;

/// <summary>One feed's flow, composition and enthalpy in time.</summary>
internal sealed class FeedSchedule
{
    /// <summary>How far from 1 the sum of a composition may be.</summary>
    public const double Rounding = 1e-3;

    private readonly Flash flash;
    private EquilibriumState state;

    // Enthalpy beyond that of the state: what feed_enthalpy_change added, or with no enthalpies a q outside 0 to 1.
    private double extraEnthalpy;

    /// <param name="plant">The column.</param>
    /// <param name="index">The feed's position among the column's.</param>
    /// <param name="supply">The feed before it is let down, whose temperature and vapor fraction the user knows.</param>
    public FeedSchedule(Plant plant, int index, EquilibriumState supply)
    {
        var feed = plant.Steady.Solved.Feeds[index];
        (flash, state, Stage) = (plant.Steady.Flash, supply, plant.Steady.PositionOf(plant.Steady.Solved.Results.FeedStage[index]));
        (Flow, Enthalpy) = (new(feed.Stream.Flow), new(feed.Stream.Enthalpy ?? (1 - feed.Q)));
        Fractions = Array.ConvertAll(supply.Composition.ToArray(), fraction => new Schedule(fraction));
        extraEnthalpy = Enthalpy.Steady - StateEnthalpy;
    }

    /// <summary>The position among the column's stages of the stage that it enters.</summary>
    public int Stage { get; }

    /// <summary>In mol/s.</summary>
    public Schedule Flow { get; }

    /// <summary>In J/mol. With no enthalpies it is 1 - q, as in the steady column.</summary>
    public Schedule Enthalpy { get; }

    /// <summary>The mole fractions of all the flowsheet's components.</summary>
    public Schedule[] Fractions { get; }

    private double StateEnthalpy => state.Enthalpy ?? state.VaporFraction;

    /// <exception cref="SimulationException">
    /// The feed would be impossible. The error points at a key of the disturbance.
    /// </exception>
    public void Apply(Disturbance step)
    {
        if (step.FeedComposition is { } fractions)
            Recompose(step, fractions);
        var temperature = step.FeedTemperature ?? (state.Temperature + step.FeedTemperatureChange);
        if (temperature is { } t)
        {
            Scenario.CheckTemperature(t, state.Temperature, "feed_temperature", isChange: step.FeedTemperature is null);
            state = flash.AtTP(state.Composition, t, state.Pressure);
        }

        if (step.FeedVaporFraction is { } share)
            state = flash.AtPV(state.Composition, state.Pressure, share);
        extraEnthalpy = (step.FeedTemperature ?? step.FeedVaporFraction) is not null
            ? 0
            : extraEnthalpy + (step.FeedEnthalpyChange ?? 0);
        if (step.FeedComposition is not null || (temperature ?? step.FeedVaporFraction ?? step.FeedEnthalpyChange) is not null)
            Enthalpy.Move(step, StateEnthalpy + extraEnthalpy);

        var changed = Flow.Target + (step.FeedFlowChange * Flow.Steady);
        if ((step.FeedFlow?.Moles(flash.Model, state.Composition) ?? changed) is { } flow)
            Flow.Move(step, Scenario.NotNegative(flow, Flow.Steady, "feed_flow_change"));
    }

    /// <summary>A saturated feed keeps its vapor fraction, and any other its temperature.</summary>
    private void Recompose(Disturbance step, IReadOnlyDictionary<Component, double> given)
    {
        var left = Math.Max(0, 1 - given.Values.Sum());
        var others = flash.Model.Components.Where(c => !given.ContainsKey(c)).Sum(c => state.Composition[c.Index]);
        if (others == 0 && left > Rounding)
        {
            throw new SimulationException(
                ErrorCode.BadValue,
                "the mole fractions sum to less than 1, and the feed has no other component to make up the rest",
                "Name the component that makes it up.", "feed_composition");
        }

        var scale = others > 0 ? left / others : 0;
        double[] z = [.. flash.Model.Components.Select(c => given.GetValueOrDefault(c, scale * state.Composition[c.Index]))];
        var sum = z.Sum();
        for (var i = 0; i < z.Length; i++)
            Fractions[i].Move(step, z[i] /= sum);
        state = state.IsSaturated
            ? flash.AtPV(z, state.Pressure, state.VaporFraction)
            : flash.AtTP(z, state.Temperature, state.Pressure);
    }
}
