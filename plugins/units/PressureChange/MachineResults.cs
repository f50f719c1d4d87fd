namespace ProcessSim.Units;

public sealed class MachineResults
{
    [Result("Shaft work put into the fluid; negative for an expander.", Dimension.Power)]
    public double? Power { get; init; }

    [Result("The same for a machine with no losses.", Dimension.Power)]
    public double? IdealPower { get; init; }

    [Result("The outlet's pressure.", Dimension.Pressure)]
    public double Pressure { get; init; }

    [Result("The outlet's temperature.", Dimension.Temperature)]
    public double? Temperature { get; init; }

    [Result("The ideal work per weight of fluid.", Dimension.Length)]
    public double? Head { get; init; }

    /// <summary>Sets the outlet and declares the work, which is per mole and null if unknown.</summary>
    internal static MachineResults Deliver(UnitContext unit, EquilibriumState state, double? idealWork, double? work)
    {
        const double Gravity = 9.80665;
        var outlet = unit.Outlets[0] = unit.Feed with { State = state };
        unit.AddEnergy(outlet.Flow * work);
        return new()
        {
            Power = outlet.Flow * work,
            IdealPower = outlet.Flow * idealWork,
            Pressure = outlet.Pressure,
            Temperature = outlet.Temperature,
            Head = idealWork is { } ideal ? Math.Abs(ideal) / (Gravity * state.Model.MolarMass(state.Composition)) : null,
        };
    }
}
