using ProcessSim.Methods;

namespace ProcessSim.Units;

[Plugin("A turbine: lets a stream down and takes work out of it, with an isentropic efficiency.", Symbol = UnitSymbol.Compressor)]
public sealed class Expander : UnitOperation<MachineResults>
{
    [Setting("The outlet's pressure.", Dimension.Pressure)]
    public double? Pressure { get; init; }

    [Setting("The fall in pressure.", Dimension.PressureDifference, Min = 0)]
    public double? PressureDrop { get; init; }

    [Setting("The real work over the ideal (isentropic) work.", Dimension.Fraction, Above = 0)]
    public double Efficiency { get; init; } = 0.75;

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        Needs.OneOf(findings, ("pressure", Pressure), ("pressure_drop", PressureDrop));
        Isentropic.Validate(properties, findings);
    }

    public override MachineResults Solve(UnitContext unit) =>
        Isentropic.Run(unit, OutletPressure.LetDown(unit.Feed.Pressure, Pressure, PressureDrop), Efficiency);
}
