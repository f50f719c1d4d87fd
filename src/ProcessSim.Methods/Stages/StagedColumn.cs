namespace ProcessSim.Methods.Stages;

/// <summary>The settings and the steady state of a column that is solved stage by stage.</summary>
/// <typeparam name="TResults">The column's results.</typeparam>
public abstract class StagedColumn<TResults> : ColumnOperation<TResults>, IColumnSettings
    where TResults : class
{
    private static readonly string[] Vent = ["vent"];

    /// <summary>The rise in pressure from stage 1 to the last stage, spread evenly.</summary>
    [Setting("The rise in pressure from stage 1 to the last, spread evenly. By default the internals'.", Dimension.PressureDifference,
        Min = 0)]
    public double? PressureDrop { get; init; }

    /// <summary>Heat into the condenser, so negative.</summary>
    [Setting("Heat into the condenser, so negative.", Dimension.Power)]
    public double? CondenserDuty { get; init; }

    /// <summary>Heat into the reboiler.</summary>
    [Setting("Heat into the reboiler.", Dimension.Power, Above = 0)]
    public double? ReboilerDuty { get; init; }

    /// <summary>A stage's temperature, by its number, as a specification.</summary>
    [Setting("A stage's temperature, by its number, as a specification.", Dimension.Temperature)]
    public IReadOnlyDictionary<int, double>? StageTemperature { get; init; }

    /// <summary>By moles or by mass.</summary>
    [Setting("The molar or mass flow of a vented condenser's vapor, as a specification.", Above = 0)]
    public FlowRate? VentFlow { get; init; }

    /// <summary>In K.</summary>
    [Setting("The temperature to which a total condenser cools the reflux and the distillate.", Dimension.Temperature)]
    public double? RefluxTemperature { get; init; }

    /// <summary>In K.</summary>
    [Setting("How far below their bubble point a total condenser cools them.", Dimension.TemperatureDifference, Min = 0)]
    public double? RefluxSubcooling { get; init; }

    /// <summary>Products taken from between the ends.</summary>
    [Setting("Products taken from between the ends. Each name is an outlet.")]
    public IReadOnlyDictionary<string, StageDraw>? SideDraws { get; init; }

    /// <summary>Liquid that is taken from one stage, cooled, and returned to another.</summary>
    [Setting("Liquid that is taken from one stage, cooled or heated, and returned to another. Each has a name.")]
    public IReadOnlyDictionary<string, Pumparound>? Pumparounds { get; init; }

    /// <summary>Short columns that strip the light ends from side draws.</summary>
    [Setting("Short columns that strip the light ends from liquid side draws. Each name is an outlet.")]
    public IReadOnlyDictionary<string, SideStripper>? SideStrippers { get; init; }

    /// <summary>Heat put into trays, by stage number.</summary>
    [Setting("Heat put into trays, by stage number. A cooler's is negative.", Dimension.Power)]
    public IReadOnlyDictionary<int, double>? StageDuties { get; init; }

    /// <summary>Murphree's vapor efficiency: one for all trays, predicted, or by stage number with the others ideal.</summary>
    [Setting(
        "Murphree's vapor efficiency: one for all trays, predicted, or by stage number with the others ideal.",
        Dimension.Fraction,
        Above = 0)]
    public Either<Either<double, MurphreeSource>, IReadOnlyDictionary<int, double>>? MurphreeVapor { get; init; }

    /// <summary>Its trays or packing, by section.</summary>
    [Setting("The trays or packing to size or rate: one section, or a list of them.")]
    public IReadOnlyList<ColumnInternals>? Internals { get; init; }

    /// <summary>The equation for Gilliland's graph in the shortcut that a design starts from.</summary>
    [Setting("The equation for Gilliland's graph in the shortcut that a design starts from. It does not change the answer.")]
    public GillilandFit Gilliland { get; init; }

    /// <summary>The distance between trays, for the diameter and the height.</summary>
    [Setting("The distance between trays, for the diameter and the height.", Dimension.Length, Min = 0.1, Max = 1.5)]
    public double TraySpacing { get; init; } = 0.6;

    /// <summary>The vapor velocity that sets the diameter, as a share of the flooding velocity.</summary>
    [Setting("The vapor velocity that sets the diameter, as a share of the flooding velocity.", Dimension.Fraction, Above = 0)]
    public double FloodingFraction { get; init; } = 0.8;

    /// <inheritdoc/>
    public override IReadOnlyList<string> Outlets =>
        [.. base.Outlets, .. SideDraws?.Keys ?? [], .. SideStrippers?.Keys ?? [], .. Condenser == CondenserKind.Vented ? Vent : []];

    IReadOnlyList<ProductSpecification> IColumnSettings.Products => ProductSpecifications();

    /// <inheritdoc/>
    protected override bool TakesRefluxFlow => true;

    /// <inheritdoc/>
    protected override bool HasInternals => Internals is not null;

    /// <inheritdoc/>
    protected override bool TakesVent => true;

    /// <inheritdoc/>
    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        base.Validate(properties, feedCount, findings);
        new SettingChecks(this, properties, findings).Run();
        ColumnHydraulics.Validate(Internals, properties, findings);
        if (MurphreeVapor?.First is { IsFirst: true })
            InternalsChecks.RefusePacking(Internals, "murphree_vapor", findings);
        if (((IColumnSettings)this).PredictsMurphree && Internals is null)
            ColumnChecks.NoInternals("murphree_vapor", findings);
    }

    /// <summary>Solves the column, sets its outlets, declares its duties and adds its profile.</summary>
    /// <exception cref="SimulationException">The specifications cannot be met, or no solution was found.</exception>
    protected SolvedColumn SolveSteadyState(UnitContext unit)
    {
        var builder = new LayoutBuilder(this, unit, ColumnPressure(unit));
        return new ColumnProblem(this, unit, builder).Solve();
    }
}
