using Fractions = System.Collections.Generic.IReadOnlyDictionary<ProcessSim.Sdk.Component, double>;

namespace ProcessSim.Methods;

/// <summary>The settings that every column shares, so that <c>type</c> is the only edit between methods.</summary>
/// <typeparam name="TResults">The column's results.</typeparam>
public abstract class ColumnOperation<TResults> : UnitOperation<TResults>
    where TResults : class
{
    private static readonly string[] Products = ["distillate", "bottoms"];

    /// <summary>In Pa.</summary>
    [Setting("The column's pressure. By default the lowest of its feeds'.", Dimension.Pressure)]
    public double? Pressure { get; init; }

    /// <summary>What stands at the top.</summary>
    [Setting("A partial condenser is stage 1 and gives a vapor distillate; a total one is not a stage.")]
    public CondenserKind Condenser { get; init; }

    /// <summary>What stands at the bottom.</summary>
    [Setting("A partial reboiler is the last stage; a total one is not a stage. Open steam enters under the last tray.")]
    public ReboilerKind Reboiler { get; init; }

    /// <summary>Mole fractions in the distillate.</summary>
    [Setting("A component's mole fraction in the distillate.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? DistillateComposition { get; init; }

    /// <summary>Mole fractions in the bottoms.</summary>
    [Setting("A component's mole fraction in the bottoms.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? BottomsComposition { get; init; }

    /// <summary>Mass fractions in the distillate.</summary>
    [Setting("A component's mass fraction in the distillate.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? DistillateMassComposition { get; init; }

    /// <summary>Mass fractions in the bottoms.</summary>
    [Setting("A component's mass fraction in the bottoms.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? BottomsMassComposition { get; init; }

    /// <summary>Shares of the feed in the distillate.</summary>
    [Setting("The share of a component's feed that leaves in the distillate.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? DistillateRecovery { get; init; }

    /// <summary>Shares of the feed in the bottoms.</summary>
    [Setting("The share of a component's feed that leaves in the bottoms.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? BottomsRecovery { get; init; }

    /// <summary>By moles or by mass.</summary>
    [Setting("The distillate's molar or mass flow.", Above = 0)]
    public FlowRate? DistillateFlow { get; init; }

    /// <summary>By moles or by mass.</summary>
    [Setting("The bottoms' molar or mass flow.", Above = 0)]
    public FlowRate? BottomsFlow { get; init; }

    /// <summary>L/D.</summary>
    [Setting("Reflux over distillate, L/D.", Min = 0)]
    public double? RefluxRatio { get; init; }

    /// <summary>L, by moles or by mass. Only a column that <see cref="TakesRefluxFlow"/> is given one.</summary>
    [Setting("The molar or mass flow of the reflux.", Above = 0)]
    public FlowRate? RefluxFlow { get; init; }

    /// <summary>R/Rmin.</summary>
    [Setting("The reflux ratio as a multiple of its minimum, R/Rmin.", Above = 0)]
    public double? RefluxFactor { get; init; }

    /// <summary>V/B.</summary>
    [Setting("Boil-up over bottoms, V/B.", Above = 0)]
    public double? BoilupRatio { get; init; }

    /// <summary>The number of stages.</summary>
    [Setting("The number of stages, counting a partial condenser and a partial reboiler.", Min = 1, Max = 10_000)]
    public int? Stages { get; init; }

    /// <summary>One stage for each feed, from 1.</summary>
    [Setting("The stage that each feed enters, counted from the top, in the order of feed.", Min = 1, Max = 10_000)]
    public IReadOnlyList<int>? FeedStage { get; init; }

    /// <summary>One value for each feed.</summary>
    [Setting("Each feed's thermal condition, in place of its own: 1 is saturated liquid, 0 saturated vapor.")]
    public IReadOnlyList<double>? Q { get; init; }

    /// <summary>The more volatile key.</summary>
    [Setting("The more volatile of the two components that the column separates.")]
    public Component? LightKey { get; init; }

    /// <summary>The less volatile key.</summary>
    [Setting("The less volatile of the two components that the column separates.")]
    public Component? HeavyKey { get; init; }

    /// <summary>A number or a correlation.</summary>
    [Setting("Equilibrium trays over real trays: a fraction, oconnell or predicted. It gives real_trays.", Dimension.Fraction, Above = 0)]
    public Either<double, EfficiencyCorrelation>? OverallEfficiency { get; init; }

    /// <summary><c>distillate</c> and <c>bottoms</c>. A column with side draws adds them after these.</summary>
    public override IReadOnlyList<string> Outlets => Products;

    /// <summary>How many of the stages are not trays: a partial condenser and a partial reboiler.</summary>
    protected int EndStages =>
        (Condenser is CondenserKind.Partial or CondenserKind.Vented ? 1 : 0) + (Reboiler == ReboilerKind.Partial ? 1 : 0);

    /// <summary>Whether the method reads <see cref="RefluxFlow"/>. If not, the setting is refused, so that it is never ignored.</summary>
    protected virtual bool TakesRefluxFlow => false;

    /// <summary>Whether the method knows <see cref="CondenserKind.Vented"/>. If not, such a condenser is refused.</summary>
    protected virtual bool TakesVent => false;

    /// <summary>Whether the column has trays or packing from which an efficiency can be predicted.</summary>
    protected virtual bool HasInternals => false;

    /// <summary>Checks what holds for every method. An override calls this, and counts the specifications itself.</summary>
    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        ColumnChecks.OnePerFeed("feed_stage", FeedStage?.Count, feedCount, findings);
        ColumnChecks.OnePerFeed("q", Q?.Count, feedCount, findings);
        ColumnChecks.Stages(Stages, FeedStage, EndStages, findings);
        ColumnChecks.Keys(LightKey, HeavyKey, findings);
        if (DistillateMassComposition is not null || BottomsMassComposition is not null)
            ColumnChecks.MolarMasses(properties, findings);
        if (RefluxRatio is not null && RefluxFactor is not null)
        {
            findings.Error(
                ErrorCode.Specification, "reflux_ratio and reflux_factor both set the reflux", "Keep one.", "reflux_factor");
        }
        else if (Condenser == CondenserKind.None && (RefluxRatio ?? RefluxFactor) is not null)
            ColumnChecks.Absent("condenser", RefluxRatio is null ? "reflux_factor" : "reflux_ratio", findings);
        if (Condenser == CondenserKind.Vented && !TakesVent)
        {
            findings.Error(
                ErrorCode.Specification,
                "this type of column cannot have a vented condenser",
                "Use a RigorousColumn, or write condenser: partial or total.",
                "condenser");
        }

        if (OverallEfficiency is { IsFirst: false, Second: EfficiencyCorrelation.Predicted } && !HasInternals)
            ColumnChecks.NoInternals("overall_efficiency", findings);
        if (RefluxFlow is not null)
            ColumnChecks.RefluxFlow(TakesRefluxFlow, Condenser, RefluxFactor is not null, findings);
        if (Reboiler == ReboilerKind.None && BoilupRatio is not null)
            ColumnChecks.Absent("reboiler", "boilup_ratio", findings);
    }

    /// <summary>Divides the feed sharply by volatility, as near to the specifications as it can. Side draws stay empty.</summary>
    public override bool TryEstimate(UnitContext unit)
    {
        try
        {
            var isVapor = Condenser is CondenserKind.Partial or CondenserKind.None;
            SharpSplit.Estimate(unit, ColumnPressure(unit), ProductSpecifications(), isVapor);
            return true;
        }
        catch (SimulationException)
        {
            // The feed or a product has no boiling point at this pressure, so there is nothing better than an even split.
            return false;
        }
    }

    /// <summary>Every composition, recovery and flow that the user gave: the distillate's, then the bottoms'.</summary>
    protected ProductSpecification[] ProductSpecifications()
    {
        var found = new List<ProductSpecification>(2);
        Add(ColumnProduct.Distillate, DistillateComposition, DistillateMassComposition, DistillateRecovery, DistillateFlow);
        Add(ColumnProduct.Bottoms, BottomsComposition, BottomsMassComposition, BottomsRecovery, BottomsFlow);
        return [.. found];

        void Add(ColumnProduct product, Fractions? byMoles, Fractions? byMass, Fractions? recovery, FlowRate? flow)
        {
            AddEach(product, ProductMeasure.MoleFraction, byMoles);
            AddEach(product, ProductMeasure.MassFraction, byMass);
            AddEach(product, ProductMeasure.Recovery, recovery);
            if (flow is { } rate)
                found.Add(new(product, rate.IsMass ? ProductMeasure.MassFlow : ProductMeasure.MolarFlow, null, rate.Value));
        }

        void AddEach(ColumnProduct product, ProductMeasure measure, Fractions? values)
        {
            if (values is null)
                return;
            foreach (var (component, value) in values)
                found.Add(new(product, measure, component, value));
        }
    }

    /// <summary>
    /// The distillate flow L/R that a reflux flow and a reflux ratio fix together. Null unless both are given, and for a mass flow
    /// from a partial condenser, whose reflux is not of the distillate's composition.
    /// </summary>
    protected ProductSpecification? DistillateFromReflux() =>
        RefluxFlow is { } flow && RefluxRatio is > 0 and var ratio && (!flow.IsMass || Condenser == CondenserKind.Total)
            ? new(ColumnProduct.Distillate, flow.IsMass ? ProductMeasure.MassFlow : ProductMeasure.MolarFlow, null, flow.Value / ratio)
            : null;

    /// <summary>The pressure that was given, else the lowest of the feeds that flow. Warns if a feed cannot get in.</summary>
    protected double ColumnPressure(UnitContext unit)
    {
        var lowest = double.PositiveInfinity;
        for (var i = 0; i < unit.Feeds.Count; i++)
            lowest = unit.Feeds[i].Flow > 0 ? Math.Min(lowest, unit.Feeds[i].Pressure) : lowest;
        if (Pressure > lowest * (1 + 1e-6))
        {
            unit.Findings.Warn(
                WarningCode.OutOfRange,
                $"a feed at {Dimension.Pressure.Format(lowest)} is below the column's pressure and needs a pump or compressor");
        }

        return Pressure ?? lowest;
    }
}
