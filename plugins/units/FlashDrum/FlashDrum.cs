using ProcessSim.Methods;
using Fractions = System.Collections.Generic.IReadOnlyDictionary<ProcessSim.Sdk.Component, double>;

namespace ProcessSim.Units;

[Plugin("One equilibrium stage that parts vapor from liquid, fixed by any two specifications.", Symbol = UnitSymbol.Drum)]
public sealed class FlashDrum : UnitOperation<DrumResults>
{
    private static readonly string[] Phases = ["vapor", "liquid"];

    [Setting("The pressure in the drum.", Dimension.Pressure)]
    public double? Pressure { get; init; }

    [Setting("The drum's pressure as a drop from the lowest inlet's.", Dimension.PressureDifference, Min = 0)]
    public double? PressureDrop { get; init; }

    [Setting("The temperature in the drum.", Dimension.Temperature)]
    public double? Temperature { get; init; }

    [Setting("Heat put in; 0 for an adiabatic flash.", Dimension.Power)]
    public double? Duty { get; init; }

    [Setting("Moles of vapor per mole of feed: 0 is the bubble point, 1 the dew point.", Dimension.Fraction)]
    public double? VaporFraction { get; init; }

    [Setting("The vapor's molar or mass flow.", Min = 0)]
    public FlowRate? VaporFlow { get; init; }

    [Setting("The liquid's molar or mass flow.", Min = 0)]
    public FlowRate? LiquidFlow { get; init; }

    [Setting("A component's mole fraction in the vapor.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? VaporComposition { get; init; }

    [Setting("A component's mole fraction in the liquid.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? LiquidComposition { get; init; }

    [Setting("A component's mass fraction in the vapor.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? VaporMassComposition { get; init; }

    [Setting("A component's mass fraction in the liquid.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? LiquidMassComposition { get; init; }

    [Setting("The share of a component's feed that leaves in the vapor.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? VaporRecovery { get; init; }

    [Setting("The share of a component's feed that leaves in the liquid.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? LiquidRecovery { get; init; }

    [Setting("Sizes the vessel by Watkins's method. {} takes the defaults.")]
    public VesselSizing? Sizing { get; init; }

    public override IReadOnlyList<string> Outlets => Phases;

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        DrumChecks.Specifications(this, properties, findings);
        Sizing?.Validate(properties, findings);
    }

    public override DrumResults Solve(UnitContext unit)
    {
        var feed = DrumFeed.Of(unit);
        var state = Equilibrate(unit, feed);
        unit.Memory = state;
        var duty = Duty ?? (feed.Flow * (state.Enthalpy - feed.Enthalpy));
        unit.AddEnergy(duty);
        unit.Outlets[0] = new(feed.Flow * state.VaporFraction, state.Vapor);
        unit.Outlets[1] = new(feed.Flow * state.LiquidFraction, state.Liquid);

        var vessel = Sizing is null || unit.IsTrial
            ? null
            : Watkins.Size(Sizing, unit.Outlets[0], unit.Outlets[1], unit.Findings);
        if (unit.WantsEquipment)
            DrumEquipment.Declare(unit, feed, state, duty, vessel);
        if (unit.WantsCharts)
            DrumCharts.Draw(unit, state, vessel);
        return new DrumResults(state) { Duty = duty, Vessel = vessel };
    }

    /// <summary>
    /// While a loop is filling, a product flow that is asked for may exceed the feed. That product then takes nearly all.
    /// </summary>
    public override bool TryEstimate(UnitContext unit)
    {
        if ((VaporFlow ?? LiquidFlow) is not { } wanted)
            return false;
        var feed = unit.Feed;
        var flow = Math.Min(wanted.Moles(unit.Properties, feed.Composition), 0.99 * feed.Flow);
        var vapor = VaporFlow is null ? feed.Flow - flow : flow;
        (unit.Outlets[0], unit.Outlets[1]) = (feed with { Flow = vapor }, feed with { Flow = feed.Flow - vapor });
        return true;
    }

    /// <summary>Four pairs are one flash. The rest are found by a search.</summary>
    private EquilibriumState Equilibrate(UnitContext unit, in DrumFeed feed)
    {
        var pressure = PressureDrop is null ? Pressure : OutletPressure.After(feed.Pressure, PressureDrop);
        var fraction = GivenVaporFraction(feed.Flow);
        var near = unit.Memory as EquilibriumState;
        var z = feed.Composition;
        return (pressure, Temperature, fraction, Duty) switch
        {
            ({ } p, { } t, _, _) => unit.Flash.AtTP(z, t, p, near),
            ({ } p, _, { } v, _) => unit.Flash.AtPV(z, p, v, near),
            (_, { } t, { } v, _) => unit.Flash.AtTV(z, t, v, near),
            ({ } p, _, _, { } q) => unit.Flash.AtPH(z, p, feed.Enthalpy!.Value + (q / feed.Flow), near ?? feed.Largest),
            _ => new DrumSearch(unit, feed).Find(pressure, Temperature, fraction, Target.AllOf(this, unit.Properties, feed)),
        };
    }

    private double? GivenVaporFraction(double feedFlow)
    {
        if ((VaporFlow ?? LiquidFlow) is not { IsMass: false } product)
            return VaporFraction;
        if (product.Value > feedFlow * (1 + 1e-9))
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                $"the {(VaporFlow is null ? "liquid" : "vapor")} flow of {product} is more than the feed",
                $"It can lie between 0 and {Dimension.MolarFlow.Format(feedFlow)}.",
                VaporFlow is null ? "liquid_flow" : "vapor_flow");
        }

        var share = Math.Min(1, product.Value / feedFlow);
        return VaporFlow is null ? 1 - share : share;
    }
}
