namespace ProcessSim.Units.Control;

/// <summary>Hands a simulation to the flowsheet: its values, its warnings, its table and its charts.</summary>
internal sealed class ResponseReport(ColumnDynamics column, Simulation run, UnitContext unit)
{
    private readonly Plant plant = column.Plant;
    private readonly LoopReview[] reviews =
        Array.ConvertAll(column.Loops, loop => new LoopReview(loop, run, column.Scenario.LastStart));

    private bool IsUnstable => Array.Exists(reviews, review => review.Results.Stable == false);

    private bool IsSaturated => Array.Exists(reviews, review => review.EndsSaturated);

    /// <exception cref="SimulationException">
    /// The integrator gave up, and neither an upset nor an unstable loop explains that.
    /// </exception>
    public ResponseResults Publish()
    {
        if (unit.WantsCharts)
            Array.ForEach(new ResponseCharts(column, run.History).All(), unit.AddChart);
        if (!run.IsComplete && run.Upset is null && !IsUnstable)
        {
            throw new SimulationException(
                ErrorCode.NotConverged,
                $"the simulation could not be followed past {Dimension.Time.Format(run.Time)}, after {run.Steps} steps and at "
                + Dimension.Pressure.Format(run.State[column.Variables.Pressure]),
                "The column may be near its critical pressure, or the change too sudden. Try a smaller one, or a ramp.",
                "disturbances");
        }

        Warn();
        if (run.Rows is { } rows)
            unit.AddTable(rows.ToTable("response"));
        return new()
        {
            Outcome = IsUnstable ? Outcome.Unstable : run.Upset?.Outcome ?? (IsSaturated ? Outcome.Saturated : Outcome.Completed),
            StoppedAt = run.IsComplete ? null : run.Time,
            SensorStage = column.Sensor.Number,
            DistillateDeviation = Deviation(run.History["distillate"]!),
            BottomsDeviation = Deviation(run.History["bottoms"]!),
            TemperatureLoop = Review(LoopKind.Temperature) is { } temperature ? new(temperature) : null,
            AnalyzerLoop = Review(LoopKind.Analyzer) is { } analyzer ? new(analyzer) : null,
            PressureLoop = Review(LoopKind.Pressure) is { } pressure ? new(pressure) : null,
            DrumLoop = Review(LoopKind.Drum) is { } drum ? new(drum) : null,
            SumpLoop = new(Review(LoopKind.Sump)!),
            Final = run.IsComplete ? Final() : null,
            Equipment = Equipment(),
            TimeSteps = run.Steps,
        };
    }

    private LoopReview? Review(LoopKind kind) => Array.Find(reviews, review => review.Loop.Kind == kind);

    private double? Deviation(List<double> values) => run.IsComplete ? values.Max(value => Math.Abs(value - values[0])) : null;

    private void Warn()
    {
        void Say(string message) => unit.Findings.Warn(WarningCode.OutOfRange, message);

        // One unstable loop shakes the others, so where the linear analysis names it they are not blamed.
        var cycling = string.Join(", ", reviews.Where(review => review.IsCycling).Select(review => review.Loop.Name));
        if (cycling.Length > 0 && !Array.Exists(column.Loops, loop => loop.IsStable == false))
            Say($"the column is unstable after the disturbance, and keeps cycling in {cycling}; try a longer response_time");
        foreach (var review in reviews)
        {
            var (name, moves) = (review.Loop.Name, review.Loop.Moves);
            if (review.Loop.IsStable == false)
                Say($"the {name} is unstable at the steady state; lower its gain or lengthen its integral_time");
            if (review.FirstSaturation is var (time, isOpen))
            {
                var span = review.EndsSaturated ? "at the end" : $"for {Dimension.Time.Format(review.Results.SaturatedTime)}";
                Say($"the {name} saturates: its {moves} valve reaches its {(isOpen ? "max_flow" : "min_flow")} "
                    + $"at {Dimension.Time.Format(time)}, and is at a limit {span}");
            }
        }

        var cause = run.Upset?.What ?? "the unstable column is given up";
        if (!run.IsComplete)
            Say($"{cause} at {Dimension.Time.Format(run.Time)}, so the response ends there");
    }

    private FinalState Final()
    {
        column.Load(run.State);
        for (var j = 0; j <= plant.Sump; j++)
            unit.Properties.Inspect(column.Stages[j].BoilingLiquid(run.State), unit.Findings);
        var last = new Recording(run.Signals.All);
        last.Add(run.Time, run.State);
        double? Value(string name) => last[name]?[0];
        OrderedDictionary<Component, double> Composition(string product) =>
            new(unit.Components.Select(c => KeyValuePair.Create(c, last[$"{product}.{c.Name}"]![0])));

        return new()
        {
            Pressure = Value("pressure")!.Value,
            Temperature = Value("temperature"),
            DistillateFlow = Value("distillate_flow")!.Value,
            BottomsFlow = Value("bottoms_flow")!.Value,
            RefluxFlow = Value("reflux_flow"),
            BoilupFlow = Value("boilup_flow"),
            CondenserDuty = Value("condenser_duty"),
            ReboilerDuty = Value("reboiler_duty"),
            DistillateComposition = Composition("distillate"),
            BottomsComposition = Composition("bottoms"),
        };
    }

    private EquipmentResults Equipment() => new()
    {
        Holdup = plant.Holdups.Tray,
        DrumHoldup = plant.Steady.HasCondenser ? plant.Holdups.Drum : null,
        SumpHoldup = plant.Holdups.Sump,
        LiquidLag = Enumerable.Range(0, plant.Sump).Where(plant.HasWeir).Average(j => (double?)plant.LiquidLag(j)),
        ValveLag = plant.ValveLag,
        VaporVolume = plant.VaporVolume,
        CoolantTemperature = plant.Condenser?.CoolantTemperature,
        CondenserUa = plant.Condenser?.Conductance,
    };
}
