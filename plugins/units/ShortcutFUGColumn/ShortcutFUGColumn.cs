using ProcessSim.Methods;

namespace ProcessSim.Units;

[Plugin("Designs a multicomponent column by the method of Fenske, Underwood and Gilliland.", Symbol = UnitSymbol.Column)]
public sealed class ShortcutFUGColumn : ColumnOperation<ShortcutResults>
{
    [Setting("The equation that stands for Gilliland's graph.")]
    public GillilandFit Gilliland { get; init; }

    [Setting("The trays or packing to size or rate: one section, or a list of them.")]
    public IReadOnlyList<ColumnInternals>? Internals { get; init; }

    protected override bool TakesRefluxFlow => true;

    protected override bool HasInternals => Internals is not null;

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        base.Validate(properties, feedCount, findings);
        ShortcutChecks.Equipment(this, findings);
        ShortcutChecks.Reflux(this, DistillateFromReflux() is not null, findings);
        ShortcutChecks.Products(Products(), properties.Components.Count, findings);
        ColumnHydraulics.Validate(Internals, properties, findings);
    }

    public override ShortcutResults Solve(UnitContext unit)
    {
        var feed = EnterFeeds(unit);
        var specifications = Products();
        var design = new ShortcutDesign(
            unit.Flash,
            new(feed.Stream, feed.Q, specifications[0], specifications[1]) { LightKey = LightKey, HeavyKey = HeavyKey });
        if (design.FindOthers() is { Count: > 0 } others)
            design = WithLeastReflux([design, .. others], feed, unit.Findings);
        (unit.Outlets[0], unit.Outlets[1]) = (Condense(unit, design.Overhead), design.Bottoms);
        var netDuty = ColumnDuties.Net(unit);
        unit.AddEnergy(netDuty);

        // The products do not depend on the reflux, so a reflux that is too low for an early pass does not disturb a loop.
        if (unit.IsTrial)
            return new ShortcutResults(design);
        var results = Complete(unit, design, feed, netDuty);
        return Internals is null && !unit.WantsEquipment ? results : WithHardware(unit, design, results);
    }

    private ShortcutResults WithHardware(UnitContext unit, ShortcutDesign design, ShortcutResults results)
    {
        var hardware = new ShortcutHardware(this, unit, design, results);
        var hydraulics = Internals is null ? null : hardware.Rate(Internals);
        if (unit.WantsEquipment)
            hardware.Declare(Q is null ? [] : EnterEach(unit, design.Bottoms.Pressure), hydraulics);
        var efficiency = OverallEfficiency is null ? null : hydraulics?.OverallEfficiency;
        return hydraulics is null ? results : results with
        {
            OverallEfficiency = efficiency,
            RealTrays = efficiency is null ? null : hydraulics.TrayCount,
            Diameter = hydraulics.Diameter,
            Height = hydraulics.Height,
            PressureDrop = hydraulics.PressureDrop,
            Hydraulics = hydraulics.Publish(unit),
        };
    }

    private ProductSpecification[] Products() =>
        DistillateFromReflux() is { } flow ? [.. ProductSpecifications(), flow] : ProductSpecifications();

    private RefluxChoice Choice(ShortcutDesign design, ColumnFeed feed) => new(this, design, (1 - feed.Q) * feed.Stream.Flow);

    /// <summary>Of the splits that the reflux or stages can make, the one with the least reflux, and then the fewest stages.</summary>
    private ShortcutDesign WithLeastReflux(ShortcutDesign[] designs, ColumnFeed feed, Findings findings)
    {
        var possible = designs.Select(design => (Design: design, Point: Choice(design, feed).Find()))
            .Where(each => each.Point is not null)
            .OrderBy(each => each.Point!.Value.Reflux).ThenBy(each => each.Point!.Value.Stages).ToArray();
        if (possible is [_, (var other, { } point), ..])
        {
            findings.Warn(
                WarningCode.MultipleSolutions,
                $"the specifications are also met with {Dimension.MolarFlow.Format(other.Overhead.Flow)} of distillate, a reflux ratio of "
                + $"{Dimension.None.Format(point.Reflux)} and {Dimension.None.Format(point.Stages)} stages; the split with the least "
                + "reflux and stages is reported, and the keys' recoveries would choose one");
        }

        return possible.Length > 0 ? possible[0].Design : designs.MinBy(design => design.MinReflux)!;
    }

    private ShortcutResults Complete(UnitContext unit, ShortcutDesign design, ColumnFeed feed, double? netDuty)
    {
        var (reflux, boilup, stages) = Operate(unit, design, feed);
        ShortcutRanges.Check(design, feed, unit.Findings);
        if (unit.WantsCharts)
        {
            unit.AddChart(ShortcutCharts.StagesAgainstReflux(design, Gilliland, (reflux, stages)));
            unit.AddChart(ShortcutCharts.Split(design));
        }

        var condenserDuty = CondenserDuty(unit.Flash, design.Overhead, unit.Outlets[0], reflux);
        var reboilerDuty = netDuty - condenserDuty - feed.Duty;
        ColumnDuties.CheckReboiler(reboilerDuty, unit.Findings);
        var efficiency = Efficiency(unit, design);
        var whole = Math.Max(Math.Max(1, EndStages), (int)Math.Ceiling(stages - 1e-9));
        var rectifying = stages * design.RectifyingShare;
        return new ShortcutResults(design)
        {
            Q = feed.Q,
            RefluxRatio = reflux,
            BoilupRatio = boilup,
            Stages = whole,
            StagesFractional = stages,
            Trays = whole - EndStages,
            RectifyingStages = rectifying,
            FeedStage = Math.Min(whole, Math.Max((int)Math.Round(rectifying), Condenser == CondenserKind.Partial ? 1 : 0) + 1),
            OverallEfficiency = efficiency,
            RealTrays = efficiency is { } share ? TrayEfficiency.RealTrays(stages - EndStages, share) : null,
            CondenserDuty = condenserDuty,
            ReboilerDuty = reboilerDuty,
            FeedDuty = Q is null ? null : feed.Duty,
        };
    }

    /// <summary>The method knows one feed, so several count as their mixture, with q weighted by flow.</summary>
    private ColumnFeed EnterFeeds(UnitContext unit)
    {
        var pressure = ColumnPressure(unit);
        if (unit.Feeds.Count == 1)
            return ColumnFeed.Enter(unit, unit.Feeds[0], pressure, Q?[0]);
        var feeds = EnterEach(unit, pressure);
        var mixed = unit.Flash.Mix([.. feeds.Select(feed => feed.Stream)]);
        var duty = unit.Properties.HasEnthalpy ? feeds.Sum(feed => feed.Duty) : null;
        return new(mixed, feeds.Sum(feed => feed.Q * feed.Stream.Flow) / mixed.Flow, duty);
    }

    private ColumnFeed[] EnterEach(UnitContext unit, double pressure) =>
        [.. unit.Feeds.Select((feed, i) => ColumnFeed.Enter(unit, feed, pressure, Q?[i]))];

    private MaterialStream Condense(UnitContext unit, MaterialStream overhead)
    {
        if (Condenser == CondenserKind.Partial)
            return overhead;
        for (var i = 0; i < unit.Components.Count; i++)
        {
            if (unit.Components[i].OnlyPhase == Phase.Vapor && overhead.Composition[i] > 0)
            {
                throw new SimulationException(
                    ErrorCode.Infeasible,
                    $"a total condenser cannot condense {unit.Components[i]}, which is noncondensable",
                    "Write condenser: partial, or take the gas off in a drum before the column.",
                    "condenser");
            }
        }

        try
        {
            return overhead with { State = unit.Flash.BubblePoint(overhead.Composition, overhead.Pressure, overhead.State) };
        }
        catch (SimulationException failure) when (failure.Code == ErrorCode.Infeasible)
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                $"a total condenser cannot condense the distillate: {failure.Message}",
                "Write condenser: partial, or take the light gases off before the column.",
                "condenser");
        }
    }

    /// <summary>The vapor into a total condenser is the overhead, whose dew point is known already.</summary>
    private double? CondenserDuty(Flash flash, MaterialStream overhead, MaterialStream distillate, double reflux) =>
        Condenser == CondenserKind.Partial
            ? ColumnDuties.Condenser(flash, distillate, reflux)
            : (reflux + 1) * (distillate.EnthalpyFlow - overhead.EnthalpyFlow);

    private OperatingPoint Operate(UnitContext unit, ShortcutDesign design, ColumnFeed feed)
    {
        var choice = Choice(design, feed);
        if (choice.Find() is { } point)
            return point;
        if (unit.WantsCharts)
            unit.AddChart(ShortcutCharts.StagesAgainstReflux(design, Gilliland, null));
        throw choice.Explain();
    }

    private double? Efficiency(UnitContext unit, ShortcutDesign design) => OverallEfficiency switch
    {
        null or { IsFirst: false, Second: EfficiencyCorrelation.Predicted } => null,
        { IsFirst: true } given => given.First,
        _ => TrayEfficiency.OConnell(unit, design.Overhead.State, design.Bottoms.State, design.LightKey, design.HeavyKey),
    };
}
