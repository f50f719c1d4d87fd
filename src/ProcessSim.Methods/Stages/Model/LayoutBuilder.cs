namespace ProcessSim.Methods.Stages;

/// <summary>Lays out a column from its settings and its feeds, for any number of stages.</summary>
internal sealed class LayoutBuilder(IColumnSettings settings, UnitContext unit, double pressure)
{
    private readonly LiquidSplitting splitting = new(unit.Flash.AllowsTwoLiquids);

    /// <summary>Of stage 1, in Pa.</summary>
    public double Pressure => pressure;

    /// <summary>What the internals do to the trays of the columns that are built from now on.</summary>
    public TrayConditions? Conditions { get; set; }

    public ColumnLayout Build(int stageCount, IReadOnlyList<int> feedStages)
    {
        var steam = settings.Reboiler == ReboilerKind.OpenSteam ? SteamComponent() : null;
        var strippingSteam = SideEquipment.SteamOf(settings, unit.Components);
        bool Enters(Component one) => one.Equals(steam) || one.Equals(strippingSteam) || unit.Feeds.Any(feed => feed.FlowOf(one) > 0);
        var components = unit.Components.Where(Enters).ToArray();
        var first = settings.Condenser == CondenserKind.Total ? 0 : 1;
        var last = settings.Reboiler is ReboilerKind.Total or ReboilerKind.OpenSteam ? stageCount + 1 : stageCount;

        var stages = new Stage[last - first + 1];
        for (var number = first; number <= last; number++)
            stages[number - first] = EmptyStage(number, stageCount, last, components.Length);
        var feeds = new ColumnFeed[unit.Feeds.Count];
        var total = new double[components.Length];
        for (var f = 0; f < feeds.Length; f++)
        {
            ref var stage = ref stages[feedStages[f] - first];
            stage = Fed(stage, feeds[f] = Enter(f, stage.Pressure), components, total);
        }

        var layout = new ColumnLayout(unit.Flash, components, stages, Products(first, stages.Length), total)
        {
            Feeds = feeds,
            FeedStages = feedStages,
            Splitting = splitting,
            Steam = steam is null ? null : SaturatedVapor(unit.Flash, steam, stages[^1].Pressure),
            SteamComponent = Array.IndexOf(components, steam),
            FreeSlots = settings.Condenser == CondenserKind.Vented ? 1 : 0,
            Subcooling = (settings.RefluxTemperature ?? settings.RefluxSubcooling) is null
                ? null
                : new(settings.RefluxTemperature, settings.RefluxSubcooling ?? 0),
        };
        if (Array.Exists(layout.Products, product => product.IsDecanted))
            splitting.TurnOn();
        layout = SideEquipment.AddTo(layout, settings);
        return settings.Condenser == CondenserKind.Vented ? Vented(layout) : layout;
    }

    public static EquilibriumState SaturatedVapor(Flash flash, Component component, double pressure) =>
        flash.DewPoint([.. flash.Model.Components.Select(one => one.Equals(component) ? 1.0 : 0)], pressure);

    /// <summary>The stage with one more feed, which is also added to a total.</summary>
    public static Stage Fed(Stage stage, ColumnFeed feed, Component[] components, double[] total)
    {
        for (var i = 0; i < components.Length; i++)
        {
            stage.Feed[i] += feed.Stream.FlowOf(components[i]);
            total[i] += feed.Stream.FlowOf(components[i]);
        }

        var vapor = (1 - feed.Q) * feed.Stream.Flow;
        var enthalpy = feed.Stream.Flow == 0 ? 0 : feed.EnthalpyFlow ?? vapor;
        return stage with { FeedVapor = stage.FeedVapor + vapor, FeedEnthalpy = stage.FeedEnthalpy + enthalpy };
    }

