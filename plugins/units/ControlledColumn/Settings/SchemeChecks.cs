namespace ProcessSim.Units.Control;

/// <summary>Whether the control schemes suit the column and its property package.</summary>
internal sealed class SchemeChecks(ControlledColumn column, PropertyModel properties, Findings findings)
{
    private const int MostRows = 100_000;

    private readonly ControlSettings control = column.Schemes;

    public void Run()
    {
        Equipment();
        Timing();
        Composition();
        Pressure();
        Tunings();
        Condenser();
        if (column.DrumHoldup is not null && column.Condenser == CondenserKind.None)
            Refuse("drum_holdup", "a column with no condenser has no reflux drum", "Remove drum_holdup.");
        if (column is { Duration: not null, Stages: 1, Condenser: CondenserKind.Partial })
            Refuse(
                "stages", "the column's only stage would be both its reflux drum and its sump", "Give it at least two stages.");
        if (control.SensorStage > column.Stages)
        {
            findings.Error(
                ErrorCode.BadValue, $"the column has no stage {control.SensorStage}",
                $"Stages count from 1 at the top to {column.Stages}.", "control.sensor_stage");
        }
    }

    /// <summary>The dynamic model is of one chain of stages, whose liquids flow down together.</summary>
    private void Equipment()
    {
        (string Setting, string What, bool IsGiven)[] steadyOnly =
        [
            ("condenser", "a vented condenser", column.Condenser == CondenserKind.Vented),
            ("pumparounds", "pumparounds", column.Pumparounds is not null),
            ("side_strippers", "side strippers", column.SideStrippers is not null),
            .. column.SideDraws?.Select(draw => (
                $"side_draws.{draw.Key}",
                "a draw from the condenser or of one of two liquids",
                draw.Value is not { Stage.IsFirst: true, Phase: DrawPhase.Liquid or DrawPhase.Vapor })) ?? [],
        ];
        foreach (var (setting, what, _) in steadyOnly.Where(one => one.IsGiven))
            Refuse(setting, $"a ControlledColumn cannot have {what}", "Remove it, or find the steady state with a RigorousColumn.");
    }

    private void Timing()
    {
        var needsTime = column.Disturbances is not null ? "disturbances" : column.Control is not null ? "control"
            : column.Interval is not null ? "interval" : column.Equipment is not null ? "equipment" : null;
        if (column.Duration is null && needsTime is not null)
            Refuse(
                needsTime, $"with {needsTime} the column is simulated in time, but no duration is given",
                "Add, say, duration: 2 h.");
        if (column.Duration / column.Interval > MostRows)
        {
            findings.Error(
                ErrorCode.Limit, $"the table response would have more than {MostRows} rows",
                $"Give an interval of at least {Dimension.Time.Format(column.Duration!.Value / MostRows)}.", "interval");
        }
    }

    private void Composition()
    {
        const string Setting = "control.composition";
        if (control.Composition == CompositionScheme.None)
            return;
        if (control.Sensor == SensorKind.Temperature && !properties.HasTemperature)
        {
            Refuse(
                Setting, "the scheme controls a stage's temperature, and the property package has no temperatures",
                "Add sensor: analyzer to control, which measures the light key instead. Or give the package temperatures: "
                + "a reference for ConstantAlpha, a column T for Tabulated.");
        }

        if (control.Composition == CompositionScheme.Indirect && column.Reboiler == ReboilerKind.None)
            Refuse(Setting, "indirect control moves the boil-up, and the column has no reboiler", "Use direct or none.");
        if (control.Composition != CompositionScheme.Direct)
            return;
        if (column.Condenser == CondenserKind.None)
            Refuse(Setting, "direct control needs a reflux drum, and the column has no condenser", "Use indirect or none.");
        else if (control.Pressure == PressureScheme.VaporVent && column.Condenser == CondenserKind.Partial)
            Refuse(
                Setting, "direct control and vapor_vent would both move the distillate", "Use indirect, or pressure: coolant.");
    }

