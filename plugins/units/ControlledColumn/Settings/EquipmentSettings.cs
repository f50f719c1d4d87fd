namespace ProcessSim.Units.Control;

/// <summary>What a simulation in time needs beyond the steady state and the hold-ups.</summary>
public sealed class EquipmentSettings
{
    [Setting(
        "The lag of the liquid leaving a tray. By default a third of its residence time.", Dimension.Time, Min = 1e-3, Max = 1e6)]
    public double? LiquidLag { get; init; }

    [Setting(
        "The lag of a valve. By default 5 s, or a tenth of the drum's or the sump's residence time if that is less.",
        Dimension.Time, Min = 1e-3, Max = 1e6)]
    public double? ValveLag { get; init; }

    [Setting("The lag of the reboiler's duty or the open steam.", Dimension.Time, Min = 1e-3, Max = 1e6)]
    public double ReboilerLag { get; init; } = 30;

    [Setting("The lag of the thermometer or the analyzer.", Dimension.Time, Min = 1e-3, Max = 1e6)]
    public double SensorLag { get; init; } = 20;

    [Setting("The vapor space of the whole column. By default that of its diameter and height.", Dimension.Volume, Above = 0)]
    public double? VaporVolume { get; init; }

    [Setting("The coolant as it enters. By default 25 K below the condensate.", Dimension.Temperature)]
    public double? CoolantTemperature { get; init; }

    [Setting("The UA of the whole condenser. By default sized from its steady duty.", Dimension.Conductance, Above = 0)]
    public double? CondenserUa { get; init; }

    [Setting(
        "How fast the condenser floods (by default 10 s), or how long the inert gas stays in it (by default 30 s).",
        Dimension.Time, Min = 1e-3, Max = 1e6)]
    public double? CondenserLag { get; init; }
}
