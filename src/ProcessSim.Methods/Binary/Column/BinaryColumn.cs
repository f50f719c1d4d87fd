namespace ProcessSim.Methods;

/// <summary>
/// A column for two components, solved stage by stage: the settings and the construction that the McCabe-Thiele and
/// Ponchon-Savarit methods share. It designs the column, or rates it if <c>stages</c> is given.
/// </summary>
/// <typeparam name="TResults">The column's results.</typeparam>
public abstract class BinaryColumn<TResults> : ColumnOperation<TResults>
    where TResults : class
{
    /// <summary>Side products by name.</summary>
    [Setting("Side products by name. Each is an outlet.")]
    public IReadOnlyDictionary<string, BinarySideDraw>? SideDraws { get; init; }

    /// <summary>Of every tray.</summary>
    [Setting("Every tray's Murphree efficiency on the vapor. Condenser and reboiler stay ideal.", Dimension.Fraction, Above = 0)]
    public double? MurphreeVapor { get; init; }

    /// <summary>Of every tray.</summary>
    [Setting("Every tray's Murphree efficiency on the liquid. Condenser and reboiler stay ideal.", Dimension.Fraction, Above = 0)]
    public double? MurphreeLiquid { get; init; }

    /// <summary>In K.</summary>
    [Setting("How far a total condenser cools the reflux below its bubble point.", Dimension.TemperatureDifference, Min = 0)]
    public double? RefluxSubcooling { get; init; }

    /// <summary>In K.</summary>
    [Setting("The temperature to which a total condenser cools reflux and distillate.", Dimension.Temperature)]
    public double? RefluxTemperature { get; init; }

    /// <summary>Whether the reflux ratio is infinite.</summary>
    [Setting("Runs the column in the limit of infinite reflux, in place of a reflux ratio.")]
    public bool TotalReflux { get; init; }

    /// <summary>Its trays or packing, by section.</summary>
    [Setting("The trays or packing to size or rate: one section, or a list of them.")]
    public IReadOnlyList<ColumnInternals>? Internals { get; init; }

    /// <summary><c>distillate</c>, <c>bottoms</c> and the side draws.</summary>
    public override IReadOnlyList<string> Outlets => SideDraws is null ? base.Outlets : [.. base.Outlets, .. SideDraws.Keys];

    internal int StagesThatAreNotTrays => EndStages;

    /// <summary>Whether the reflux is given twice, in a way that does not amount to a distillate flow.</summary>
    internal bool HasClashingRefluxes => RefluxFlow is not null && RefluxRatio is not null && DistillateFromReflux() is null;

    /// <inheritdoc/>
    protected override bool TakesRefluxFlow => true;

    /// <inheritdoc/>
    protected override bool HasInternals => Internals is not null;

    /// <inheritdoc/>
    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        base.Validate(properties, feedCount, findings);
        new BinaryChecks<TResults>(this, properties, findings).Run(IndependentSpecifications(), feedCount);
        ColumnHydraulics.Validate(Internals, properties, findings);
    }

    /// <summary>Solves the column at constant molar overflow, and sets its outlets, duties, table and charts.</summary>
    protected BinaryColumnResults SolveAtConstantOverflow(UnitContext unit) => Solve(unit, new HeatBasis(true), out _);

    /// <summary>Solves the column with a heat balance on every stage, and sets its outlets, duties, table and charts.</summary>
    /// <param name="unit">The unit, whose property model must have enthalpies.</param>
    /// <param name="heatOfMixing">In J/mol of liquid, by the mole fraction of the component that is listed first.</param>
    /// <param name="poles">The enthalpies of the top and bottom sections' poles, in J/mol; null where they are infinite.</param>
    protected BinaryColumnResults SolveWithEnthalpies(
        UnitContext unit, Func<double, double>? heatOfMixing, out (double? Top, double? Bottom) poles) =>
        Solve(unit, new HeatBasis(false, heatOfMixing), out poles);

    private static double? Pole(ColumnSection section) =>
        section.Net.Heat / section.Net.Material.Total is var enthalpy && double.IsFinite(enthalpy) ? enthalpy : null;

    private BinaryColumnResults Solve(UnitContext unit, HeatBasis basis, out (double? Top, double? Bottom) poles)
    {
        var pressure = ColumnPressure(unit);
        var feeds = new ColumnFeed[unit.Feeds.Count];
        for (var i = 0; i < feeds.Length; i++)
            feeds[i] = ColumnFeed.Enter(unit, unit.Feeds[i], pressure, Q?[i]);
        var problem = BinaryPosing.Pose(this, unit, feeds, pressure, basis, IndependentSpecifications());
        var solution = new BinarySolution(problem.Setup);
        try
        {
            Construct(unit, problem, solution);
            BinaryOutlets.Set(unit, solution.Products!);
        }
        catch (SimulationException) when (unit.WantsCharts)
        {
            BinaryCharts.AddUnsolved(unit, solution);
            throw;
        }

        poles = solution.Balance is { } balance ? (Pole(balance.Top), Pole(balance.Bottom)) : default;
        if (unit.IsTrial)
            return new();
        if (unit.WantsTables)
            unit.AddTable(StageProfile.Of(solution.Balance!, solution.Staircase!));
        if (unit.WantsCharts)
            BinaryCharts.Add(unit, solution);
        var hardware = new BinaryHardware(unit, solution.Balance!, solution.Staircase!);
        var hydraulics = Internals is null ? null : hardware.Rate(Internals, OverallEfficiency);
        var results = BinaryReport.Of(this, unit, feeds, solution, hydraulics);
        if (unit.WantsEquipment)
            hardware.Declare(results, feeds, hydraulics);
        return results;
    }

    private void Construct(UnitContext unit, BinaryProblem problem, BinarySolution solution)
    {
        if (Stages is { } stages)
        {
            BinaryRating.Solve(problem, stages, solution, unit.IsTrial ? null : unit.Findings);
            if (!unit.IsTrial)
                solution.Minimum = MinimumReflux.OfRated(solution.Balance!, unit.Findings);
        }
        else if (unit.IsTrial)
        {
            BinaryDesign.FindProducts(problem, solution);
        }
        else
        {
            BinaryDesign.Solve(problem, solution, unit.Findings);
        }
    }

    /// <summary>
    /// A composition written out in full, such as {a: 0.95, b: 0.05}, is one specification: its smaller fraction. A reflux flow
    /// beside a reflux ratio is the distillate's flow.
    /// </summary>
    private ProductSpecification[] IndependentSpecifications()
    {
        var all = ProductSpecifications();
        for (var i = 1; i < all.Length; i++)
        {
            var (a, b) = (all[i - 1], all[i]);
            if (a.IsFraction && (a.Product, a.Measure) == (b.Product, b.Measure) && Math.Abs(a.Value + b.Value - 1) < 1e-9)
                all = [.. all[..(i - 1)], a.Value < b.Value ? a : b, .. all[(i + 1)..]];
        }

        return DistillateFromReflux() is { } flow ? [.. all, flow] : all;
    }
}