    private void Pressure()
    {
        const string Setting = "control.pressure";
        if (control.Pressure == PressureScheme.Fixed)
            return;
        if ((column.RefluxTemperature ?? column.RefluxSubcooling) is not null)
        {
            Refuse(
                Setting, "a pressure scheme finds the condensate's temperature from the coolant, so it cannot be given as well",
                "Use pressure: fixed, or remove the subcooling.");
        }

        var lack = !properties.HasTemperature ? "has no temperatures" : !properties.HasEnthalpy ? "has no enthalpies"
            : !FeelsPressure() ? "holds for one pressure only" : null;
        if (lack is not null)
        {
            Refuse(
                Setting, $"the pressure follows from boiling points and heat balances, and the property package {lack}",
                "Use pressure: fixed, or a package such as AntoineRaoult. ConstantAlpha needs reference and latent_heat.");
        }

        var mismatch = (control.Pressure, column.Condenser) switch
        {
            (PressureScheme.VaporVent, CondenserKind.Total) =>
                "vapor_vent throttles a vapor product, and a total condenser leaves none",
            (not PressureScheme.VaporVent, CondenserKind.None) => "the scheme acts on the condenser, and the column has none",
            (PressureScheme.HotVaporBypass, CondenserKind.Partial) =>
                "hot_vapor_bypass floods the condenser, which a partial one cannot be",
            (PressureScheme.InertGas, CondenserKind.Partial) =>
                "the vapor product of a partial condenser would carry the inert gas away",
            _ => null,
        };
        var remedy = column.Condenser switch
        {
            CondenserKind.Total => "Use coolant, hot_vapor_bypass or inert_gas, or write condenser: partial.",
            CondenserKind.Partial => "Use vapor_vent or coolant, or write condenser: total.",
            _ => "Use vapor_vent or fixed.",
        };
        if (mismatch is not null)
            Refuse(Setting, mismatch, remedy);
    }

    private bool FeelsPressure()
    {
        if (properties.Kind == ModelKind.EquationOfState)
            return true;
        var count = properties.Components.Count;
        double[] x = [.. Enumerable.Repeat(1.0 / count, count)], low = new double[count], high = new double[count];
        properties.LnK(350, 1e5, x, x, low, []);
        properties.LnK(350, 2e5, x, x, high, []);
        return !low.SequenceEqual(high);
    }

    private void Tunings()
    {
        var hasSensor = control.Composition != CompositionScheme.None;
        Tuning(
            "temperature_loop", control.TemperatureLoop, hasSensor && control.Sensor == SensorKind.Temperature,
            "composition: direct or indirect, and sensor: temperature");
        Tuning(
            "analyzer_loop", control.AnalyzerLoop, hasSensor && control.Sensor == SensorKind.Analyzer,
            "composition: direct or indirect, and sensor: analyzer");
        Tuning(
            "pressure_loop", control.PressureLoop, control.Pressure != PressureScheme.Fixed,
            "a pressure scheme other than fixed");
        Tuning("drum_loop", control.DrumLoop, column.Condenser != CondenserKind.None, "a condenser");
        Tuning("sump_loop", control.SumpLoop, exists: true, "");
    }

    private void Tuning(string name, LoopSettings? loop, bool exists, string needs)
    {
        if (loop is not null && !exists)
            Refuse($"control.{name}", $"the column has no {name} to tune", $"Remove it. The loop needs {needs}.");
        else if (loop is { Gain: not null, ResponseTime: not null })
            Refuse($"control.{name}.response_time", "gain and response_time both set the controller's gain", "Keep one.");
    }

    private void Condenser()
    {
        if (column.Equipment is not { } given)
            return;
        var (hasPressure, hasCoolant) = (control.Pressure != PressureScheme.Fixed, column.Condenser != CondenserKind.None);
        Unused("vapor_volume", given.VaporVolume, hasPressure, "a pressure scheme other than fixed");
        Unused(
            "coolant_temperature", given.CoolantTemperature, hasPressure && hasCoolant,
            "a condenser and a pressure scheme other than fixed");
        Unused(
            "condenser_ua", given.CondenserUa, hasPressure && hasCoolant, "a condenser and a pressure scheme other than fixed");
        Unused(
            "condenser_lag", given.CondenserLag, control.Pressure is PressureScheme.HotVaporBypass or PressureScheme.InertGas,
            "hot_vapor_bypass or inert_gas");
    }

    private void Unused(string name, double? value, bool isUsed, string needs)
    {
        if (value is not null && !isUsed)
            Refuse($"equipment.{name}", $"{name} would have no effect", $"Remove it. It matters only with {needs}.");
    }

    private void Refuse(string setting, string message, string hint) =>
        findings.Error(ErrorCode.Specification, message, hint, setting);
}
