namespace ProcessSim.Units;

[Plugin("Raises the pressure of a liquid, taken as incompressible, or of a dense supercritical fluid.", Symbol = UnitSymbol.Pump)]
public sealed class Pump : PressureRaiser
{
    /// <summary>
    /// Joining two boiling liquids frees a little vapor, which the pressure condenses again. More is a mistake.
    /// </summary>
    private const double MostVapor = 0.05;

    public override MachineResults Solve(UnitContext unit)
    {
        var inlet = unit.Feed.State;
        if (inlet.LiquidFraction < 0.5 && DenseFluid.CanBePumped(inlet))
            return Isentropic.Run(unit, Discharge(inlet.Pressure), 1 / Efficiency);
        CheckLiquid(inlet, unit.Findings);
        var pressure = Discharge(inlet.Pressure);
        var density = inlet.LiquidCount == 2
            ? inlet.Liquid.Density
            : unit.Properties.Density(Phase.Liquid, inlet.Temperature, inlet.Pressure, inlet.Composition);
        var idealWork = (pressure - inlet.Pressure) / density;
        var work = idealWork / Efficiency;
        var outlet = pressure == inlet.Pressure ? inlet
            : inlet.Enthalpy is { } enthalpy ? unit.Flash.AtPH(inlet.Composition, pressure, enthalpy + (work ?? 0), inlet)
            : unit.Properties.HasTemperature ? unit.Flash.AtTP(inlet.Composition, inlet.Temperature, pressure)
            : unit.Flash.Throttle(inlet, pressure);
        var results = MachineResults.Deliver(unit, outlet, idealWork, work);
        if (unit.WantsEquipment)
        {
            unit.AddEquipment(
                results.Power is { } power ? new PumpItem("pump", power, pressure) : new UnsizedItem("pump", "the density is unknown"));
        }

        return results;
    }

    private static void CheckLiquid(EquilibriumState inlet, Findings findings)
    {
        if (inlet.VaporFraction < 1e-6)
            return;
        var problem = $"the pump's inlet has a vapor fraction of {Dimension.None.Format(inlet.VaporFraction)}";
        if (inlet.VaporFraction > MostVapor)
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                problem,
                "Condense the vapor or take it off in a FlashDrum first, or use a Compressor.",
                "feed");
        }

        findings.Warn(WarningCode.OutOfRange, $"{problem}, so it would cavitate; its work is that for a liquid");
    }
}
