namespace ProcessSim.Units;

[Plugin("Converts a stated share of a reactant by each of its reactions in turn.", Symbol = UnitSymbol.Reactor)]
public sealed class ConversionReactor : Reactor<ReactorResults>
{
    /// <summary>A feed that is meant to be stoichiometric misses by the tolerance of its loop.</summary>
    private const double Shortfall = 1e-7;

    [Setting("The reactions, in the order in which they take their shares.")]
    public required IReadOnlyList<ConversionReaction> Reactions { get; init; }

    [Setting("The vessel's volume, for its cost alone.", Dimension.Volume, Above = 0)]
    public double? Volume { get; init; }

    private protected override IReadOnlyList<Reaction> AllReactions => Reactions;

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        base.Validate(properties, feedCount, findings);
        RequireReactions(Reactions.Count, findings);
    }

    public override ReactorResults Solve(UnitContext unit)
    {
        var conditions = ConditionsIn(unit);
        double[] flows = conditions.Feed.ComponentFlows(), extents = new double[Reactions.Count];
        for (var j = 0; j < extents.Length; j++)
            extents[j] = Convert(j, flows, mayFallShort: unit.IsTrial);

        var products = new Products(flows, extents, Reaction.Heat(Reactions, extents, unit.Properties), unit.Memory as EquilibriumState);
        var results = Discharge(unit, conditions, products, Reactions[0].Conversion.Keys.First());
        unit.Memory = unit.Outlets[0].State;
        ReactorEquipment.Declare(unit, Volume, results.Duty);
        return results;
    }

    /// <summary>Changes the flows by one reaction, and returns its extent.</summary>
    private double Convert(int index, double[] flows, bool mayFallShort)
    {
        var equation = Reactions[index].Equation;
        var (key, share) = Reactions[index].Conversion.First();
        var wanted = share * flows[key.Index] / -equation.Coefficients[key.Index];
        var (limiting, most) = Stoichiometry.Limit(equation, flows);
        if (most < wanted * (1 - Shortfall) && !mayFallShort)
        {
            throw new SimulationException(ErrorCode.Infeasible,
                $"there is too little {limiting} to convert {Dimension.Fraction.Format(share)} of the {key}: that takes "
                + $"{Dimension.MolarFlow.Format(-wanted * equation.Coefficients[limiting.Index])}, "
                + $"and there is {Dimension.MolarFlow.Format(flows[limiting.Index])}",
                $"Feed more {limiting}, or give a conversion of at most {Dimension.Fraction.Format(share * most / wanted)}.",
                $"reactions.{index + 1}.conversion");
        }

        var extent = Math.Min(wanted, most);
        Stoichiometry.Advance(equation, flows, extent);
        return extent;
    }
}

public sealed class ConversionReaction : Reaction
{
    [Setting("One reactant, and the share of it that reacts, of what the reactions before left.", Dimension.Fraction)]
    public required IReadOnlyDictionary<Component, double> Conversion { get; init; }

    internal override void Validate(PropertyModel model, Findings findings, string key)
    {
        base.Validate(model, findings, key);
        if (Conversion.Count != 1)
        {
            findings.Error(ErrorCode.Specification, $"a conversion names one reactant, and this names {Conversion.Count}",
                "The equation fixes how much of the others reacts.", $"{key}.conversion");
        }
        else if (Conversion.Keys.First() is var component && !CanUseUp(component))
        {
            findings.Error(ErrorCode.BadValue, $"this reaction does not use up {component}",
                $"Name {string.Join(" or ", Equation.Components.Where(CanUseUp))}.", $"{key}.conversion");
        }
    }
}
