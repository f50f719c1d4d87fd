using ProcessSim.Methods;

namespace ProcessSim.Units;

[Plugin("One equilibrium stage that parts vapor from liquid, fixed by any two specifications.", Symbol = UnitSymbol.Drum)]
public sealed class FlashDrum : DrumSettings<DrumResults>
{
    private static readonly string[] Phases = ["vapor", "liquid"];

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
    internal EquilibriumState Equilibrate(UnitContext unit, in DrumFeed feed)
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
