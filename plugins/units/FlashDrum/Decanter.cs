using ProcessSim.Methods;

namespace ProcessSim.Units;

[Plugin("Parts a vapor and two liquids. By default it adds no heat and keeps the feed's pressure.", Symbol = UnitSymbol.Drum)]
public sealed class Decanter : DrumSettings<DecanterResults>
{
    private const string WaterCas = "7732-18-5";

    /// <summary>In kg/m³, where water is not a component.</summary>
    private const double ColdWaterDensity = 1000;

    private static readonly string[] Phases = ["vapor", "light", "heavy"];

    [Setting("Sizes a horizontal vessel by the settling of drops and by holdup. {} takes the defaults.")]
    public SettlerSizing? Sizing { get; init; }

    public override IReadOnlyList<string> Outlets => Phases;

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        if (!IsThrottle(properties))
            DrumChecks.Specifications(AsDrum(), properties, findings);
        Sizing?.Validate(properties, findings);
    }

    public override DecanterResults Solve(UnitContext unit)
    {
        var (feed, drum) = (DrumFeed.Of(unit), AsDrum());
        var state = IsThrottle(unit.Properties)
            ? unit.Flash.Throttle(unit.Feed.State, Pressure ?? OutletPressure.After(feed.Pressure, PressureDrop))
            : drum.Equilibrate(unit, feed);
        unit.Memory = state;
        var duty = unit.Properties.HasEnthalpy ? drum.Duty ?? (feed.Flow * (state.Enthalpy - feed.Enthalpy)) : null;
        unit.AddEnergy(duty);
        unit.Outlets[0] = new(feed.Flow * state.VaporFraction, state.Vapor);
        (unit.Outlets[1], unit.Outlets[2]) = Layers(feed.Flow, state);

        var settler = Sizing is null || unit.IsTrial ? null : new Settler(Sizing, unit.Outlets).Size(unit.Findings);
        if (unit.WantsCharts)
            DrumCharts.Draw(unit, state, null);
        if (unit.WantsEquipment)
            DrumEquipment.Declare(unit, feed, state, duty, settler ?? new Settler(new(), unit.Outlets).TrySize());
        return new DecanterResults(state) { Duty = duty, Settler = settler };
    }

    /// <summary>Whatever fails on an early pass of a loop, the liquids can still be parted as they come.</summary>
    public override bool TryEstimate(UnitContext unit)
    {
        var feed = unit.Feed;
        unit.Outlets[0] = new(feed.Flow * feed.VaporFraction, feed.State.Vapor);
        (unit.Outlets[1], unit.Outlets[2]) = Layers(feed.Flow, feed.State);
        return true;
    }

    private static (MaterialStream Light, MaterialStream Heavy) Layers(double flow, EquilibriumState state)
    {
        if (state.Liquids is [var light, var heavy])
            return (new(flow * light.Fraction, light.State), new(flow * heavy.Fraction, heavy.State));
        var lone = new MaterialStream(flow * state.LiquidFraction, state.Liquid);
        return Sinks(lone.State) ? (lone with { Flow = 0 }, lone) : (lone, lone with { Flow = 0 });
    }

    /// <summary>Whether a liquid is mostly water by mass, or denser than water.</summary>
    private static bool Sinks(EquilibriumState liquid)
    {
        var molarMass = liquid.Model.MolarMass(liquid.X);
        var water = liquid.Model.Components.FirstOrDefault(component => component.Cas == WaterCas);
        if (water is not null && liquid.X[water.Index] * (water.MolarMass / molarMass ?? 1) > 0.5)
            return true;
        return liquid.Density * molarMass > ((water?.LiquidDensity?.At(liquid.Temperature) * water?.MolarMass) ?? ColdWaterDensity);
    }

    /// <summary>With no enthalpies, an adiabatic decanter lets its feed down as a valve would.</summary>
    private bool IsThrottle(PropertyModel properties) => !properties.HasEnthalpy && Duty is null && AsDrum().Duty == 0;

    /// <summary>The drum with the same specifications, made up to two by the feed's pressure and then by no duty.</summary>
    private FlashDrum AsDrum()
    {
        var count = DrumChecks.Given(AsDrum(PressureDrop, Duty)).Count;
        var lacksPressure = count < 2 && Pressure is null && PressureDrop is null;
        return AsDrum(lacksPressure ? 0 : PressureDrop, count + (lacksPressure ? 1 : 0) < 2 ? 0 : Duty);
    }

    private FlashDrum AsDrum(double? pressureDrop, double? duty) => new()
    {
        Pressure = Pressure,
        PressureDrop = pressureDrop,
        Temperature = Temperature,
        Duty = duty,
        VaporFraction = VaporFraction,
        VaporFlow = VaporFlow,
        LiquidFlow = LiquidFlow,
        VaporComposition = VaporComposition,
        LiquidComposition = LiquidComposition,
        VaporMassComposition = VaporMassComposition,
        LiquidMassComposition = LiquidMassComposition,
        VaporRecovery = VaporRecovery,
        LiquidRecovery = LiquidRecovery,
    };
}
