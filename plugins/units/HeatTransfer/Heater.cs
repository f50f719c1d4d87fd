using ProcessSim.Methods;

namespace ProcessSim.Units;

[Plugin("Heats or cools a stream to a temperature or a vapor fraction, or by a duty.", Symbol = UnitSymbol.Heater)]
public sealed class Heater : UnitOperation<HeaterResults>
{
    [Setting("The outlet's temperature.", Dimension.Temperature)]
    public double? Temperature { get; init; }

    [Setting("The outlet's temperature less the inlet's.", Dimension.TemperatureDifference)]
    public double? TemperatureChange { get; init; }

    [Setting("Heat put in; negative for a cooler.", Dimension.Power)]
    public double? Duty { get; init; }

    [Setting("The outlet's vapor fraction: 0 is the bubble point, 1 the dew point.", Dimension.Fraction)]
    public double? VaporFraction { get; init; }

    [Setting("The outlet's pressure. By default the lowest inlet's.", Dimension.Pressure)]
    public double? Pressure { get; init; }

    [Setting("The fall in pressure.", Dimension.PressureDifference, Min = 0)]
    public double? PressureDrop { get; init; }

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        OutletPressure.Check(Pressure, PressureDrop, findings);
        Needs.OneOf(
            findings,
            ("temperature", Temperature),
            ("duty", Duty),
            ("vapor_fraction", VaporFraction),
            ("temperature_change", TemperatureChange));
        if ((Temperature ?? TemperatureChange) is not null)
            Needs.Temperatures(properties, Temperature is null ? "temperature_change" : "temperature", findings);
        if (Duty is not null)
            Needs.Enthalpies(properties, "duty", findings);
    }

    public override HeaterResults Solve(UnitContext unit)
    {
        var feed = unit.Feed;
        var pressure = OutletPressure.Of(feed.Pressure, Pressure, PressureDrop, unit.Findings);
        var near = unit.Memory as EquilibriumState;
        var enthalpy = Duty is null ? null : feed.Enthalpy + (Duty / feed.Flow);
        var state = enthalpy is { } h ? unit.Flash.AtPH(feed.Composition, pressure, h, near ?? feed.State)
            : VaporFraction is { } fraction ? unit.Flash.AtPV(feed.Composition, pressure, fraction, near)
            : AtTemperature(unit.Flash, feed.State, pressure, near);
        unit.Memory = state;

        var outlet = unit.Outlets[0] = feed with { State = state };
        var duty = Duty ?? (outlet.EnthalpyFlow - feed.EnthalpyFlow);
        unit.AddEnergy(duty);
        if (unit.WantsEquipment)
            unit.AddEquipment(HeaterItem.Between("exchanger", duty, feed.State, state));
        return new(duty, outlet.Temperature, pressure, outlet.VaporFraction);
    }

    private EquilibriumState AtTemperature(Flash flash, EquilibriumState inlet, double pressure, EquilibriumState? near)
    {
        var temperature = Temperature ?? (inlet.Temperature + TemperatureChange!.Value);
        if (temperature <= 0)
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                $"the change would take the stream from {Dimension.Temperature.Format(inlet.Temperature)} to below absolute zero",
                "Give a smaller fall.",
                "temperature_change");
        }

        // A boiling pure fluid has any vapor fraction at its own temperature, and keeps the one that it has.
        return temperature == inlet.Temperature && pressure == inlet.Pressure
            ? inlet
            : flash.AtTP(inlet.Composition, temperature, pressure, near);
    }
}

public sealed record HeaterResults(
    [property: Result("Heat put in.", Dimension.Power)] double? Duty,
    [property: Result("The outlet's temperature.", Dimension.Temperature)] double? Temperature,
    [property: Result("The outlet's pressure.", Dimension.Pressure)] double Pressure,
    [property: Result("The outlet's vapor fraction.", Dimension.Fraction)] double VaporFraction);
