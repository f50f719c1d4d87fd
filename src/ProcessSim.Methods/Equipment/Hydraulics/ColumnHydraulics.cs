namespace ProcessSim.Methods;

/// <summary>A column's trays and packing, sized or rated at the loads of its stages.</summary>
public sealed class ColumnHydraulics
{
    /// <summary>Packing is laid in beds of at most this height, in m, each with room for a distributor above it.</summary>
    private const double TallestBed = 6, DistributorSpace = 1;

    private readonly RatedSection[] sections;
    private readonly HydraulicBasis basis;

    /// <summary>Sizes the sections that have no diameter, and rates all.</summary>
    /// <param name="internals">The setting, which has passed <see cref="Validate"/>.</param>
    /// <param name="stages">Every stage that is not a condenser or a reboiler, from the top.</param>
    /// <param name="basis">What the column as a whole says.</param>
    /// <param name="earlier">The same column on the last pass of an iteration on its pressures.</param>
    /// <exception cref="SimulationException">A property is unknown, or a stage lies in no section.</exception>
    public ColumnHydraulics(
        IReadOnlyList<ColumnInternals> internals, IReadOnlyList<StageFlows> stages, HydraulicBasis basis, ColumnHydraulics? earlier = null)
    {
        this.basis = basis;
        if (stages.Count == 0)
            throw new SimulationException(ErrorCode.Specification, "the column has no stage for internals", "Remove them.", "internals");
        if (stages.FirstOrDefault(stage => !internals.Any(section => section.Holds(stage.Stage))) is { } stray)
        {
            throw new SimulationException(
                ErrorCode.Specification,
                $"stage {stray.Stage} lies in no section of the internals",
                $"They must cover stages {stages[0].Stage} to {stages[^1].Stage}. The last section may reach further.",
                "internals");
        }

        sections =
        [
            .. from section in internals
               let held = stages.Where(stage => section.Holds(stage.Stage)).Select(stage => Loaded(stage, section)).ToArray()
               where held.Length > 0
               select new RatedSection(section, held, basis, earlier?.sections.FirstOrDefault(each => each.Settings == section)),
        ];
    }

    /// <summary>Of the widest section, in m.</summary>
    public double Diameter => sections.Max(section => section.Contactor.Diameter);

    /// <summary>Of the shell, in m.</summary>
    public double Height => sections.Sum(SectionHeight) + EndSpaces;

    /// <summary>Over all the trays and packing, in Pa.</summary>
    public double PressureDrop => PressureDrops.Sum();

    /// <summary>The real trays of all sections; none in packing.</summary>
    public int TrayCount => sections.Sum(section => section.TrayCount);

    /// <summary>The stages in the sections with trays over the real trays that they take; null if there are none.</summary>
    public double? OverallEfficiency => TrayCount == 0 ? null
        : TrayStages.Sum(each => each.Stage.Flows.Share) / TrayStages.Sum(each => each.Section.Extent(each.Stage));

    /// <summary>In Pa, for each of the stages in order.</summary>
    public IReadOnlyList<double> PressureDrops => field ??= [.. AllStages.Select(each => each.Section.PressureDrop(each.Stage))];

    /// <summary>The predicted Murphree vapor efficiency of each of the stages, if the basis asks for it.</summary>
    public IReadOnlyList<double> Murphree => field ??= [.. AllStages.Select(each => each.Section.Murphree(each.Stage))];

    private IEnumerable<(RatedSection Section, LoadedStage Stage)> AllStages =>
        sections.SelectMany(section => section.Stages.Select(stage => (section, stage)));

    private IEnumerable<(RatedSection Section, LoadedStage Stage)> TrayStages => AllStages.Where(each => each.Section.Contactor is Tray);

    /// <summary>The sump lies under the last tray, which so needs no spacing of its own.</summary>
    private double EndSpaces => ColumnEquipment.EndSpaces - (sections[^1].Contactor is Tray ? sections[^1].Spacing : 0);

    /// <summary>Checks the setting <c>internals</c>, if there is one.</summary>
    public static void Validate(IReadOnlyList<ColumnInternals>? internals, PropertyModel properties, Findings findings)
    {
        if (internals is not null)
            InternalsChecks.Run(internals, properties, findings);
    }

