using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>What the four reactors share: their conditions, the balances that they declare, and the main results.</summary>
public abstract class Reactor<TResults> : UnitOperation<TResults>
    where TResults : class
{
    [Setting("The temperature that is held. Without it or a duty, the reactor is adiabatic.", Dimension.Temperature)]
    public double? Temperature { get; init; }

    [Setting("Heat put in; negative for cooling.", Dimension.Power)]
    public double? Duty { get; init; }

    [Setting("The pressure. By default the lowest inlet's.", Dimension.Pressure)]
    public double? Pressure { get; init; }

    [Setting("The fall in pressure.", Dimension.PressureDifference, Min = 0)]
    public double? PressureDrop { get; init; }

    [Setting("The reactant that selectivity and yield refer to. By default the limiting one of the first reaction.")]
    public Component? Key { get; init; }

    private protected abstract IReadOnlyList<Reaction> AllReactions { get; }

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        CheckPressures(findings);
        if (Temperature is not null && Duty is not null)
            findings.Error(ErrorCode.Specification, "temperature is given as well as duty", "Keep one, or neither for no heat.", "duty");
        Needs.Temperatures(properties, null, findings);
        if (!properties.HasTemperature)
            return;
        if (Temperature is null)
            Needs.Enthalpies(properties, Duty is null ? null : "duty", findings);
        for (var j = 0; j < AllReactions.Count; j++)
            AllReactions[j].Validate(properties, findings, $"reactions.{j + 1}");
        if (Key is { } key && AllReactions.Count > 0 && !AllReactions.Any(reaction => reaction.CanUseUp(key)))
            findings.Error(ErrorCode.BadValue, $"no reaction uses up {key}", "Name a reactant.", "key");
    }

    private protected static void RequireReactions(int count, Findings findings)
    {
        if (count == 0)
            findings.Error(ErrorCode.Specification, "the list of reactions is empty", "Add one with its equation.", "reactions");
    }

    private protected virtual void CheckPressures(Findings findings) => OutletPressure.Check(Pressure, PressureDrop, findings);

    private protected Conditions ConditionsIn(UnitContext unit) =>
        new(unit.Feed, OutletPressure.Of(unit.Feed.Pressure, Pressure, PressureDrop, unit.Findings), Temperature, Duty ?? 0);

    /// <summary>Sets the outlet, declares the reactions and the heat, and gives the results.</summary>
    private protected ReactorResults Discharge(UnitContext unit, Conditions conditions, Products products, Component? key = null)
    {
        var generation = conditions.Feed.ComponentFlows();
        for (var i = 0; i < generation.Length; i++)
            generation[i] = products.Flows[i] - generation[i];
        if (products.Heat is { } heat)
            unit.AddReaction(generation, heat);
        else
            unit.AddReaction(generation);

        var outlet = unit.Outlets[0] = conditions.Outlet(unit.Flash, products);
        if (Temperature is null)
            unit.AddEnergy(conditions.Duty);
        var duty = Temperature is null ? conditions.Duty : unit.AddBalancingHeat();
        var results = new ReactorResults(duty, outlet.State.Temperature, outlet.Pressure);
        if (unit.IsTrial)
            return results;
        return new Performance(conditions.Feed, generation, AllReactions, Key ?? key).AddTo(results) with
        {
            Extents = AllReactions.Count == 0 ? null : products.Extents,
            HeatsOfReaction = AllReactions.Count == 0 ? null : [.. AllReactions.Select(reaction => reaction.Heat(unit.Properties))],
        };
    }
}
