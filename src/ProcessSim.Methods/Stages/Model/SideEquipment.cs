namespace ProcessSim.Methods.Stages;

/// <summary>Adds pumparounds and side strippers to the layout of a column.</summary>
internal static class SideEquipment
{
    public static Component? Water(IEnumerable<Component> components) =>
        components.FirstOrDefault(one => (one.DatabankName ?? one.Name) == "water");

    /// <summary>Water, if a side stripper takes steam.</summary>
    public static Component? SteamOf(IColumnSettings settings, IEnumerable<Component> components) =>
        settings.SideStrippers?.Values.Any(stripper => stripper.SteamFlow is not null) == true ? Water(components) : null;

    /// <summary>Saturated water vapor.</summary>
    public static EquilibriumState SteamAt(ColumnLayout layout, double pressure) =>
        LayoutBuilder.SaturatedVapor(layout.Flash, Water(layout.Components)!, pressure);

    public static ColumnLayout AddTo(ColumnLayout layout, IColumnSettings settings)
    {
        foreach (var (name, pumparound) in settings.Pumparounds ?? Enumerable.Empty<KeyValuePair<string, Pumparound>>())
            layout = With(layout, name, pumparound);
        foreach (var (name, stripper) in settings.SideStrippers ?? Enumerable.Empty<KeyValuePair<string, SideStripper>>())
            layout = With(layout, name, stripper);
        return layout;
    }

    private static ColumnLayout With(ColumnLayout layout, string name, Pumparound pumparound)
    {
        var draw = new Product(name, layout.PositionOf(pumparound.From), Phase.Liquid, FlowRule.Given)
        {
            Rate = pumparound.Flow,
            Setting = $"pumparounds.{name}.flow",
        };
        var transfer = new Transfer(draw, layout.PositionOf(pumparound.To))
        {
            Duty = pumparound.Duty ?? 0,
            ReturnTemperature = pumparound.ReturnTemperature,
        };
        return layout with { Transfers = [.. layout.Transfers, transfer] };
    }

    private static ColumnLayout With(ColumnLayout layout, string name, SideStripper stripper)
    {
        var (from, top, setting) = (layout.PositionOf(stripper.From), layout.Stages.Length, $"side_strippers.{name}.flow");
        var stages = new Stage[stripper.Stages];
        for (var j = 0; j < stages.Length; j++)
            stages[j] = new(StageKind.Tray, j + 1, layout.Stages[from].Pressure, new double[layout.Components.Length]) { Stripper = name };
        double[] totalFeed = [.. layout.TotalFeed];
        stages[^1] = stripper.SteamFlow is { } steam
            ? LayoutBuilder.Fed(stages[^1], Steam(layout, steam, stages[^1].Pressure), layout.Components, totalFeed)
            : stages[^1] with { Kind = StageKind.SideReboiler, Duty = stripper.ReboilerDuty ?? 0, BoilupRatio = stripper.BoilupRatio };

        var slot = layout.Transfers.Count(other => other.FeedsStripper && other.Draw.Stage == from);
        var feed = new Product(name, from, Phase.Liquid, FlowRule.Free) { Slot = slot, Setting = setting };
        var vapor = new Product(name, top, Phase.Vapor, FlowRule.Overhead);
        var product =
            new Product(name, top + stages.Length - 1, Phase.Liquid, FlowRule.Underflow) { Rate = stripper.Flow, Setting = setting };
        return layout with
        {
            Stages = [.. layout.Stages, .. stages],
            SideStages = layout.SideStages + stages.Length,
            Products = [.. layout.Products, product],
            Transfers = [.. layout.Transfers, new(feed, top), new(vapor, layout.PositionOf(stripper.To ?? stripper.From))],
            FreeSlots = Math.Max(layout.FreeSlots, slot + 1),
            TotalFeed = totalFeed,
            FeedFlow = totalFeed.Sum(),
        };
    }

    private static ColumnFeed Steam(ColumnLayout layout, FlowRate flow, double pressure)
    {
        var steam = SteamAt(layout, pressure);
        return new(new(flow.Moles(layout.Model, steam.Composition), steam), 0, 0);
    }
}
