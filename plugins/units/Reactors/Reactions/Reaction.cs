using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>What every reaction has: an equation and a heat.</summary>
public abstract class Reaction
{
    [Setting("Such as 2 ethanol -> diethyl ether + water, by names or formulas; <=> if it is reversible.")]
    public required ReactionEquation Equation { get; init; }

    [Setting("For the equation as written, between gases at 25 °C. By default from the heats of formation.", Dimension.MolarEnergy)]
    public double? HeatOfReaction { get; init; }

    [Setting("The same, with every component a liquid that can be one at 25 °C.", Dimension.MolarEnergy)]
    public double? LiquidHeatOfReaction { get; init; }

    internal bool HasOwnHeat => (HeatOfReaction ?? LiquidHeatOfReaction) is not null;

    /// <summary>What reactions take up at these extents, in W; null if a heat is unknown.</summary>
    internal static double? Heat(IReadOnlyList<Reaction> reactions, ReadOnlySpan<double> extents, PropertyModel model)
    {
        double? heat = 0;
        for (var j = 0; j < reactions.Count; j++)
            heat += extents[j] * reactions[j].Heat(model);
        return heat;
    }

    /// <summary>Between ideal gases at 298.15 K, where the engine's enthalpies start, in J/mol.</summary>
    internal double? Heat(PropertyModel model)
    {
        if (LiquidHeatOfReaction is null)
            return HeatOfReaction ?? Equation.HeatOfReaction;
        var heat = LiquidHeatOfReaction;
        foreach (var component in Equation.Components)
            heat -= Equation.Coefficients[component.Index] * PureLiquid.StandardEnthalpy(model, component);
        return heat;
    }

    internal virtual bool CanUseUp(Component component) => Equation.Coefficients[component.Index] < 0;

    /// <param name="model">The reactor's property model.</param>
    /// <param name="findings">Takes the errors.</param>
    /// <param name="key">Its own key, such as reactions.2.</param>
    internal virtual void Validate(PropertyModel model, Findings findings, string key)
    {
        if (HeatOfReaction is not null && LiquidHeatOfReaction is not null)
        {
            findings.Error(ErrorCode.Specification, "heat_of_reaction is given as well as liquid_heat_of_reaction", "Keep one.",
                $"{key}.liquid_heat_of_reaction");
        }

        if (HasOwnHeat || !model.HasEnthalpy)
            return;
        foreach (var component in Equation.Components.Where(component => component.HeatOfFormation is null))
            findings.Missing(component, "heat of formation", "heat_of_formation, or give the reaction a heat_of_reaction");
    }
}
