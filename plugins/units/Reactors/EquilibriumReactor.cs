namespace ProcessSim.Units;

[Plugin("Brings its reactions to equilibrium, or with none, all components to their least Gibbs energy.", Symbol = UnitSymbol.Reactor)]
public sealed class EquilibriumReactor : Reactor<ReactorResults>
{
    [Setting("The reactions that take place. Without them, any that conserve the elements.")]
    public IReadOnlyList<EquilibriumReaction> Reactions { get; init; } = [];

    [Setting("With no reactions: the components that are neither made nor used up.")]
    public IReadOnlyList<Component> Inerts { get; init; } = [];

    [Setting("The vessel's volume, for its cost alone.", Dimension.Volume, Above = 0)]
    public double? Volume { get; init; }

    private protected override IReadOnlyList<Reaction> AllReactions => Reactions;

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        base.Validate(properties, feedCount, findings);
        if (Reactions.Count == 0)
            AllElements.Validate(properties, Inerts, findings);
        else if (Inerts.Count > 0)
            findings.Error(ErrorCode.Specification, "inerts are given as well as reactions", "What no equation names is inert.", "inerts");
        else
            GivenReactions.Validate(Reactions, findings);
    }

    public override ReactorResults Solve(UnitContext unit)
    {
        var conditions = ConditionsIn(unit);
        var feed = conditions.Feed.ComponentFlows();
        IChemistry chemistry = Reactions.Count == 0
            ? new AllElements(unit.Components, Inerts, feed)
            : new GivenReactions(Reactions, unit.Properties, feed);
        var equilibrium = new ReactorEquilibrium(chemistry, conditions, unit);

        var products = conditions.Temperature is { } held
            ? equilibrium.At(held)
            : equilibrium.AtEnergyBalance(unit.Memory as double? ?? conditions.Feed.State.Temperature);
        var results = Discharge(unit, conditions, products);
        unit.Memory = results.Temperature;
        ReactorEquipment.Declare(unit, Volume, results.Duty);
        return results;
    }
}

public sealed class EquilibriumReaction : ReversibleReaction
{
    [Setting("It stops at the equilibrium of the outlet's temperature plus this.", Dimension.TemperatureDifference, Min = -500, Max = 500)]
    public double Approach { get; init; }

    internal override bool HasEquilibrium => true;

    internal override void Validate(PropertyModel model, Findings findings, string key)
    {
        base.Validate(model, findings, key);
        if (Basis == EquilibriumBasis.Concentration)
        {
            findings.Error(ErrorCode.BadValue, "an equilibrium between phases cannot be written in concentrations",
                "Give K for fugacities or activities, or use a StirredTankReactor with a fast rate.", $"{key}.ln_k.basis");
        }
    }
}
