namespace ProcessSim.Units;

/// <summary>A reaction that may have an equilibrium.</summary>
public abstract class ReversibleReaction : Reaction
{
    [Setting("Its own ln K for fugacities in bar, or a correlation in T. By default from the formation data.")]
    public Either<double, EquilibriumConstant>? LnK { get; init; }

    internal EquilibriumBasis Basis => LnK?.Second?.Basis ?? EquilibriumBasis.Fugacity;

    /// <summary>Whether its equilibrium constant is used.</summary>
    internal abstract bool HasEquilibrium { get; }

    /// <summary>Reports the data that a component lacks for its Gibbs energy.</summary>
    /// <param name="component">The component.</param>
    /// <param name="model">The reactor's property model.</param>
    /// <param name="findings">Takes the errors.</param>
    /// <param name="otherwise">Another remedy, as a clause.</param>
    internal static void RequireGibbsEnergy(Component component, PropertyModel model, Findings findings, string otherwise)
    {
        if (component.GibbsEnergyOfFormation is null)
            findings.Missing(component, "Gibbs energy of formation", $"heat_of_formation and gibbs_energy_of_formation, or {otherwise}");
        else if (component.IdealGasEntropy is null || component.IdealGasEnthalpy is null)
            findings.Missing(component, "ideal-gas heat capacity", $"vapor_cp, or {otherwise}");
        else if (!Fugacities.AreKnownFor(component, model))
            findings.Missing(component, "vapor pressure, which ties its formation data to the liquid", $"antoine, or {otherwise}");
    }

    /// <summary>For fugacities in bar, or for concentrations in mol/L if that is its <see cref="Basis"/>.</summary>
    /// <param name="model">The reactor's property model.</param>
    /// <param name="t">The mixture's temperature.</param>
    /// <param name="p">Its pressure.</param>
    /// <param name="approach">What to add to the temperature at which K is taken.</param>
    internal double LnKAt(PropertyModel model, double t, double p, double approach = 0)
    {
        if (LnK?.Second is not { } own)
            return LnK?.First ?? Equation.LnK(t + approach).GetValueOrDefault();
        var lnK = own.LnK(t + approach);
        foreach (var component in Equation.Components)
        {
            var lnStandardFugacity = own.Basis switch
            {
                EquilibriumBasis.Fugacity => Math.Log(own.StandardPressure / Fugacities.Bar),
                EquilibriumBasis.Activity => PureLiquid.LnFugacity(model, component, t, p),
                _ => 0,
            };
            lnK += Equation.Coefficients[component.Index] * lnStandardFugacity;
        }

        return lnK;
    }

    internal override bool CanUseUp(Component component) =>
        base.CanUseUp(component) || (HasEquilibrium && Equation.Coefficients[component.Index] > 0);

    internal override void Validate(PropertyModel model, Findings findings, string key)
    {
        base.Validate(model, findings, key);
        if (!HasEquilibrium)
            return;
        foreach (var component in Equation.Components)
        {
            var isReported = component.HeatOfFormation is null && !HasOwnHeat && model.HasEnthalpy;
            if (LnK is null && !isReported)
                RequireGibbsEnergy(component, model, findings, "give the reaction an ln_k");
            else if (LnK is not null && Basis == EquilibriumBasis.Fugacity && !Fugacities.AreKnownFor(component, model))
                findings.Missing(component, "vapor pressure, and so no fugacity", "antoine, or give ln_k the basis activity");
        }
    }
}
