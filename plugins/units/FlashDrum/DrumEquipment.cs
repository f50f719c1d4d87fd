namespace ProcessSim.Units;

/// <summary>A drum's vessel, and the exchanger for its duty.</summary>
internal static class DrumEquipment
{
    /// <summary>A duty below this, in J/mol of feed, is the rounding of a drum that takes its feed as it comes.</summary>
    private const double NoDuty = 1e-2;

    /// <param name="unit">The drum, with its outlets set.</param>
    /// <param name="feed">What enters.</param>
    /// <param name="state">The equilibrium in it.</param>
    /// <param name="duty">In W; null if it is unknown.</param>
    /// <param name="sized">The vessel, if the drum has <c>sizing</c>.</param>
    public static void Declare(UnitContext unit, in DrumFeed feed, EquilibriumState state, double? duty, VesselSize? sized)
    {
        unit.AddEquipment((sized ?? UsualSize(unit.Outlets[0], unit.Outlets[1])) is { } size
            ? new VesselItem("vessel", size.Diameter, size.Length, state.Pressure)
            {
                IsHorizontal = size.Orientation == VesselOrientation.Horizontal,
            }
            : new UnsizedItem("vessel", "it has no liquid that is known to be denser than its vapor"));
        DeclareExchanger(unit, feed, state, duty);
    }

    /// <summary>The same for a decanter, whose size is null if it cannot be known.</summary>
    public static void Declare(UnitContext unit, in DrumFeed feed, EquilibriumState state, double? duty, SettlerSize? size)
    {
        unit.AddEquipment(size is null
            ? new UnsizedItem("vessel", "it has no liquid, or the densities or viscosities of its liquids are unknown")
            : new VesselItem("vessel", size.Diameter, size.Length, state.Pressure) { IsHorizontal = true });
        DeclareExchanger(unit, feed, state, duty);
    }

    private static void DeclareExchanger(UnitContext unit, in DrumFeed feed, EquilibriumState state, double? duty)
    {
        if (duty is null || Math.Abs(duty.Value) > NoDuty * feed.Flow)
            unit.AddEquipment(HeaterItem.Between("exchanger", duty, feed.Largest, state));
    }

    private static VesselSize? UsualSize(MaterialStream vapor, MaterialStream liquid) =>
        HasDensity(Phase.Vapor, vapor.State) && HasDensity(Phase.Liquid, liquid.State) ? Watkins.Size(new(), vapor, liquid, null) : null;

    private static bool HasDensity(Phase phase, EquilibriumState state) =>
        state.Model.Density(phase, state.Temperature, state.Pressure, state.Composition) * state.Model.MolarMass(state.Composition) > 0;
}
