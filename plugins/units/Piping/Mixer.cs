using ProcessSim.Methods;

namespace ProcessSim.Units;

[Plugin("Joins streams with no heat added, at the lowest of their pressures.", Symbol = UnitSymbol.Mixer)]
public sealed class Mixer : UnitOperation
{
    [Setting("The outlet's pressure. By default the lowest of the inlets that flow.", Dimension.Pressure)]
    public double? Pressure { get; init; }

    [Setting("The outlet's pressure as a drop from the lowest inlet's.", Dimension.PressureDifference, Min = 0)]
    public double? PressureDrop { get; init; }

    public override void Validate(PropertyModel properties, int feedCount, Findings findings) =>
        OutletPressure.Check(Pressure, PressureDrop, findings);

    public override void Solve(UnitContext unit)
    {
        var feed = unit.Feed;
        var pressure = OutletPressure.Of(feed.Pressure, Pressure, PressureDrop, unit.Findings);
        unit.Outlets[0] = feed with { State = unit.Flash.Throttle(feed.State, pressure) };
        if (unit.WantsEquipment)
            unit.AddEquipment(new PipingItem("tee"));
    }
}
