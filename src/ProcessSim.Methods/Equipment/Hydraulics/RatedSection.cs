namespace ProcessSim.Methods;

/// <summary>One stage of a <see cref="RatedSection"/>.</summary>
/// <param name="Flows">What leaves it.</param>
/// <param name="Load">The same by mass, with its properties.</param>
/// <param name="Diffusion">Null if the data for it are lacking.</param>
internal sealed record LoadedStage(StageFlows Flows, Load Load, Diffusion? Diffusion)
{
    public int Number => Flows.Stage;
}

/// <summary>A section of a column with its diameter, given or found, and the stages in it.</summary>
internal sealed class RatedSection
{
    private readonly HydraulicBasis basis;

    /// <param name="settings">The user's entry.</param>
    /// <param name="stages">At least one.</param>
    /// <param name="basis">What the column as a whole says.</param>
    /// <param name="earlier">The same section at slightly other loads, whose passes are kept so that an iteration settles.</param>
    public RatedSection(ColumnInternals settings, LoadedStage[] stages, HydraulicBasis basis, RatedSection? earlier)
    {
        (Settings, Stages, this.basis) = (settings, stages, basis);
        var loads = Array.ConvertAll(stages, stage => stage.Load);
        var fraction = settings.FloodingFraction ?? basis.FloodingFraction;
        var build = settings.Kind == InternalsKind.Packing ? Beds() : Trays(loads, fraction, (earlier?.Contactor as Tray)?.Layout.Passes);
        Contactor = build(settings.Diameter ?? Contactor.Size(build, loads, fraction) ?? throw new SimulationException(
            ErrorCode.Infeasible,
            "the downcomers back up at any diameter, because the trays are too close for their weirs",
            "Raise tray_spacing, or lower weir_height.",
            "internals"));
    }

    public ColumnInternals Settings { get; }

    public LoadedStage[] Stages { get; }

    public Contactor Contactor { get; }

    public double Spacing => Settings.TraySpacing ?? basis.TraySpacing;

    /// <summary>The real trays, rounded up; none in packing.</summary>
    public int TrayCount => Contactor is Tray ? (int)Math.Ceiling(Stages.Sum(Extent) - 1e-9) : 0;

    public double PackedHeight => Contactor is PackedBed ? Stages.Sum(Extent) : 0;

    /// <summary>The equilibrium stages that one tray or one metre is worth at a stage's load; null if that cannot be predicted.</summary>
    public double? Worth(LoadedStage stage) => stage.Diffusion is { } diffusion ? Contactor.Stages(stage.Load, diffusion) : null;

    /// <summary>The real trays, or the metres of packing, that a stage stands for.</summary>
    public double Extent(LoadedStage stage) =>
        Contactor is PackedBed ? Settings.Height / Stages.Length ?? stage.Flows.Share / Worth(stage)!.Value
        : stage.Flows.Share / (basis.OverallEfficiency ?? Worth(stage)!.Value);

    /// <summary>In Pa. However badly a stage floods, it holds no more than its height of liquid.</summary>
    public double PressureDrop(LoadedStage stage)
    {
        var full = stage.Load.LiquidDensity * Load.Gravity * (Contactor is Tray ? Spacing : 1);
        return Extent(stage) * Math.Min(Contactor.PressureDrop(stage.Load), full);
    }

    /// <summary>Of a stage that is one tray, or its share of a bed.</summary>
    public double Murphree(LoadedStage stage)
    {
        var stages = Worth(stage)!.Value * (Contactor is Tray ? 1 : Extent(stage));
        return Math.Min(1, stage.Diffusion!.Value.MurphreeOf(stages));
    }

    /// <summary>A stage's load over the one at which it floods, whichever way.</summary>
    public double Flooding(LoadedStage stage) =>
        Contactor.Limits.Where(limit => limit.Kind == LimitKind.Flood).Max(limit => limit.Fraction(stage.Load));

    private Func<double, Contactor> Beds()
    {
        var packing = PackingCatalog.Of(Settings)!;
        return diameter => new PackedBed(packing, diameter, Settings.FoamingFactor);
    }

    private Func<double, Contactor> Trays(Load[] loads, double floodingFraction, int? earlierPasses)
    {
        var share = Settings.DowncomerArea ?? TrayLayout.UsualDowncomerShare(loads, Spacing);
        var roughDiameter = Settings.Diameter ?? loads.Max(load => Fair.Diameter(load, Spacing, floodingFraction));
        var passes = Settings.Passes ?? earlierPasses ?? TrayLayout.UsualPasses(Settings, loads, Spacing, share, roughDiameter);
        return diameter => new Tray(new(Settings, Spacing, share, passes, diameter), Settings.FoamingFactor);
    }
}
