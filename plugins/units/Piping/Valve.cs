using ProcessSim.Methods;

namespace ProcessSim.Units;

[Plugin("Lets a stream down to a lower pressure at constant enthalpy.", Symbol = UnitSymbol.Valve)]
public sealed class Valve : UnitOperation<ValveResults>
{
    [Setting("The outlet's pressure.", Dimension.Pressure)]
    public double? Pressure { get; init; }

    [Setting("The fall in pressure.", Dimension.PressureDifference, Min = 0)]
    public double? PressureDrop { get; init; }

    public override void Validate(PropertyModel properties, int feedCount, Findings findings) =>
        Needs.OneOf(findings, ("pressure", Pressure), ("pressure_drop", PressureDrop));

    public override ValveResults Solve(UnitContext unit)
    {
        var feed = unit.Feed;
        var pressure = OutletPressure.LetDown(feed.Pressure, Pressure, PressureDrop);
        var outlet = unit.Outlets[0] = feed with { State = unit.Flash.Throttle(feed.State, pressure) };
        if (unit.WantsEquipment)
            unit.AddEquipment(new PipingItem("valve"));
        return new(pressure, feed.Pressure - pressure, outlet.Temperature - feed.Temperature);
    }
}

public sealed record ValveResults(
    [property: Result("The outlet's pressure.", Dimension.Pressure)] double Pressure,
    [property: Result("The fall in pressure.", Dimension.PressureDifference)] double PressureDrop,
    [property: Result("The outlet's temperature less the inlet's.", Dimension.TemperatureDifference)] double? TemperatureChange);
