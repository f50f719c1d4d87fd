using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>An adiabatic machine, measured against one that keeps the entropy constant.</summary>
internal static class Isentropic
{
    public static void Validate(PropertyModel properties, Findings findings)
    {
        Needs.Temperatures(properties, null, findings);
        Needs.Enthalpies(properties, null, findings);
    }

    /// <summary>h out = h in + f [h(P out, s in) - h in], where f is the real work over the ideal.</summary>
    public static MachineResults Run(UnitContext unit, double pressure, double realOverIdeal)
    {
        var inlet = unit.Feed.State;
        if (pressure == inlet.Pressure)
            return Declare(unit, MachineResults.Deliver(unit, inlet, 0, 0));
        var entropy = inlet.Entropy ?? throw new SimulationException(
            ErrorCode.MissingData,
            "the property package has no entropy for this stream",
            "Give each component a heat capacity, and take any nonvolatile liquid off first.");
        var ideal = unit.Flash.AtPS(inlet.Composition, pressure, entropy, unit.Memory as EquilibriumState ?? inlet);
        unit.Memory = ideal;
        var idealWork = (ideal.Enthalpy - inlet.Enthalpy)!.Value;
        var work = idealWork * realOverIdeal;
        var outlet = unit.Flash.AtPH(inlet.Composition, pressure, inlet.Enthalpy!.Value + work, ideal);
        return Declare(unit, MachineResults.Deliver(unit, outlet, idealWork, work));
    }

    private static MachineResults Declare(UnitContext unit, MachineResults results)
    {
        if (unit.WantsEquipment)
            unit.AddEquipment(new CompressorItem("machine", results.Power.GetValueOrDefault()));
        return results;
    }
}
