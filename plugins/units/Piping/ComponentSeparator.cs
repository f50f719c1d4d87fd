using ProcessSim.Methods;

namespace ProcessSim.Units;

[Plugin("Sends a stated share of each component overhead. It stands for any separation that is not modelled in detail.")]
public sealed class ComponentSeparator : UnitOperation<SeparatorResults>
{
    private static readonly string[] Products = ["top", "bottom"];

    [Setting("The share of each component that leaves by the outlet top. The rest leaves by bottom.", Dimension.Fraction)]
    public required IReadOnlyDictionary<Component, double> Fractions { get; init; }

    [Setting("The share for the components that fractions does not name.", Dimension.Fraction)]
    public double DefaultFraction { get; init; }

    [Setting("The outlets' pressure. By default the feed's.", Dimension.Pressure)]
    public double? Pressure { get; init; }

    [Setting("The outlets' pressure as a drop from the feed's.", Dimension.PressureDifference, Min = 0)]
    public double? PressureDrop { get; init; }

    [Setting("The outlets' temperature. By default the feed's.", Dimension.Temperature)]
    public double? Temperature { get; init; }

    public override IReadOnlyList<string> Outlets => Products;

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        OutletPressure.Check(Pressure, PressureDrop, findings);
        if (Temperature is not null)
            Needs.Temperatures(properties, "temperature", findings);
    }

    public override SeparatorResults Solve(UnitContext unit)
    {
        var feed = unit.Feed;
        var pressure = OutletPressure.Of(feed.Pressure, Pressure, PressureDrop, unit.Findings);
        Span<double> top = stackalloc double[unit.Components.Count], bottom = stackalloc double[unit.Components.Count];
        for (var i = 0; i < top.Length; i++)
        {
            var share = Fractions.GetValueOrDefault(unit.Components[i], DefaultFraction);
            var flow = feed.FlowOf(unit.Components[i]);
            (top[i], bottom[i]) = (share * flow, (1 - share) * flow);
        }

        unit.Outlets[0] = unit.StreamOf(top, Temperature, pressure);
        unit.Outlets[1] = unit.StreamOf(bottom, Temperature, pressure);
        var duty = unit.AddBalancingHeat();
        if (unit.WantsEquipment)
            unit.AddEquipment(new UnsizedItem("separator", "it stands for a separation whose equipment is not chosen"));
        return new(duty);
    }
}

public sealed record SeparatorResults(
    [property: Result("The heat that closes the energy balance.", Dimension.Power)] double? Duty);
