namespace ProcessSim.Units.Control;

/// <summary>How a simulation ended. All from <see cref="DrumEmpty"/> on stop it early.</summary>
public enum Outcome
{
    Completed,
    /// <summary>A valve is at its limit at the end.</summary>
    Saturated,
    /// <summary>A loop is unstable, whatever followed from that.</summary>
    Unstable,
    DrumEmpty,
    DrumFull,
    SumpEmpty,
    SumpFull,
    TrayDry,
    VaporStopped,
}

public sealed class ResponseResults
{
    [Result(
        "How it ended: completed, saturated, unstable, drum_empty, drum_full, sump_empty, sump_full, tray_dry or vapor_stopped.")]
    public Outcome Outcome { get; init; }

    [Result("When the simulation had to stop, if before its end.", Dimension.Time, Optional = true)]
    public double? StoppedAt { get; init; }

    [Result("The stage of the thermometer or the analyzer.")]
    public int SensorStage { get; init; }

    [Result("The largest departure of the light key's fraction in the distillate from its steady value.", Dimension.Fraction)]
    public double? DistillateDeviation { get; init; }

    [Result("The largest departure of the light key's fraction in the bottoms from its steady value.", Dimension.Fraction)]
    public double? BottomsDeviation { get; init; }

    [Result("The temperature controller.")]
    public TemperatureLoopResults? TemperatureLoop { get; init; }

    [Result("The controller on the analyzer.")]
    public FractionLoopResults? AnalyzerLoop { get; init; }

    [Result("The pressure controller.")]
    public PressureLoopResults? PressureLoop { get; init; }

    [Result("The reflux drum's level controller.")]
    public FractionLoopResults? DrumLoop { get; init; }

    [Result("The sump's level controller.")]
    public FractionLoopResults? SumpLoop { get; init; }

    [Result("The column at the end of the duration.")]
    public FinalState? Final { get; init; }

    [Result("The equipment as it was given or sized.")]
    public required EquipmentResults Equipment { get; init; }

    [Result("The steps that the integrator took.")]
    public int TimeSteps { get; init; }
}

public sealed class FinalState
{
    [Result("At the top.", Dimension.Pressure)]
    public double Pressure { get; init; }

    [Result("On the sensor's stage.", Dimension.Temperature)]
    public double? Temperature { get; init; }

    [Result("The distillate's flow.", Dimension.MolarFlow)]
    public double DistillateFlow { get; init; }

    [Result("The bottoms' flow.", Dimension.MolarFlow)]
    public double BottomsFlow { get; init; }

    [Result("The reflux.", Dimension.MolarFlow, Optional = true)]
    public double? RefluxFlow { get; init; }

    [Result("The boil-up or the open steam.", Dimension.MolarFlow, Optional = true)]
    public double? BoilupFlow { get; init; }

    [Result("Heat into the condenser, so negative.", Dimension.Power, Optional = true)]
    public double? CondenserDuty { get; init; }

    [Result("Heat into the reboiler.", Dimension.Power, Optional = true)]
    public double? ReboilerDuty { get; init; }

    [Result("The distillate's mole fractions.", Dimension.Fraction)]
    public required IReadOnlyDictionary<Component, double> DistillateComposition { get; init; }

    [Result("The bottoms' mole fractions.", Dimension.Fraction)]
    public required IReadOnlyDictionary<Component, double> BottomsComposition { get; init; }
}

public sealed class EquipmentResults
{
    [Result("The liquid on a tray.", Dimension.Amount)]
    public double Holdup { get; init; }

    [Result("The liquid in the half-full reflux drum.", Dimension.Amount, Optional = true)]
    public double? DrumHoldup { get; init; }

    [Result("The liquid in the half-full sump.", Dimension.Amount)]
    public double SumpHoldup { get; init; }

    [Result("The lag of the liquid leaving a tray, as the mean over the trays.", Dimension.Time, Optional = true)]
    public double? LiquidLag { get; init; }

    [Result("The lag of a valve.", Dimension.Time)]
    public double ValveLag { get; init; }

    [Result("The vapor space of the whole column.", Dimension.Volume, Optional = true)]
    public double? VaporVolume { get; init; }

    [Result("The coolant as it enters, before any disturbance.", Dimension.Temperature, Optional = true)]
    public double? CoolantTemperature { get; init; }

    [Result("The UA of the whole condenser.", Dimension.Conductance, Optional = true)]
    public double? CondenserUa { get; init; }
}
