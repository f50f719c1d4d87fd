namespace ProcessSim.Units;

public sealed class DrumResults
{
    private readonly EquilibriumState state;

    internal DrumResults(EquilibriumState state) => this.state = state;

    [Result("The temperature in the drum.", Dimension.Temperature)]
    public double? Temperature => state.Model.HasTemperature ? state.Temperature : null;

    [Result("The pressure in the drum.", Dimension.Pressure)]
    public double Pressure => state.Pressure;

    [Result("Moles of vapor per mole of feed.", Dimension.Fraction)]
    public double VaporFraction => state.VaporFraction;

    [Result("Heat put in.", Dimension.Power)]
    public double? Duty { get; init; }

    [Result("The vessel, if sizing was asked for.", Inline = true)]
    public VesselSize? Vessel { get; init; }
}
