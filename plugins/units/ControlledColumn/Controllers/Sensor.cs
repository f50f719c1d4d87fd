namespace ProcessSim.Units.Control;

/// <summary>The thermometer or the analyzer of the composition scheme.</summary>
internal sealed class Sensor
{
    private readonly Variables variables;

    public Sensor(ControlSettings control, Plant plant, Variables variables, Sensitivity sensitivity)
    {
        var stages = plant.Steady.Stages[plant.Sump].Number;
        Number = control.SensorStage ?? sensitivity.SensitiveStage ?? ((stages + 1) / 2);
        if (Number > stages)
        {
            throw new SimulationException(
                ErrorCode.Infeasible, $"the column was designed with {stages} stages, so it has no stage {Number}",
                "Remove sensor_stage to measure on the sensitive stage.", "control.sensor_stage");
        }

        (this.variables, Kind, Stage) = (variables, control.Sensor, plant.Steady.PositionOf(Number));
        LightKey = Array.IndexOf(plant.Components, sensitivity.LightKey);
        Steady = Read(variables.Steady);
    }

    public SensorKind Kind { get; }

    /// <summary>Its stage, as the user counts.</summary>
    public int Number { get; }

    /// <summary>Its stage's position among the column's stages.</summary>
    public int Stage { get; }

    /// <summary>The light key's position in <see cref="Plant.Components"/>.</summary>
    public int LightKey { get; }

    public double Steady { get; }

    /// <summary>The true value, before the sensor's lag.</summary>
    public double Read(double[] u) =>
        Kind == SensorKind.Temperature ? u[variables.Temperature(Stage)] : variables.LiquidFraction(u, Stage, LightKey);
}
