namespace ProcessSim.Units.Control;

/// <summary>The liquid that the column holds at its steady state, in mol.</summary>
/// <param name="Layout">The column.</param>
/// <param name="Tray">On each tray.</param>
/// <param name="Drum">In the reflux drum, which is the condenser's stage.</param>
/// <param name="Sump">
/// In the sump, which is the last counted stage. A total reboiler or a steam inlet below it holds none.
/// </param>
internal sealed record Holdups(ColumnLayout Layout, double Tray, double Drum, double Sump)
{
    private const double TrayTime = 10, VesselTime = 300;

    /// <summary>The liquid at a position in the layout.</summary>
    public double this[int stage] => (stage - SumpOf(Layout)) switch
    {
        > 0 => 0,
        0 => Sump,
        _ => stage == 0 && Layout.HasCondenser ? Drum : Tray,
    };

    public static Holdups Of(ControlledColumn settings, SteadyState column) => new(
        column.Layout,
        settings.Holdup ?? (TrayTime * LargestFlow(column, Phase.Liquid)),
        settings.DrumHoldup ?? settings.Holdup ?? (VesselTime * Throughput(column, 0)),
        settings.SumpHoldup ?? settings.Holdup ?? (VesselTime * Throughput(column, column.Layout.Last)));

    /// <summary>The position of the sump in the layout.</summary>
    public static int SumpOf(ColumnLayout layout) => layout.Stages[^1].IsCounted ? layout.Last : layout.Last - 1;

    /// <summary>What leaves a stage, in mol/s.</summary>
    public static double Throughput(SteadyState column, int stage) =>
        column.State.Liquid(stage).Flow + column.State.Vapor(stage).Flow;

    public static double LargestFlow(SteadyState column, Phase phase) =>
        Enumerable.Range(0, column.Layout.Stages.Length).Max(j => column.State[j, phase].Flow);
}
