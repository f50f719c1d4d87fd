namespace ProcessSim.Units.Control;

/// <summary>Whether one disturbance changes something that the column has.</summary>
internal sealed class DisturbanceChecks(ControlledColumn column, int index, PropertyModel properties, Findings findings)
{
    private readonly Disturbance step = column.Disturbances![index];
    private readonly ControlSettings control = column.Schemes;
    private int changes;

    public void Run(int feedCount)
    {
        if (step.At >= column.Duration)
            Reject(
                "at", $"the disturbance starts at {Dimension.Time.Format(step.At)}, when the run is over",
                "Start it sooner, or raise duration.");
        Feed();
        if (changes > 0 && step.Feed is null && feedCount > 1)
            Refuse(
                "feed", $"the column has {feedCount} feeds, and the disturbance does not say which changes",
                "Add feed: 1 for the first.");
        if (step.Feed > feedCount)
            Reject(
                "feed", $"the column has no feed {step.Feed}", $"Its feeds count from 1 to {feedCount}, in the order of feed.");
        Operation();
        if (changes == 0)
            Refuse("", "the disturbance changes nothing", "Write, for example, {at: 10 min, feed_flow_change: 10 %}.");
    }

    private void Feed()
    {
        const string NoHeat = "Use feed_vapor_fraction.";
        Given(("feed_flow", step.FeedFlow), ("feed_flow_change", step.FeedFlowChange));
        var thermal = Given(
            ("feed_temperature", step.FeedTemperature), ("feed_temperature_change", step.FeedTemperatureChange),
            ("feed_vapor_fraction", step.FeedVaporFraction), ("feed_enthalpy_change", step.FeedEnthalpyChange));
        if (thermal is not (null or "feed_vapor_fraction") && !properties.HasEnthalpy)
            Refuse(thermal, "the property package has no enthalpies", NoHeat);
        else if (thermal is "feed_temperature" or "feed_temperature_change" && !properties.HasTemperature)
            Refuse(thermal, "the property package has no temperatures", NoHeat);

        if (Given(("feed_composition", step.FeedComposition)) is not { } key)
            return;
        var (sum, isWhole) = (step.FeedComposition!.Values.Sum(), step.FeedComposition.Count == properties.Components.Count);
        if (sum > 1 + FeedSchedule.Rounding || (isWhole && sum < 1 - FeedSchedule.Rounding))
            Reject(
                key, $"the mole fractions sum to {Dimension.None.Format(sum)}",
                "Make them sum to 1, or name only those that you change.");
        foreach (var component in step.FeedComposition.Keys)
        {
            if (component.OnlyPhase == Phase.Vapor && column.Condenser == CondenserKind.Total)
                Refuse(key, $"{component} is noncondensable, and cannot leave a total condenser", "Write condenser: partial.");
            if (component.OnlyPhase == Phase.Liquid && column.Reboiler == ReboilerKind.Total)
                Refuse(key, $"{component} is nonvolatile, and a total reboiler cannot boil it", "Write reboiler: partial.");
        }
    }

    private void Operation()
    {
        var (hasDrum, hasPressure) = (column.Condenser != CondenserKind.None, control.Pressure != PressureScheme.Fixed);
        var sensor = control.Composition == CompositionScheme.None ? (SensorKind?)null : control.Sensor;
        Needs(
            Given(
                ("coolant_temperature", step.CoolantTemperature), ("coolant_temperature_change", step.CoolantTemperatureChange)),
            hasDrum && hasPressure, "a condenser and a pressure scheme other than fixed, such as control: {pressure: coolant}");
        Needs(
            Given(
                ("temperature_setpoint", step.TemperatureSetpoint),
                ("temperature_setpoint_change", step.TemperatureSetpointChange)),
            sensor == SensorKind.Temperature, "a temperature controller: control: {composition: direct} or indirect");
        Needs(
            Given(("analyzer_setpoint", step.AnalyzerSetpoint), ("analyzer_setpoint_change", step.AnalyzerSetpointChange)),
            sensor == SensorKind.Analyzer, "an analyzer: control: {composition: direct, sensor: analyzer} or indirect");
        Needs(
            Given(("pressure_setpoint", step.PressureSetpoint), ("pressure_setpoint_change", step.PressureSetpointChange)),
            hasPressure, "a pressure scheme other than fixed, such as control: {pressure: coolant}");
        Needs(Given(("drum_level_setpoint", step.DrumLevelSetpoint)), hasDrum, "a condenser");
        Given(("sump_level_setpoint", step.SumpLevelSetpoint));
        Needs(
            Given(("reflux_change", step.RefluxChange)), hasDrum && control.Composition != CompositionScheme.Direct,
            "a reflux that no controller moves: a condenser, and composition: indirect or none");
        Needs(
            Given(("boilup_change", step.BoilupChange)),
            column.Reboiler != ReboilerKind.None && control.Composition != CompositionScheme.Indirect,
            "a boil-up that no controller moves: a reboiler, and composition: direct or none");
    }

    /// <summary>Which of several keys for one input is given, if any.</summary>
    private string? Given(params (string Key, object? Value)[] keys)
    {
        var given = Array.FindAll(keys, key => key.Value is not null);
        if (given.Length > 1)
            Refuse(given[1].Key, $"{given[0].Key} and {given[1].Key} change the same thing", "Keep one.");
        changes += given.Length;
        return given.Length > 0 ? given[0].Key : null;
    }

    private void Needs(string? key, bool isThere, string needs)
    {
        if (key is not null && !isThere)
            Refuse(key, $"{key} has nothing to act on", $"It needs {needs}.");
    }

    private void Refuse(string key, string message, string hint) =>
        findings.Error(ErrorCode.Specification, message, hint, $"disturbances.{index + 1}.{key}");

    private void Reject(string key, string message, string hint) =>
        findings.Error(ErrorCode.BadValue, message, hint, $"disturbances.{index + 1}.{key}");
}
