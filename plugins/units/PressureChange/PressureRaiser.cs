using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>The settings that a pump and a compressor share.</summary>
public abstract class PressureRaiser : UnitOperation<MachineResults>
{
    private protected PressureRaiser()
    {
    }

    [Setting("The outlet's pressure.", Dimension.Pressure)]
    public double? Pressure { get; init; }

    [Setting("The outlet's pressure less the inlet's.", Dimension.PressureDifference, Min = 0)]
    public double? PressureRise { get; init; }

    [Setting("The outlet's pressure over the inlet's.", Min = 1)]
    public double? PressureRatio { get; init; }

    [Setting("The ideal (isentropic) work over the real work.", Dimension.Fraction, Above = 0)]
    public double Efficiency { get; init; } = 0.75;

    public override void Validate(PropertyModel properties, int feedCount, Findings findings) =>
        Needs.OneOf(findings, ("pressure", Pressure), ("pressure_rise", PressureRise), ("pressure_ratio", PressureRatio));

    /// <summary>The units downstream need the right pressure more than the right temperature.</summary>
    public override bool TryEstimate(UnitContext unit)
    {
        var feed = unit.Feed;
        unit.Outlets[0] = feed with { State = unit.Flash.Throttle(feed.State, Delivery(feed.Pressure)) };
        return true;
    }

    private protected double Discharge(double suction) => Delivery(suction) is var pressure && pressure >= suction * (1 - 1e-9)
        ? Math.Max(pressure, suction)
        : throw new SimulationException(
            ErrorCode.Infeasible,
            $"the inlet is already at {Dimension.Pressure.Format(suction)}, "
            + $"above the {Dimension.Pressure.Format(pressure)} asked for",
            "Give a higher pressure, or use a Valve.",
            "pressure");

    private double Delivery(double suction) => Pressure ?? (suction + PressureRise) ?? (suction * PressureRatio!.Value);
}