    /// <summary>Warns of stages outside their window, adds the table and the charts if they are wanted, and returns the values.</summary>
    public HydraulicResults Publish(UnitContext unit)
    {
        var window = new OperatingWindow(sections);
        window.Warn(unit.Feeds.Sum(feed => feed.Flow), basis.SetsPressures, unit.Findings);
        foreach (var section in sections)
            SectionRanges.Check(section, basis, unit.Findings);
        if (unit.WantsTables)
            unit.AddTable(HydraulicsTable.Of(sections));
        for (var i = 0; unit.WantsCharts && i < sections.Length; i++)
            unit.AddChart(WindowChart.Of(sections[i], "operating_window" + Suffix(i)));

        var isPredictable = TrayCount > 0 && TrayStages.All(each => each.Stage.Diffusion is not null);
        var trays = sections.Select(section => section.Contactor).OfType<Tray>().ToList();
        var beds = Array.FindAll(sections, section => section.Contactor is PackedBed);
        return new()
        {
            Flooding = window.Flooding,
            Turndown = window.Turndown,
            PackedHeight = beds.Length > 0 ? beds.Sum(bed => bed.PackedHeight) : null,
            Hetp = beds.Length > 0 ? beds.SelectMany(bed => bed.Stages.Select(stage => 1 / bed.Worth(stage))).Average() : null,
            PredictedEfficiency = isPredictable ? 1 / TrayStages.Average(each => 1 / each.Section.Worth(each.Stage)) : null,
            SectionDiameter = sections.Length > 1 ? Array.ConvertAll(sections, section => section.Contactor.Diameter) : null,
            Passes = trays.Count > 0 ? trays.ConvertAll(tray => tray.Layout.Passes) : null,
        };
    }

    /// <summary>Declares each section's <c>shell</c>, with its <c>trays</c> or <c>packing</c>; those of several are numbered.</summary>
    /// <returns>The <see cref="Height"/>.</returns>
    public double AddEquipment(UnitContext unit)
    {
        foreach (var (i, section) in sections.Index())
        {
            var (diameter, pressure) = (section.Contactor.Diameter, section.Stages.Max(stage => stage.Flows.Liquid.Pressure));
            var height = SectionHeight(section) + (i == sections.Length - 1 ? EndSpaces : 0);
            unit.AddEquipment(new VesselItem("shell" + Suffix(i), diameter, height, pressure));
            unit.AddEquipment(section.Contactor is PackedBed { Packing: var packing }
                ? new PackingItem("packing" + Suffix(i), diameter, section.PackedHeight)
                {
                    IsStructured = packing.Form != PackingForm.Random,
                    Material = packing.Material,
                }
                : new TrayItem("trays" + Suffix(i), diameter, section.TrayCount)
                {
                    HasValves = section.Settings.Kind == InternalsKind.Valve,
                });
        }

        return Height;
    }

    private static double SectionHeight(RatedSection section) =>
        (section.TrayCount * section.Spacing) + section.PackedHeight + (DistributorSpace * Math.Ceiling(section.PackedHeight / TallestBed));

    private static SimulationException Lacking(StageFlows stage, string what) => new(
        ErrorCode.MissingData,
        $"the internals need {what} on stage {stage.Stage}",
        "Use components of the databank, or give yours those properties. Near its critical point a mixture has no such values.",
        "internals");

    private string Suffix(int section) => sections.Length == 1 ? "" : $"_{section + 1}";

    private LoadedStage Loaded(StageFlows stage, ColumnInternals section)
    {
        var load = Load.Of(stage)?.WithViscosities(stage.Liquid.State)
            ?? throw Lacking(stage, "a surface tension, and a liquid that is denser than its vapor,");
        var diffusion = Diffusion.Of(stage, load, basis.KeyPairs ?? [(basis.LightKey, basis.HeavyKey, 1)]);
        var isPacking = section.Kind == InternalsKind.Packing;
        if (diffusion is null && (isPacking || basis.PredictsMurphree || basis.OverallEfficiency is null))
            throw Lacking(stage, "the liquid's viscosity and the components' critical constants");
        return isPacking && !(load.VaporViscosity > 0) ? throw Lacking(stage, "the vapor's viscosity") : new(stage, load, diffusion);
    }
}
