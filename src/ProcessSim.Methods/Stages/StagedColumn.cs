namespace ProcessSim.Methods.Stages;

/// <summary>The settings and the steady state of a column that is solved stage by stage.</summary>
/// <typeparam name="TResults">The column's results.</typeparam>
public abstract class StagedColumn<TResults> : ColumnOperation<TResults>, IColumnSettings
    where TResults : class
{
    /// <summary>The rise in pressure from stage 1 to the last stage, spread evenly.</summary>
    [Setting("The rise in pressure from stage 1 to the last stage, spread evenly.", Dimension.PressureDifference, Min = 0)]
    public double PressureDrop { get; init; }

    /// <summary>Heat into the condenser, so negative.</summary>
    [Setting("Heat into the condenser, so negative.", Dimension.Power)]
    public double? CondenserDuty { get; init; }

    /// <summary>Heat into the reboiler.</summary>
    [Setting("Heat into the reboiler.", Dimension.Power, Above = 0)]
    public double? ReboilerDuty { get; init; }

    /// <summary>A stage's temperature, by its number, as a specification.</summary>
    [Setting("A stage's temperature, by its number, as a specification.", Dimension.Temperature)]
    public IReadOnlyDictionary<int, double>? StageTemperature { get; init; }

    /// <summary>Products taken from between the ends.</summary>
    [Setting("Products taken from between the ends. Each name is an outlet.")]
    public IReadOnlyDictionary<string, StageDraw>? SideDraws { get; init; }

    /// <summary>Heat put into trays, by stage number.</summary>
    [Setting("Heat put into trays, by stage number. A cooler's is negative.", Dimension.Power)]
    public IReadOnlyDictionary<int, double>? StageDuties { get; init; }

    /// <summary>Murphree's vapor efficiency: one for all trays, or by stage number with the others ideal.</summary>
    [Setting(
        "Murphree's vapor efficiency: one for all trays, or by stage number with the others ideal.",
        Dimension.Fraction,
        Above = 0)]
    public Either<double, IReadOnlyDictionary<int, double>>? MurphreeVapor { get; init; }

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
    public override IReadOnlyList<string> Outlets => SideDraws is null ? base.Outlets : [.. base.Outlets, .. SideDraws.Keys];

    IReadOnlyList<ProductSpecification> IColumnSettings.Products => ProductSpecifications();

    /// <inheritdoc/>
    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        base.Validate(properties, feedCount, findings);
        new SettingChecks(this, properties, findings).Run();
    }

    /// <summary>Solves the column, sets its outlets, declares its duties and adds its profile.</summary>
    /// <exception cref="SimulationException">The specifications cannot be met, or no solution was found.</exception>
    protected SolvedColumn SolveSteadyState(UnitContext unit)
    {
        var builder = new LayoutBuilder(this, unit, ColumnPressure(unit));
        return new ColumnProblem(this, unit, builder).Solve();
    }
}
