namespace ProcessSim.Units.Control;

/// <summary>Which valve holds what, under each scheme.</summary>
internal static class Pairing
{
    /// <summary>The loops in the order in which they are closed: each may rely on those before it.</summary>
    public static Loop[] Of(ControlSettings control, Plant plant, Variables variables, Sensor sensor, Scenario scenario)
    {
        var (isDirect, isVented) =
            (control.Composition == CompositionScheme.Direct, control.Pressure == PressureScheme.VaporVent);
        Loop Pair(LoopKind kind, Valve valve, Reading reading, Schedule setpoint, LoopSettings? given) =>
            new(kind, valve, reading, setpoint, given)
            {
                Moves = NameOf(valve, plant),
                MinFlow = given?.MinFlow ?? (valve == Valve.Boilup ? 0.25 : 0),
                MaxFlow = given?.MaxFlow ?? (valve == Valve.Cooling && control.Pressure != PressureScheme.InertGas ? 3 : 2),
                Span = kind == LoopKind.Pressure ? plant.Pressure : 1,
                ResidenceTime = kind == LoopKind.Sump ? plant.SumpTime : kind == LoopKind.Drum ? plant.DrumTime : 0,
            };

        Reading Level(int stage) => new(variables.Start(stage), variables.Components, 0.5 / plant.Holdups[stage]);

        var sump = Pair(LoopKind.Sump, Valve.Bottoms, Level(plant.Sump), scenario.SumpSetpoint, control.SumpLoop);
        var drumValve = isDirect ? Valve.Reflux : isVented ? Valve.Cooling : Valve.Distillate;
        var drum = plant.Steady.HasCondenser
            ? Pair(LoopKind.Drum, drumValve, Level(0), scenario.DrumSetpoint, control.DrumLoop)
            : null;
        var pressure = control.Pressure == PressureScheme.Fixed ? null : Pair(
            LoopKind.Pressure, isVented ? Valve.Distillate : Valve.Cooling, new(variables.Pressure, 1), scenario.PressureSetpoint,
            control.PressureLoop);
        var composition = control.Composition == CompositionScheme.None ? null : Pair(
            sensor.Kind == SensorKind.Temperature ? LoopKind.Temperature : LoopKind.Analyzer,
            isDirect ? Valve.Distillate : Valve.Boilup,
            new(variables.Sensor, 1, Offset: sensor.Steady), scenario.SensorSetpoint,
            control.TemperatureLoop ?? control.AnalyzerLoop);

        // A vapor product or the coolant changes the drum's level only by way of the pressure.
        var isThroughPressure = !isDirect && plant.Steady.Distillate.Phase == Phase.Vapor;
        Loop?[] loops = isThroughPressure ? [sump, pressure, drum, composition] : [sump, drum, pressure, composition];
        return [.. loops.OfType<Loop>()];
    }

    private static string NameOf(Valve valve, Plant plant) => (valve, plant.Scheme) switch
    {
        (Valve.Boilup, _) => plant.Steady.HasSteam ? "steam" : "boil-up",
        (Valve.Cooling, PressureScheme.HotVaporBypass) => "bypass",
        (Valve.Cooling, PressureScheme.InertGas) => "inert gas",
        (Valve.Cooling, _) => "coolant",
        _ => valve.ToString().ToLowerInvariant(),
    };
}
