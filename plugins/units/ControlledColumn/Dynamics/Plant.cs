namespace ProcessSim.Units.Control;

/// <summary>A column's steady state and its equipment, with what the user left out sized from that state.</summary>
internal sealed class Plant
{
    private const double UsualValveLag = 5, VaporTimePerStage = 1, ShortestResidence = 1e-3;

    private readonly double[] liquidLags;

    public Plant(ControlledColumn settings, SteadyColumn steady, Holdups holdups)
    {
        var (given, scheme) = (settings.Equipment ?? new(), settings.Schemes.Pressure);
        (Steady, Holdups, Scheme) = (steady, holdups, scheme);
        var added = settings.Disturbances?.SelectMany(step => step.FeedComposition?.Keys ?? []) ?? [];
        Components = [.. steady.Solved.Components.Union(added)];
        (Sump, LargestVaporFlow) = (steady.Sump, steady.LargestFlow(Phase.Vapor));
        Cooling = Steady.HasCondenser ? -steady.Stages[0].Duty : 0;
        Heating = Steady.HasReboiler ? steady.Stages[^1].Duty : 0;

        CheckHoldups(settings);

        // Francis's weir passes L ∝ crest^1.5. With half the liquid above the weir, dM/dL = M/(3 L).
        var trickle = 0.01 * steady.LargestFlow(Phase.Liquid);
        double WeirLag(int stage) => holdups.Tray / 3 / Math.Max(steady.Stages[stage].Flow(Phase.Liquid), trickle);
        liquidLags = [.. Steady.Stages.Select((_, j) => given.LiquidLag ?? WeirLag(j))];
        (ReboilerLag, SensorLag) = (given.ReboilerLag, given.SensorLag);
        ValveLag = given.ValveLag ?? Math.Min(UsualValveLag, Math.Min(SumpTime, Steady.HasCondenser ? DrumTime : SumpTime) / 10);
        if (scheme == PressureScheme.Fixed)
            return;

        var size = steady.Solved.Results;
        var overhead = steady.Stages[0].Composition(Phase.Vapor);
        var density = Steady.Model.Density(Phase.Vapor, steady.Stages[0].Temperature, Pressure, overhead)
            ?? throw new SimulationException(
                ErrorCode.Specification,
                "the pressure follows from the vapor inventory, and the property package has no vapor density",
                "Use pressure: fixed.", "control.pressure");
        VaporVolume = given.VaporVolume ?? (Math.PI / 4 * size.Diameter * size.Diameter * size.Height)
            ?? (size.Stages * VaporTimePerStage * LargestVaporFlow / density);
        Condenser = Steady.HasCondenser ? Condenser.Of(this, given) : null;
    }

    public SteadyColumn Steady { get; }

    public Holdups Holdups { get; }

    public PressureScheme Scheme { get; }

    /// <summary>The steady column's components, and then any that only a disturbance brings.</summary>
    public Component[] Components { get; }

    /// <summary>The position of the sump among the column's stages.</summary>
    public int Sump { get; }

    /// <summary>At the top, in Pa.</summary>
    public double Pressure => Steady.Stages[0].Pressure;

    /// <summary>In mol/s.</summary>
    public double LargestVaporFlow { get; }

    /// <summary>The heat that the condenser takes out, in W. With no enthalpies, the vapor that it condenses.</summary>
    public double Cooling { get; }

    /// <summary>The reboiler's duty, likewise.</summary>
    public double Heating { get; }

    /// <summary>The drum's residence time. This and the lags are in s.</summary>
    public double DrumTime => Holdups.Drum / Steady.Throughput(0);

    public double SumpTime => Holdups.Sump / Steady.Throughput(Steady.Last);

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
        Math.Max(0, Steady.Stages[stage].Flow(Phase.Liquid) + ((liquid - Holdups.Tray) / liquidLags[stage]));

    public double Lag(Valve valve) => valve == Valve.Boilup ? ReboilerLag : ValveLag;

    /// <summary>Whether the stage is a tray, whose liquid leaves over a weir.</summary>
    public bool HasWeir(int stage) => stage < Sump && (stage > 0 || !Steady.HasCondenser);

    /// <summary>The stages keep their steady differences in pressure.</summary>
    public double PressureAt(int stage, double top) => top + (Steady.Stages[stage].Pressure - Pressure);

    /// <summary>Liquid that stays less than a millisecond is a slip in a unit, and rounding would swamp its balance.</summary>
    private void CheckHoldups(ControlledColumn settings)
    {
        for (var j = 0; j <= Sump; j++)
        {
            if (Holdups[j] >= ShortestResidence * Steady.Throughput(j))
                continue;
            var own = HasWeir(j) ? null : j == Sump ? settings.SumpHoldup : settings.DrumHoldup;
            throw new SimulationException(
                ErrorCode.BadValue, $"the liquid would stay in {Steady.Stages[j]} for less than a millisecond",
                "Check the hold-up and its unit.", own is null ? "holdup" : j == Sump ? "sump_holdup" : "drum_holdup");
        }
    }
}
