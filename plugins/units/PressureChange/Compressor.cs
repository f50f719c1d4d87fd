namespace ProcessSim.Units;

[Plugin("Raises the pressure of a gas, with an isentropic efficiency.", Symbol = UnitSymbol.Compressor)]
public sealed class Compressor : PressureRaiser
{
    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        base.Validate(properties, feedCount, findings);
        Isentropic.Validate(properties, findings);
    }

    public override MachineResults Solve(UnitContext unit)
    {
        var inlet = unit.Feed.State;
        if (inlet.VaporFraction == 0 && !DenseFluid.CanBeCompressed(inlet))
            throw new SimulationException(ErrorCode.Infeasible, "the inlet is all liquid", "Use a Pump instead.", "feed");
        if (inlet.VaporFraction is > 0 and < 1 - 1e-6)
        {
            unit.Findings.Warn(
                WarningCode.OutOfRange,
                $"the compressor's inlet has a vapor fraction of {Dimension.None.Format(inlet.VaporFraction)}; "
                + "take the liquid off in a drum");
        }

        return Isentropic.Run(unit, Discharge(inlet.Pressure), 1 / Efficiency);
    }
}
