namespace ProcessSim.Units.Control;

/// <summary>What the temperature controller moves.</summary>
public enum CompositionScheme
{
    /// <summary>Nothing: reflux and boil-up stay as they are, and the products hold the levels.</summary>
    None,
    /// <summary>The distillate. The reflux holds the drum's level, and the reboiler's duty is fixed.</summary>
    Direct,
    /// <summary>The boil-up. The distillate holds the drum's level, and the reflux is fixed.</summary>
    Indirect,
}

/// <summary>What the pressure controller moves.</summary>
public enum PressureScheme
{
    /// <summary>Nothing: the pressure is held perfectly.</summary>
    Fixed,
    /// <summary>The vapor product.</summary>
    VaporVent,
    /// <summary>Vapor that is led round a flooded condenser.</summary>
    HotVaporBypass,
    /// <summary>The make-up and the vent of a gas that blankets the condenser.</summary>
    InertGas,
    /// <summary>The flow of coolant.</summary>
    Coolant,
}

/// <summary>What the composition scheme measures.</summary>
public enum SensorKind
{
    /// <summary>A stage's temperature.</summary>
    Temperature,
    /// <summary>The light key's mole fraction in a stage's liquid.</summary>
    Analyzer,
}

/// <summary>The word that switches integral action off.</summary>
public enum IntegralAction
{
    /// <summary>The controller is proportional only.</summary>
    None,
}

/// <summary>The control schemes of a column.</summary>
public sealed class ControlSettings
{
    [Setting("The temperature controller moves the distillate (direct), the boil-up (indirect) or nothing.")]
    public CompositionScheme Composition { get; init; }

    [Setting("What the pressure controller moves. With fixed, the pressure is held perfectly.")]
    public PressureScheme Pressure { get; init; }

    [Setting("What the composition scheme measures: a stage's temperature, or the light key in its liquid.")]
    public SensorKind Sensor { get; init; }

    [Setting("The stage of the sensor. By default the sensitive stage.", Min = 1)]
    public int? SensorStage { get; init; }

    [Setting("The tuning of the temperature controller.")]
    public LoopSettings? TemperatureLoop { get; init; }

    [Setting("The tuning of the controller on the analyzer.")]
    public LoopSettings? AnalyzerLoop { get; init; }

    [Setting("The tuning of the pressure controller.")]
    public LoopSettings? PressureLoop { get; init; }

    [Setting("The tuning of the reflux drum's level controller.")]
    public LoopSettings? DrumLoop { get; init; }

    [Setting("The tuning of the sump's level controller.")]
    public LoopSettings? SumpLoop { get; init; }
}

/// <summary>A PI controller and its valve. What is left out comes from the SIMC rules.</summary>
public sealed class LoopSettings
{
    [Setting(
        "The change in flow over the steady flow, per K, per mole fraction, per full level or per relative change in pressure.",
        Above = 0, Max = 1e9)]
    public double? Gain { get; init; }

    [Setting("The integral time, or none for a proportional controller.", Dimension.Time, Min = 1e-3)]
    public Either<double, IntegralAction>? IntegralTime { get; init; }

    [Setting("The closed-loop time constant that the SIMC rules aim at, in place of gain.", Dimension.Time, Above = 0)]
    public double? ResponseTime { get; init; }

    [Setting("The least that the valve passes, over its steady flow. By default 0, or 0.25 for the boil-up.", Min = 0, Below = 1)]
    public double? MinFlow { get; init; }

    [Setting(
        "The most that the valve passes, over its steady flow. By default 2, or 3 for coolant and bypass.", Above = 1, Max = 1e6)]
    public double? MaxFlow { get; init; }
}
