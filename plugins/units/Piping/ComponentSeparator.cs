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
            (top[i], bottom[i]) = (share * feed.Composition[i], (1 - share) * feed.Composition[i]);
        }

        unit.Outlets[0] = Product(unit.Flash, feed, top, pressure);
        unit.Outlets[1] = Product(unit.Flash, feed, bottom, pressure);
        var duty = unit.Outlets[0].EnthalpyFlow + unit.Outlets[1].EnthalpyFlow - feed.EnthalpyFlow;
        unit.AddEnergy(duty);
        return new(duty);
    }

    private MaterialStream Product(Flash flash, MaterialStream feed, Span<double> moles, double pressure)
    {
        double total = 0;
        foreach (var part in moles)
            total += part;
        if (total == 0)
            return feed with { Flow = 0 };
        foreach (ref var part in moles)
            part /= total;

        // A temperature cannot tell how much of a boiling pure fluid is vapor, so what passes unchanged keeps its state.
        var state = Temperature is null && pressure == feed.Pressure && moles.SequenceEqual(feed.Composition) ? feed.State
            : flash.Model.HasTemperature ? flash.AtTP(moles, Temperature ?? feed.State.Temperature, pressure)
            : flash.AtPV(moles, pressure, feed.VaporFraction);
        return new(total * feed.Flow, state);
    }
}

public sealed record SeparatorResults(
    [property: Result("The heat that closes the energy balance.", Dimension.Power)] double? Duty);
