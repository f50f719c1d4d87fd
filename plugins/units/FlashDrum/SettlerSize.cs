namespace ProcessSim.Units;

public enum SettlerLimit
{
    Settling,
    Holdup,
    Vapor,
}

public sealed record SettlerSize
{
    [Result("The inside diameter.", Dimension.Length)]
    public double Diameter { get; init; }

    [Result("The length of the shell, without its heads.", Dimension.Length)]
    public double Length { get; init; }

    [Result("Which need sets the diameter.")]
    public SettlerLimit SizedBy { get; init; }

    [Result("The height of the liquids' surface above the floor.", Dimension.Length)]
    public double LiquidLevel { get; init; }

    [Result("The height of the interface between two liquids.", Dimension.Length, Optional = true)]
    public double? InterfaceLevel { get; init; }

    [Result("How fast drops of the heavy liquid fall through the light one.", Dimension.Velocity, Optional = true)]
    public double? SettlingVelocity { get; init; }

    [Result("How fast drops of the light liquid rise through the heavy one.", Dimension.Velocity, Optional = true)]
    public double? RisingVelocity { get; init; }

    [Result("How long the light liquid is held.", Dimension.Time, Optional = true)]
    public double? LightResidenceTime { get; init; }

    [Result("How long the heavy liquid is held.", Dimension.Time, Optional = true)]
    public double? HeavyResidenceTime { get; init; }
}
