namespace ProcessSim.Units;

/// <summary>What a reactor is built of, for costs: a vessel, and an exchanger for its duty.</summary>
internal static class ReactorEquipment
{
    /// <summary>Declares a vessel of the usual proportions, once the outlet is set.</summary>
    public static void Declare(UnitContext unit, double? volume, double? duty)
    {
        if (!unit.WantsEquipment)
            return;
        var pressure = Math.Max(unit.Feed.Pressure, unit.Outlets[0].Pressure);
        unit.AddEquipment(volume is { } size
            ? VesselItem.OfVolume("vessel", size, pressure)
            : new UnsizedItem("vessel", "it has no volume"));
        DeclareExchanger(unit, duty);
    }

    /// <summary>The heat of a reaction passes at the reactor's own temperature, however cold or hot its feed.</summary>
    public static void DeclareExchanger(UnitContext unit, double? duty)
    {
        var (inlet, outlet) = (unit.Feed.State, unit.Outlets[0].State);
        var movesTheFeed = duty * (outlet.Temperature - inlet.Temperature) > 0;
        if (duty != 0)
            unit.AddEquipment(HeaterItem.Between("exchanger", duty, movesTheFeed ? inlet : outlet, outlet));
    }
}
