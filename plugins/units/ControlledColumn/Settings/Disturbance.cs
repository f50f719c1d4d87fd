namespace ProcessSim.Units.Control;

/// <summary>
/// A step or a ramp in one or more inputs. A plain key gives the new value; one that ends in _change adds to the old.
/// </summary>
public sealed class Disturbance
{
    [Setting("When it starts.", Dimension.Time)]
    public double At { get; init; }

    [Setting("How long a ramp takes. Without it the change is a step.", Dimension.Time)]
    public double Over { get; init; }

    [Setting("Of several feeds, the one that changes: its position in the column's feed, from 1.", Min = 1)]
    public int? Feed { get; init; }

    [Setting("The feed's new molar or mass flow.", Min = 0)]
    public FlowRate? FeedFlow { get; init; }

    [Setting("The change in the feed's flow as a share of its steady flow, such as 10 %.", Min = -1)]
    public double? FeedFlowChange { get; init; }

    [Setting("New mole fractions in the feed. The other components keep their proportions.", Dimension.Fraction)]
    public IReadOnlyDictionary<Component, double>? FeedComposition { get; init; }

    [Setting("The feed's new temperature, at its own pressure.", Dimension.Temperature)]
    public double? FeedTemperature { get; init; }

    [Setting("The change in the feed's temperature.", Dimension.TemperatureDifference)]
    public double? FeedTemperatureChange { get; init; }

    [Setting("The feed's new vapor fraction, at its own pressure.", Dimension.Fraction)]
    public double? FeedVaporFraction { get; init; }

    [Setting("The change in the feed's molar enthalpy.", Dimension.MolarEnergy)]
    public double? FeedEnthalpyChange { get; init; }

    [Setting("The coolant's new inlet temperature.", Dimension.Temperature)]
    public double? CoolantTemperature { get; init; }

    [Setting("The change in the coolant's inlet temperature.", Dimension.TemperatureDifference)]
    public double? CoolantTemperatureChange { get; init; }

    [Setting("The temperature controller's new set point.", Dimension.Temperature)]
    public double? TemperatureSetpoint { get; init; }

    [Setting("The change in the temperature controller's set point.", Dimension.TemperatureDifference)]
    public double? TemperatureSetpointChange { get; init; }

    [Setting(
        "The analyzer's new set point: the light key's mole fraction on its stage.", Dimension.Fraction, Above = 0, Below = 1)]
    public double? AnalyzerSetpoint { get; init; }

    [Setting("The change in the analyzer's set point.", Above = -1, Below = 1)]
    public double? AnalyzerSetpointChange { get; init; }

    [Setting("The pressure controller's new set point.", Dimension.Pressure)]
    public double? PressureSetpoint { get; init; }

    [Setting("The change in the pressure controller's set point.", Dimension.PressureDifference)]
    public double? PressureSetpointChange { get; init; }

    [Setting("The new set point of the drum's level, which starts at 50 %.", Dimension.Fraction, Min = 0.05, Max = 0.95)]
    public double? DrumLevelSetpoint { get; init; }

    [Setting("The new set point of the sump's level, which starts at 50 %.", Dimension.Fraction, Min = 0.05, Max = 0.95)]
    public double? SumpLevelSetpoint { get; init; }

    [Setting("Where no controller moves the reflux: its change, as a share of its steady flow.", Min = -1)]
    public double? RefluxChange { get; init; }

    [Setting("Where no controller moves the boil-up: the change in the reboiler's duty, as a share of the steady one.", Min = -1)]
    public double? BoilupChange { get; init; }
}
