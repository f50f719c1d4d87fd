namespace ProcessSim.Units;

public sealed record VesselSize
{
    [Result("Whether the vessel stands or lies.")]
    public VesselOrientation Orientation { get; init; }

    [Result("The inside diameter.", Dimension.Length)]
    public double Diameter { get; init; }

    [Result("The length or height of the shell, without its heads.", Dimension.Length)]
    public double Length { get; init; }

    [Result("Liquid over vapor mass flow, times the root of vapor over liquid density. Absent with no vapor.", Optional = true)]
    public double? FlowParameter { get; init; }

    [Result("The Souders-Brown coefficient.", Dimension.Velocity)]
    public double KFactor { get; init; }

    [Result("The fastest vapor that lets drops settle.", Dimension.Velocity)]
    public double MaxVaporVelocity { get; init; }

    [Result("The least diameter for the vapor.", Dimension.Length)]
    public double MinDiameter { get; init; }

    [Result("The liquid held for the residence time.", Dimension.Volume)]
    public double LiquidVolume { get; init; }

    [Result("The lowest velocity advised in the inlet nozzle.", Dimension.Velocity)]
    public double MinNozzleVelocity { get; init; }

    [Result("The highest velocity advised in the inlet nozzle.", Dimension.Velocity)]
    public double MaxNozzleVelocity { get; init; }

    [Result("The inlet nozzle's bore, at the mean of the two velocities.", Dimension.Length)]
    public double NozzleDiameter { get; init; }
}
