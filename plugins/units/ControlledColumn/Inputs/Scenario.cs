namespace ProcessSim.Units.Control;

/// <summary>Every input of the column in time: the steady values, as the disturbances change them.</summary>
internal sealed class Scenario
{
    /// <param name="plant">The column.</param>
    /// <param name="sensor">What the composition scheme measures.</param>
    /// <param name="supplies">Each feed as the user knows it: before it is let down, or at the q that was given.</param>
    /// <param name="disturbances">In the user's order.</param>
    public Scenario(Plant plant, Sensor sensor, IEnumerable<MaterialStream> supplies, IReadOnlyList<Disturbance> disturbances)
    {
        Feeds = [.. supplies.Select((feed, f) => new FeedSchedule(plant, f, feed.State))];
        (Coolant, SensorSetpoint, PressureSetpoint) =
            (new(plant.Condenser?.CoolantTemperature ?? 0), new(sensor.Steady), new(plant.Pressure));
        foreach (var (index, step) in disturbances.Index().OrderBy(entry => entry.Item.At))
        {
            try
            {
                Feeds[(step.Feed ?? 1) - 1].Apply(step);
                Apply(step);
            }
            catch (SimulationException error)
            {
                throw new SimulationException(error.Code, error.Message, error.Hint, $"disturbances.{index + 1}.{error.Setting}");
            }
        }

        Corners = [.. disturbances.SelectMany(step => new[] { step.At, step.At + step.Over }).Distinct().Order()];
        LastStart = disturbances.Select(step => step.At).DefaultIfEmpty().Max();
    }

    public FeedSchedule[] Feeds { get; }

    /// <summary>The coolant's inlet temperature.</summary>
    public Schedule Coolant { get; }

    public Schedule SensorSetpoint { get; }

    public Schedule PressureSetpoint { get; }

    public Schedule DrumSetpoint { get; } = new(0.5);

    public Schedule SumpSetpoint { get; } = new(0.5);

    /// <summary>By <see cref="Valve"/>: the flow asked of it, over the steady one, if no controller moves it.</summary>
    public Schedule[] Manual { get; } = [.. Enum.GetValues<Valve>().Select(_ => new Schedule(1))];

    /// <summary>The times at which an input jumps or bends, in order.</summary>
    public double[] Corners { get; }

    /// <summary>When the last disturbance starts.</summary>
    public double LastStart { get; }

    /// <summary>Catches a change such as +5 K that is written where the new value belongs.</summary>
    public static void CheckTemperature(double temperature, double before, string key, bool isChange)
    {
        if (temperature >= before / 3)
            return;
        throw new SimulationException(
            ErrorCode.BadValue, $"the temperature would fall to {Dimension.TemperatureDifference.Format(temperature)}",
            isChange ? "Make the change smaller." : $"{key} is the new value. For a change, write {key}_change.",
            isChange ? $"{key}_change" : key);
    }

    public static double NotNegative(double flow, double steady, string key) => flow >= -1e-12 * steady ? Math.Max(flow, 0)
        : throw new SimulationException(
            ErrorCode.BadValue, "the changes add up to a flow below zero",
            "Each is a share of the steady flow, and adds to those before.", key);

    private static void MoveTemperature(Schedule schedule, Disturbance step, double? value, double? change, string key)
    {
        if ((value ?? (schedule.Target + change)) is not { } target)
            return;
        CheckTemperature(target, schedule.Target, key, isChange: value is null);
        schedule.Move(step, target);
    }

    private void Apply(Disturbance step)
    {
        MoveTemperature(Coolant, step, step.CoolantTemperature, step.CoolantTemperatureChange, "coolant_temperature");
        MoveTemperature(SensorSetpoint, step, step.TemperatureSetpoint, step.TemperatureSetpointChange, "temperature_setpoint");
        if ((step.AnalyzerSetpoint ?? (SensorSetpoint.Target + step.AnalyzerSetpointChange)) is { } fraction)
        {
            SensorSetpoint.Move(step, fraction is > 0 and < 1 ? fraction : throw new SimulationException(
                ErrorCode.BadValue, $"the set point would be a mole fraction of {Dimension.None.Format(fraction)}",
                $"It starts at {Dimension.None.Format(SensorSetpoint.Steady)}, and must stay between 0 and 1.",
                "analyzer_setpoint_change"));
        }

        if ((step.PressureSetpoint ?? (PressureSetpoint.Target + step.PressureSetpointChange)) is { } pressure)
        {
            PressureSetpoint.Move(step, pressure >= PressureSetpoint.Target / 3 ? pressure : throw new SimulationException(
                ErrorCode.BadValue, $"the set point would fall to {Dimension.Pressure.Format(pressure)}",
                "One disturbance may lower it to a third. A change is written pressure_setpoint_change.",
                step.PressureSetpoint is null ? "pressure_setpoint_change" : "pressure_setpoint"));
        }

        if (step.DrumLevelSetpoint is { } drum)
            DrumSetpoint.Move(step, drum);
        if (step.SumpLevelSetpoint is { } sump)
            SumpSetpoint.Move(step, sump);
        MoveValve(Valve.Reflux, step, step.RefluxChange, "reflux_change");
        MoveValve(Valve.Boilup, step, step.BoilupChange, "boilup_change");
    }

    private void MoveValve(Valve valve, Disturbance step, double? change, string key)
    {
        if (Manual[(int)valve].Target + change is { } flow)
            Manual[(int)valve].Move(step, NotNegative(flow, 1, key));
    }
}
