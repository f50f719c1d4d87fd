namespace ProcessSim.Units.Control;

/// <summary>The liquid that the column holds at its steady state, in mol.</summary>
/// <param name="Column">The column.</param>
/// <param name="Tray">On each tray.</param>
/// <param name="Drum">In the reflux drum, which is the condenser's stage.</param>
/// <param name="Sump">In the sump, which is the last counted stage.</param>
internal sealed record Holdups(SteadyColumn Column, double Tray, double Drum, double Sump)
{
    private const double TrayTime = 10, VesselTime = 300;

    /// <summary>The liquid at a position among the column's stages.</summary>
    public double this[int stage] => (stage - Column.Sump) switch
    {
        > 0 => 0,
        0 => Sump,
        _ => stage == 0 && Column.HasCondenser ? Drum : Tray,
    };

    public static Holdups Of(ControlledColumn settings, SteadyColumn column) => new(
        column,
        settings.Holdup ?? (TrayTime * column.LargestFlow(Phase.Liquid)),
        settings.DrumHoldup ?? settings.Holdup ?? (VesselTime * column.Throughput(0)),
        settings.SumpHoldup ?? settings.Holdup ?? (VesselTime * column.Throughput(column.Last)));
}
