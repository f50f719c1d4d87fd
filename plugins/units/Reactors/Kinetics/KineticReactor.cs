namespace ProcessSim.Units;

/// <summary>What rates are multiplied by.</summary>
/// <param name="Volume">In m³, if it is known.</param>
/// <param name="CatalystMass">In kg, if it is known.</param>
internal readonly record struct ReactorSize(double? Volume, double? CatalystMass);

/// <summary>What the stirred tank and the plug-flow reactor share.</summary>
public abstract class KineticReactor<TResults> : Reactor<TResults>
    where TResults : class
{
    [Setting("The reactions, with their rates.")]
    public required IReadOnlyList<KineticReaction> Reactions { get; init; }

    [Setting("The volume that the reacting phase, or the bed of catalyst, fills.", Dimension.Volume, Above = 0)]
    public double? Volume { get; init; }

    [Setting("For rates that are per mass of catalyst.", Unit = "kg", Above = 0)]
    public double? CatalystMass { get; init; }

    [Setting("The catalyst's mass over the volume, which gives either from the other.", Dimension.Density)]
    public double? BulkDensity { get; init; }

    [Setting("The phase that the reactions run in. By default the one that holds most of the feed's mass.")]
    public Phase? Phase { get; init; }

    [Setting("Heat exchange with a coolant or a heating fluid, in place of a temperature or a duty.")]
    public Wall? Wall { get; init; }

    private protected sealed override IReadOnlyList<Reaction> AllReactions => Reactions;

    private protected virtual double? GivenVolume => Volume;

    private protected ReactorSize Size => new(GivenVolume ?? CatalystMass / BulkDensity, CatalystMass ?? GivenVolume * BulkDensity);

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        base.Validate(properties, feedCount, findings);
        RequireReactions(Reactions.Count, findings);
        if (Wall is not null && (Temperature ?? Duty) is not null)
            findings.Error(ErrorCode.Specification, "wall is given as well as temperature or duty", "Keep one.", "wall");
        if (GivenVolume * CatalystMass * BulkDensity is not null)
            findings.Error(ErrorCode.Specification, "the volume and catalyst_mass already fix bulk_density", "Give two.", "bulk_density");
        var bases = Reactions.Select((reaction, j) => reaction.Law(properties.Components, $"reactions.{j + 1}").IsPerMass).ToList();
        if (bases.Contains(false) && Size.Volume is null)
        {
            findings.Error(ErrorCode.Specification, "a rate is per volume, and the reactor has no volume",
                "Give volume, or catalyst_mass with bulk_density.");
        }

        if (bases.Contains(true) && Size.CatalystMass is null)
        {
            findings.Error(ErrorCode.Specification, "a rate is per mass of catalyst, and the reactor has none",
                "Give catalyst_mass, or volume with bulk_density.");
        }
    }

    /// <summary>Solves with the phase of the feed assumed throughout, and again with every state flashed if that gives no answer.</summary>
    private protected static T InOnePhaseIfItHolds<T>(Flash flash, EquilibriumState inlet, Func<ReactorFlash, T?> solve,
        Func<ReactorFlash, SimulationException> failure)
        where T : class
    {
        if (ReactorFlash.LonePhase(inlet) is not null && solve(new ReactorFlash(flash, inlet, assumesOnePhase: true)) is { } quick)
            return quick;
        var full = new ReactorFlash(flash, inlet, assumesOnePhase: false);
        return solve(full) ?? throw failure(full);
    }

    /// <summary>The rates, and the feed as it is once inside, before anything has reacted.</summary>
    private protected (ReactorKinetics Kinetics, EquilibriumState Inlet) Start(UnitContext unit, Conditions conditions)
    {
        var feed = conditions.Feed.State;
        var inlet = Temperature is { } t && (t != feed.Temperature || conditions.Pressure != feed.Pressure)
            ? unit.Flash.AtTP(feed.Composition, t, conditions.Pressure)
            : unit.Flash.Throttle(feed, conditions.Pressure);
        var kinetics = new ReactorKinetics(Reactions, Size, Phase, inlet);
        kinetics.Check(inlet);
        return (kinetics, inlet);
    }
}
