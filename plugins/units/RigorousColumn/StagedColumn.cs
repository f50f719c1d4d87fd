using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>The settings and the steady state of a column that is solved stage by stage.</summary>
/// <typeparam name="TResults">The column's results.</typeparam>
public abstract class StagedColumn<TResults> : ColumnOperation<TResults>, IColumnSettings
    where TResults : class
{
    private protected StagedColumn()
    {
    }

    [Setting("The rise in pressure from stage 1 to the last stage, spread evenly.", Dimension.PressureDifference, Min = 0)]
    public double PressureDrop { get; init; }

    [Setting("Heat into the condenser, so negative.", Dimension.Power)]
    public double? CondenserDuty { get; init; }

    [Setting("Heat into the reboiler.", Dimension.Power, Above = 0)]
    public double? ReboilerDuty { get; init; }

    [Setting("A stage's temperature, by its number, as a specification.", Dimension.Temperature)]
    public IReadOnlyDictionary<int, double>? StageTemperature { get; init; }

    [Setting("Products taken from between the ends. Each name is an outlet.")]
    public IReadOnlyDictionary<string, StageDraw>? SideDraws { get; init; }

    [Setting("Heat put into trays, by stage number. A cooler's is negative.", Dimension.Power)]
    public IReadOnlyDictionary<int, double>? StageDuties { get; init; }

    [Setting(
        "Murphree's vapor efficiency: one for all trays, or by stage number with the others ideal.",
        Dimension.Fraction,
        Above = 0)]
    public Either<double, IReadOnlyDictionary<int, double>>? MurphreeVapor { get; init; }

    [Setting("The equation for Gilliland's graph in the shortcut that a design starts from. It does not change the answer.")]
    public GillilandFit Gilliland { get; init; }

    [Setting("The distance between trays, for the diameter and the height.", Dimension.Length, Min = 0.1, Max = 1.5)]
    public double TraySpacing { get; init; } = 0.6;

    [Setting("The vapor velocity that sets the diameter, as a share of the flooding velocity.", Dimension.Fraction, Above = 0)]
    public double FloodingFraction { get; init; } = 0.8;

    public override IReadOnlyList<string> Outlets => SideDraws is null ? base.Outlets : [.. base.Outlets, .. SideDraws.Keys];

    IReadOnlyList<ProductSpecification> IColumnSettings.Products => ProductSpecifications();

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        base.Validate(properties, feedCount, findings);
        new SettingChecks(this, properties, findings).Run();
    }

    /// <summary>Solves the column, sets its outlets, declares its duties and adds its profile.</summary>
    private protected (SteadyState Column, RigorousResults Results) SolveSteadyState(UnitContext unit)
    {
        var (builder, effort) = (new LayoutBuilder(this, unit, ColumnPressure(unit)), new Effort(unit.Cancellation));
        if (Stages is { } stages && FeedStage is not null)
        {
            var rated = Rate(unit, builder.Build(stages, FeedStage), effort);
            return (rated, new ColumnReport(this, unit, rated).Publish());
        }

        var designer = new ColumnDesigner(this, unit, builder, effort);
        var history = (DesignHistory)(unit.Memory ??= new DesignHistory());
        var design = Stages is null ? designer.FindStages(history) : designer.FindFeedStages(Stages.Value);
        var column = design.Column with { Iterations = effort.Iterations };
        var results = new ColumnReport(this, unit, column).Publish();
        if (designer.MinReflux != designer.Shortcut.MinReflux)
        {
            unit.Findings.Warn(
                WarningCode.OutOfRange,
                $"Underwood's minimum reflux ratio of {Dimension.None.Format(designer.Shortcut.MinReflux)} is too low to design "
                + $"from, so reflux_factor multiplies the rigorous one, {Dimension.None.Format(designer.MinReflux)}");
        }

        return (column, results with { MinStages = designer.Shortcut.MinStages, MinReflux = designer.MinReflux });
    }

    /// <summary>In a recycle the last pass's profile is the start, unless a component has come or gone since.</summary>
    private SteadyState Rate(UnitContext unit, ColumnLayout layout, Effort effort)
    {
        var earlier = unit.Memory is SteadyState last && last.Layout.Components.SequenceEqual(layout.Components)
            ? last.Profile
            : null;
        var column = new ColumnSolver(layout, effort).Solve(GivenSpecifications.Of(this, layout), earlier);
        unit.Memory = column;
        return column;
    }
}

/// <summary>A product taken from a stage.</summary>
public sealed class StageDraw
{
    [Setting("The stage that it leaves.", Min = 1)]
    public required int Stage { get; init; }

    [Setting("Whether it is the stage's liquid or its vapor.")]
    public Phase Phase { get; init; }

    [Setting("Its molar or mass flow.", Min = 0)]
    public required FlowRate Flow { get; init; }
}
