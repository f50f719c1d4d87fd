namespace ProcessSim.Units.Control;

/// <summary>A column's steady state and its equipment, with what the user left out sized from that state.</summary>
internal sealed class Plant
{
    private const double UsualValveLag = 5, VaporTimePerStage = 1, ShortestResidence = 1e-3;

    private readonly double[] liquidLags;

    public Plant(ControlledColumn settings, SteadyState steady, Holdups holdups, RigorousResults size)
    {
        var (given, scheme) = (settings.Equipment ?? new(), settings.Schemes.Pressure);
        (Steady, Layout, Holdups, Scheme) = (steady, steady.Layout, holdups, scheme);
        var added = settings.Disturbances?.SelectMany(step => step.FeedComposition?.Keys ?? []) ?? [];
        Components = [.. Layout.Components.Union(added)];
        (Sump, LargestVaporFlow) = (Holdups.SumpOf(Layout), Holdups.LargestFlow(steady, Phase.Vapor));
        Cooling = Layout.HasCondenser ? -StageEquations.HeatNeeded(steady.State, 0) : 0;
        Heating = Layout.HasReboiler ? StageEquations.HeatNeeded(steady.State, Layout.Last) : 0;

        CheckHoldups(settings);

        // Francis's weir passes L ∝ crest^1.5. With half the liquid above the weir, dM/dL = M/(3 L).
        var trickle = 0.01 * Holdups.LargestFlow(steady, Phase.Liquid);
        double WeirLag(int stage) => holdups.Tray / 3 / Math.Max(steady.State.Liquid(stage).Flow, trickle);
        liquidLags = [.. Layout.Stages.Select((_, j) => given.LiquidLag ?? WeirLag(j))];
        (ReboilerLag, SensorLag) = (given.ReboilerLag, given.SensorLag);
        ValveLag = given.ValveLag ?? Math.Min(UsualValveLag, Math.Min(SumpTime, Layout.HasCondenser ? DrumTime : SumpTime) / 10);
        if (scheme == PressureScheme.Fixed)
            return;

        var overhead = steady.State.Vapor(0).Composition;
        var density = Layout.Model.Density(Phase.Vapor, steady.Profile.Temperature[0], Pressure, overhead)
            ?? throw new SimulationException(
                ErrorCode.Specification,
                "the pressure follows from the vapor inventory, and the property package has no vapor density",
                "Use pressure: fixed.", "control.pressure");
        VaporVolume = given.VaporVolume ?? (Math.PI / 4 * size.Diameter * size.Diameter * size.Height)
            ?? (size.Stages * VaporTimePerStage * LargestVaporFlow / density);
        Condenser = Layout.HasCondenser ? Condenser.Of(this, given) : null;
    }

    public SteadyState Steady { get; }

    public ColumnLayout Layout { get; }

    public Holdups Holdups { get; }

    public PressureScheme Scheme { get; }

    /// <summary>The layout's components, and then any that only a disturbance brings.</summary>
    public Component[] Components { get; }

    /// <summary>The position of the sump in the layout.</summary>
    public int Sump { get; }

    /// <summary>At the top, in Pa.</summary>
    public double Pressure => Layout.Stages[0].Pressure;

    /// <summary>In mol/s.</summary>
    public double LargestVaporFlow { get; }

    /// <summary>The heat that the condenser takes out, in W. With no enthalpies, the vapor that it condenses.</summary>
    public double Cooling { get; }

    /// <summary>The reboiler's duty, likewise.</summary>
    public double Heating { get; }

    /// <summary>The drum's residence time. This and the lags are in s.</summary>
    public double DrumTime => Holdups.Drum / Holdups.Throughput(Steady, 0);

    public double SumpTime => Holdups.Sump / Holdups.Throughput(Steady, Layout.Last);

    public double ValveLag { get; }

    public double ReboilerLag { get; }

    public double SensorLag { get; }

    /// <summary>In m³. Null at a fixed pressure, where the vapor holds nothing.</summary>
    public double? VaporVolume { get; }

    /// <summary>Each stage's equal share of it.</summary>
    public double StageVolume => VaporVolume.GetValueOrDefault() / (Sump + 1);

    /// <summary>Null at a fixed pressure, or if the column has none.</summary>
    public Condenser? Condenser { get; }

    public double LiquidLag(int stage) => liquidLags[stage];

    /// <summary>What a tray with this much liquid passes on: L = L0 + (M - M0)/τ, in mol/s.</summary>
    public double Overflow(int stage, double liquid) =>
        Math.Max(0, Steady.State.Liquid(stage).Flow + ((liquid - Holdups.Tray) / liquidLags[stage]));

    public double Lag(Valve valve) => valve == Valve.Boilup ? ReboilerLag : ValveLag;

    /// <summary>Whether the stage is a tray, whose liquid leaves over a weir.</summary>
    public bool HasWeir(int stage) => stage < Sump && (stage > 0 || !Layout.HasCondenser);

    /// <summary>The stages keep their steady differences in pressure.</summary>
    public double PressureAt(int stage, double top) => top + (Layout.Stages[stage].Pressure - Pressure);

    /// <summary>Liquid that stays less than a millisecond is a slip in a unit, and rounding would swamp its balance.</summary>
    private void CheckHoldups(ControlledColumn settings)
    {
        for (var j = 0; j <= Sump; j++)
        {
            if (Holdups[j] >= ShortestResidence * Holdups.Throughput(Steady, j))
                continue;
            var own = HasWeir(j) ? null : j == Sump ? settings.SumpHoldup : settings.DrumHoldup;
            throw new SimulationException(
                ErrorCode.BadValue, $"the liquid would stay in {Layout.Stages[j]} for less than a millisecond",
                "Check the hold-up and its unit.", own is null ? "holdup" : j == Sump ? "sump_holdup" : "drum_holdup");
        }
    }
}
