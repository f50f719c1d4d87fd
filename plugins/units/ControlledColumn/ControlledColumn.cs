using ProcessSim.Units.Control;

namespace ProcessSim.Units;

[Plugin("A rigorous column with its gains, and its response in time under a control scheme.", Symbol = UnitSymbol.Column)]
public sealed class ControlledColumn : StagedColumn<ControlResults>
{
    [Setting(
        "The liquid on each stage, in the reflux drum and in the sump. By default 10 s of flow on a tray and 5 min in a vessel.",
        Dimension.Amount, Min = 1e-9)]
    public double? Holdup { get; init; }

    [Setting("The liquid in the half-full reflux drum, in place of holdup.", Dimension.Amount, Min = 1e-9)]
    public double? DrumHoldup { get; init; }

    [Setting("The liquid in the half-full sump, in place of holdup.", Dimension.Amount, Min = 1e-9)]
    public double? SumpHoldup { get; init; }

    [Setting("The schemes that hold composition and pressure, and their tuning.")]
    public ControlSettings? Control { get; init; }

    [Setting("Steps and ramps, such as {at: 10 min, feed_flow_change: 10 %}.")]
    public IReadOnlyList<Disturbance>? Disturbances { get; init; }

    [Setting("How long to simulate, from the steady state.", Dimension.Time, Min = 1e-3, Max = 1e9)]
    public double? Duration { get; init; }

    [Setting(
        "The time between rows of the table response. By default a round one that gives at most 240.", Dimension.Time, Above = 0)]
    public double? Interval { get; init; }

    [Setting("The relative error allowed in each step in time.", Min = 1e-9, Max = 1e-3)]
    public double Tolerance { get; init; } = 1e-5;

    [Setting("Lags, the vapor space and the condenser, in place of those sized from the steady state.")]
    public EquipmentSettings? Equipment { get; init; }

    /// <summary>The schemes, with the defaults where none are given.</summary>
    internal ControlSettings Schemes => Control ?? new();

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        base.Validate(properties, feedCount, findings);
        new SchemeChecks(this, properties, findings).Run();
        for (var d = 0; d < Disturbances?.Count; d++)
            new DisturbanceChecks(this, d, properties, findings).Run(feedCount);
    }

    public override ControlResults Solve(UnitContext unit)
    {
        var solved = SolveSteadyState(unit);
        if (unit.IsTrial)
            return new() { Steady = solved.Results };

        var column = new SteadyColumn(this, solved, unit.Flash);
        var holdups = Holdups.Of(this, column);
        var sensitivity = new Sensitivity(column, holdups, LightKey, unit);
        var results = new ControlResults
        {
            Steady = solved.Results,
            LightKey = sensitivity.LightKey.Name,
            Gains = sensitivity.Gains,
            RelativeGain = sensitivity.RelativeGain,
            TimeConstant = sensitivity.TimeConstant,
            SensitiveStage = sensitivity.SensitiveStage,
        };
        if (unit.WantsCharts && sensitivity.Chart() is { } chart)
            unit.AddChart(chart);
        if (Duration is not { } duration)
            return results;

        var dynamics = new ColumnDynamics(this, new Plant(this, column, holdups), sensitivity, unit.Feeds);
        Simc.Tune(dynamics, sensitivity.TimeConstant, unit.Cancellation);
        var simulation = new Simulation(dynamics, duration, Interval, unit);
        simulation.Run(Tolerance);
        return results with { Response = new ResponseReport(dynamics, simulation, unit).Publish() };
    }
}
