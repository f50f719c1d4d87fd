using ProcessSim.Methods;

namespace ProcessSim.Units;

[Plugin("Designs a multicomponent column by the method of Fenske, Underwood and Gilliland.", Symbol = UnitSymbol.Column)]
public sealed class ShortcutFUGColumn : ColumnOperation<ShortcutResults>
{
    /// <summary>More stages than any column has, which only a reflux within a hair of the minimum asks for.</summary>
    private const double TooManyStages = 1e6;

    [Setting("The equation that stands for Gilliland's graph.")]
    public GillilandFit Gilliland { get; init; }

    private string RefluxSetting => RefluxRatio is not null ? "reflux_ratio"
        : RefluxFactor is not null ? "reflux_factor" : BoilupRatio is not null ? "boilup_ratio" : "stages";

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        base.Validate(properties, feedCount, findings);
        ShortcutChecks.Equipment(this, findings);
        ShortcutChecks.Reflux(this, findings);
        ShortcutChecks.Products(ProductSpecifications(), properties.Components.Count, findings);
    }

    public override ShortcutResults Solve(UnitContext unit)
    {
        var feed = EnterFeeds(unit);
        var specifications = ProductSpecifications();
        var design = new ShortcutDesign(
            unit.Flash,
            new(feed.Stream, feed.Q, specifications[0], specifications[1]) { LightKey = LightKey, HeavyKey = HeavyKey });
        var distillate = Condense(unit, design.Overhead);
        (unit.Outlets[0], unit.Outlets[1]) = (distillate, design.Bottoms);

        var feedVapor = (1 - feed.Q) * feed.Stream.Flow;
        var (reflux, stages) = Operate(unit, design, feedVapor);
        var boilup = (((reflux + 1) * distillate.Flow) - feedVapor) / design.Bottoms.Flow;
        if (boilup <= 0)
            throw NoBoilup((feedVapor / distillate.Flow) - 1, reflux);

        var netDuty = ColumnDuties.Net(unit);
        var condenserDuty = CondenserDuty(unit.Flash, design.Overhead, distillate, reflux);
        unit.AddEnergy(netDuty);
        if (!unit.IsTrial)
            Review(unit, design, feed, reflux, stages);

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
            ReboilerDuty = netDuty - condenserDuty - feed.Duty,
            FeedDuty = Q is null ? null : feed.Duty,
        };
    }

    /// <summary>The method knows one feed, so several count as their mixture, with q weighted by flow.</summary>
    private ColumnFeed EnterFeeds(UnitContext unit)
    {
        var pressure = ColumnPressure(unit);
        if (unit.Feeds.Count == 1)
            return ColumnFeed.Enter(unit, unit.Feeds[0], pressure, Q?[0]);
        ColumnFeed[] feeds = [.. unit.Feeds.Select((feed, i) => ColumnFeed.Enter(unit, feed, pressure, Q?[i]))];
        var mixed = unit.Flash.Mix([.. feeds.Select(feed => feed.Stream)]);
        var duty = unit.Properties.HasEnthalpy ? feeds.Sum(feed => feed.Duty) : null;
        return new(mixed, feeds.Sum(feed => feed.Q * feed.Stream.Flow) / mixed.Flow, duty);
    }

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

        return overhead with { State = unit.Flash.BubblePoint(overhead.Composition, overhead.Pressure, overhead.State) };
    }

    /// <summary>The vapor into a total condenser is the overhead, whose dew point is known already.</summary>
    private double? CondenserDuty(Flash flash, MaterialStream overhead, MaterialStream distillate, double reflux) =>
        Condenser == CondenserKind.Partial
            ? ColumnDuties.Condenser(flash, distillate, reflux)
            : (reflux + 1) * (distillate.EnthalpyFlow - overhead.EnthalpyFlow);

    private (double Reflux, double Stages) Operate(UnitContext unit, ShortcutDesign design, double feedVapor)
    {
        try
        {
            if (Stages is { } given)
                return (RefluxFor(design, given), given);
            var reflux = RefluxRatio ?? (RefluxFactor * design.MinReflux)
                ?? (((BoilupRatio!.Value * design.Bottoms.Flow) + feedVapor) / design.Overhead.Flow) - 1;
            var stages = reflux > design.MinReflux ? design.StagesAt(reflux, Gilliland) : double.PositiveInfinity;
            return stages < TooManyStages ? (reflux, stages) : throw TooLittleReflux(design, reflux, feedVapor);
        }
        catch (SimulationException) when (unit.WantsCharts)
        {
            unit.AddChart(ShortcutCharts.StagesAgainstReflux(design, Gilliland, null));
            throw;
        }
    }

    private double RefluxFor(ShortcutDesign design, int stages)
    {
        if (stages <= design.MinStages)
        {
            throw new SimulationException(
                ErrorCode.Infeasible,
                $"the split needs {Dimension.None.Format(design.MinStages)} stages even at total reflux, and has {stages}",
                $"Give at least {(int)design.MinStages + 1}; about {Math.Ceiling(2 * design.MinStages)} is usual.",
                "stages");
        }

        var most = design.StagesAt(design.MinReflux, Gilliland);
        return stages < most ? design.RefluxFor(stages, Gilliland) : throw new SimulationException(
            ErrorCode.Infeasible,
            $"Eduljee's equation reaches the minimum reflux at {Dimension.None.Format(most)} stages, short of {stages}",
            "Give fewer stages, or write gilliland: molokanov.",
            "stages");
    }

    private SimulationException TooLittleReflux(ShortcutDesign design, double reflux, double feedVapor)
    {
        if (design.MinReflux == 0 && RefluxFactor is not null)
        {
            return new(
                ErrorCode.Infeasible,
                "this split is so loose that it needs no reflux: the minimum is zero, so a multiple of it means nothing",
                "Give a reflux_ratio or stages instead, ask for purer products, or use a FlashDrum.",
                "reflux_factor");
        }

        var relation = reflux < design.MinReflux ? "below" : "too close to";
        var leastBoilup = (((design.MinReflux + 1) * design.Overhead.Flow) - feedVapor) / design.Bottoms.Flow;
        var (name, value, least) = BoilupRatio is { } boilup
            ? ("boil-up", boilup, leastBoilup)
            : ("reflux", reflux, design.MinReflux);
        return new(
            ErrorCode.Infeasible,
            $"{name} ratio {Dimension.None.Format(value)} is {relation} the minimum of {Dimension.None.Format(least)}",
            design.MinReflux == 0 ? "Raise it." : RefluxFactor is null ? "Raise it, or write reflux_factor: 1.2."
                : "The factor must be above 1; 1.1 to 1.5 is usual.",
            RefluxSetting);
    }

    private SimulationException NoBoilup(double leastReflux, double reflux) => new(
        ErrorCode.Infeasible,
        $"at a reflux ratio of {Dimension.None.Format(reflux)} the feed brings more vapor than the condenser takes, which "
        + "leaves no boil-up",
        $"The reflux ratio must be above {Dimension.None.Format(leastReflux)}. Raise it, or cool the feed.",
        RefluxSetting);

    private double? Efficiency(UnitContext unit, ShortcutDesign design) => OverallEfficiency switch
    {
        null => null,
        { IsFirst: true } given => given.First,
        _ => TrayEfficiency.OConnell(unit, design.Overhead.State, design.Bottoms.State, design.LightKey, design.HeavyKey),
    };

    private void Review(UnitContext unit, ShortcutDesign design, ColumnFeed feed, double reflux, double stages)
    {
        ShortcutRanges.Check(design, feed, unit.Findings);
        if (!unit.WantsCharts)
            return;
        unit.AddChart(ShortcutCharts.StagesAgainstReflux(design, Gilliland, (reflux, stages)));
        unit.AddChart(ShortcutCharts.Split(design));
    }
}
