using ProcessSim.Sdk;

namespace Samples;

[Plugin("Converts a stated share of one reactant by one reaction.", Symbol = UnitSymbol.Reactor)]
public sealed class ConversionReactor : UnitOperation<ReactorResults>
{
    [Setting("The equation's coefficients: negative for reactants, positive for products.")]
    public required IReadOnlyDictionary<Component, double> Reaction { get; init; }

    [Setting("The reactant whose conversion is given.")]
    public required Component Key { get; init; }

    [Setting("The share of the key that reacts.", Dimension.Fraction)]
    public required double Conversion { get; init; }

    [Setting("The outlet's temperature. Without it, no heat is added or removed.", Dimension.Temperature)]
    public double? Temperature { get; init; }

    /// <summary>For each mole of the equation, between ideal gases at 298.15 K, where the engine's enthalpies start.</summary>
    private double HeatOfReaction => Reaction.Sum(term => term.Value * term.Key.HeatOfFormation.GetValueOrDefault());

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        if (Reaction.GetValueOrDefault(Key) >= 0)
            findings.Error(ErrorCode.BadValue, $"{Key} is not a reactant", "Name one with a negative coefficient.", "key");
        if (!properties.HasEnthalpy || !properties.HasTemperature)
            findings.Error(ErrorCode.MissingData, "a reactor needs temperatures and enthalpies", "Use another property package.");
        foreach (var component in Reaction.Keys.Where(component => component.HeatOfFormation is null))
            findings.Missing(component, "heat of formation", "heat_of_formation");

        // Molar masses are rounded, so a balanced equation misses by a little.
        var masses = Reaction.Select(term => term.Value * term.Key.MolarMass ?? double.NaN).ToList();
        if (Math.Abs(masses.Sum()) > 1e-4 * masses.Sum(Math.Abs))
        {
            findings.Error(ErrorCode.BadValue, $"the equation changes the mass by {Dimension.MolarMass.Format(masses.Sum())}",
                "Balance its coefficients.", "reaction");
        }
    }

    public override ReactorResults Solve(UnitContext unit)
    {
        var feed = unit.Feed;
        var extent = Conversion * feed.FlowOf(Key) / -Reaction[Key];
        double[] flows = feed.ComponentFlows(), generation = new double[flows.Length];
        foreach (var (component, coefficient) in Reaction)
        {
            var i = component.Index;
            generation[i] = coefficient * extent;
            if (flows[i] * (1 + 1e-9) < -generation[i])
            {
                var most = Conversion * flows[i] / -generation[i];
                throw new SimulationException(ErrorCode.Infeasible, $"{component} runs out before {Key} is converted that far",
                    $"Feed more of it, or give a conversion of at most {most:g4}.", "conversion");
            }

            flows[i] = Math.Max(flows[i] + generation[i], 0);
        }

        var heat = unit.AddReaction(generation);
        var outlet = unit.StreamOf(flows, Temperature);
        if (Temperature is null && (feed.EnthalpyFlow - heat) / outlet.Flow is { } enthalpy)
            outlet = outlet with { State = unit.Flash.AtPH(outlet.Composition, outlet.Pressure, enthalpy, near: outlet.State) };
        unit.Outlets[0] = outlet;
        return new(extent, HeatOfReaction, Temperature is null ? 0 : unit.AddBalancingHeat(), outlet.Temperature);
    }
}

public sealed record ReactorResults(
    [property: Result("Moles of the equation that react.", Dimension.MolarFlow)] double Extent,
    [property: Result("The heat of reaction of the ideal gases at 25 °C.", Dimension.MolarEnergy)] double HeatOfReaction,
    [property: Result("The heat put in.", Dimension.Power)] double? Duty,
    [property: Result("The outlet's temperature.", Dimension.Temperature)] double? Temperature);