    private static Product SideDraw(string name, StageDraw draw, int first)
    {
        var (phase, rule) = draw.Phase switch
        {
            DrawPhase.Vapor => (Phase.Vapor, FlowRule.Given),
            DrawPhase.LightLiquid => (Phase.Liquid, FlowRule.LightLiquid),
            DrawPhase.HeavyLiquid => (Phase.Liquid, FlowRule.HeavyLiquid),
            _ => (Phase.Liquid, FlowRule.Given),
        };
        var position = draw.Stage.IsFirst ? draw.Stage.First - first : 0;
        return new(name, position, phase, rule) { Rate = draw.Flow, Setting = $"side_draws.{name}{(draw.Flow is null ? "" : ".flow")}" };
    }

    /// <summary>With enthalpies q is not needed, which is as well: a gas or an absorption oil may have none.</summary>
    private ColumnFeed Enter(int index, double stagePressure)
    {
        var feed = unit.Feeds[index];
        if (settings.Q is not null || !unit.Properties.HasEnthalpy || feed.Flow == 0)
            return ColumnFeed.Enter(unit, feed, stagePressure, settings.Q?[index]);
        var state = unit.Flash.Throttle(feed.State, stagePressure);
        return new(feed with { State = state }, 1 - state.VaporFraction, 0);
    }

    private Stage EmptyStage(int number, int stageCount, int last, int components)
    {
        var kind = number == 0 ? StageKind.TotalCondenser
            : number > stageCount ? (settings.Reboiler == ReboilerKind.Total ? StageKind.TotalReboiler : StageKind.OpenSteam)
            : number == 1 && settings.Condenser is CondenserKind.Partial or CondenserKind.Vented ? StageKind.PartialCondenser
            : number == stageCount && settings.Reboiler == ReboilerKind.Partial ? StageKind.PartialReboiler
            : StageKind.Tray;
        var depth = stageCount == 1 ? 0 : (Math.Clamp(number, 1, stageCount) - 1.0) / (stageCount - 1);
        var firstTray = settings.Condenser is CondenserKind.Partial or CondenserKind.Vented ? 2 : 1;
        var trays = stageCount - firstTray + (settings.Reboiler == ReboilerKind.Partial ? 0 : 1);
        var traysAbove = Math.Max(0, Math.Min(number, stageCount) - firstTray);
        var rise = Conditions?.DropOver(traysAbove, trays) ?? (depth * (settings.PressureDrop ?? 0));
        return new(kind, number, pressure + rise, new double[components])
        {
            Duty = settings.StageDuties?.GetValueOrDefault(number) ?? 0,
            Efficiency = kind != StageKind.Tray || number == last || settings.MurphreeVapor is not { } given ? 1
                : !given.IsFirst ? given.Second!.GetValueOrDefault(number, 1)
                : given.First!.IsFirst ? given.First.First
                : Conditions?.Efficiency(traysAbove, trays) ?? 1,
        };
    }

    private Product[] Products(int first, int count)
    {
        var overhead = settings.Condenser is CondenserKind.Total or CondenserKind.Vented ? Phase.Liquid : Phase.Vapor;
        var underflow = settings.Reboiler == ReboilerKind.Total ? Phase.Vapor : Phase.Liquid;
        return
        [
            new("distillate", 0, overhead, FlowRule.Overhead),
            new("bottoms", count - 1, underflow, FlowRule.Underflow),
            .. settings.SideDraws?.Select(draw => SideDraw(draw.Key, draw.Value, first)) ?? [],
        ];
    }

    private ColumnLayout Vented(ColumnLayout layout) => layout with
    {
        Products = [.. layout.Products, new("vent", 0, Phase.Vapor, FlowRule.Overhead)],
        VentSpecification = GivenSpecifications.ForVent(settings, layout),
    };

    /// <summary>Water if the flowsheet has it, else the heavy key, else the least volatile component of the feed.</summary>
    private Component SteamComponent()
    {
        if ((SideEquipment.Water(unit.Components) ?? settings.HeavyKey) is { } named)
            return named;
        var boiling = unit.Flash.AtPV(unit.Feed.Composition, pressure, 0.5);
        return unit.Components.Where(c => boiling.Y[c.Index] > 0).MaxBy(c => boiling.X[c.Index] / boiling.Y[c.Index])!;
    }
}
