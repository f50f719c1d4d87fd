namespace ProcessSim.Methods.Stages;

/// <summary>Lays out a column from its settings and its feeds, for any number of stages.</summary>
internal sealed class LayoutBuilder(IColumnSettings settings, UnitContext unit, double pressure)
{
    /// <summary>Of stage 1, in Pa.</summary>
    public double Pressure => pressure;

    public ColumnLayout Build(int stageCount, IReadOnlyList<int> feedStages)
    {
        var steam = settings.Reboiler == ReboilerKind.OpenSteam ? SteamComponent() : null;
        var components = unit.Components.Where(c => c.Equals(steam) || unit.Feeds.Any(feed => feed.FlowOf(c) > 0)).ToArray();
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

        return new(unit.Flash, components, stages, Products(first, stages.Length), total)
        {
            Feeds = feeds,
            FeedStages = feedStages,
            Steam = steam is null
                ? null
                : unit.Flash.DewPoint([.. unit.Components.Select(c => c.Equals(steam) ? 1.0 : 0)], stages[^1].Pressure),
            SteamComponent = Array.IndexOf(components, steam),
        };
    }

    private static Stage Fed(Stage stage, ColumnFeed feed, Component[] components, double[] total)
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
            : number == 1 && settings.Condenser == CondenserKind.Partial ? StageKind.PartialCondenser
            : number == stageCount && settings.Reboiler == ReboilerKind.Partial ? StageKind.PartialReboiler
            : StageKind.Tray;
        var depth = stageCount == 1 ? 0 : (Math.Clamp(number, 1, stageCount) - 1.0) / (stageCount - 1);
        return new(kind, number, pressure + (depth * settings.PressureDrop), new double[components])
        {
            Duty = settings.StageDuties?.GetValueOrDefault(number) ?? 0,
            Efficiency = kind != StageKind.Tray || number == last || settings.MurphreeVapor is not { } given ? 1
                : given.IsFirst ? given.First : given.Second!.GetValueOrDefault(number, 1),
        };
    }

    private Product[] Products(int first, int count)
    {
        var overhead = settings.Condenser == CondenserKind.Total ? Phase.Liquid : Phase.Vapor;
        var underflow = settings.Reboiler == ReboilerKind.Total ? Phase.Vapor : Phase.Liquid;
        return
        [
            new("distillate", 0, overhead) { Carrier = Phase.Vapor },
            new("bottoms", count - 1, underflow) { Carrier = Phase.Liquid },
            .. settings.SideDraws?.Select(draw =>
                new Product(draw.Key, draw.Value.Stage - first, draw.Value.Phase) { Rate = draw.Value.Flow }) ?? [],
        ];
    }

    /// <summary>Water if the flowsheet has it, else the heavy key, else the least volatile component of the feed.</summary>
    private Component SteamComponent()
    {
        if ((unit.Components.FirstOrDefault(c => (c.DatabankName ?? c.Name) == "water") ?? settings.HeavyKey) is { } named)
            return named;
        var boiling = unit.Flash.AtPV(unit.Feed.Composition, pressure, 0.5);
        return unit.Components.Where(c => boiling.Y[c.Index] > 0).MaxBy(c => boiling.X[c.Index] / boiling.Y[c.Index])!;
    }
}
