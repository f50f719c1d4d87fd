using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>What a shortcut column is built of. Stages above the feed carry the load of its top, the rest that of its bottom.</summary>
internal sealed class ShortcutHardware(ShortcutFUGColumn column, UnitContext unit, ShortcutDesign design, ShortcutResults results)
{
    private readonly MaterialStream top = design.Overhead, bottom = design.Bottoms;
    private readonly double reflux = results.RefluxRatio * design.Overhead.Flow, boilup = results.BoilupRatio * design.Bottoms.Flow;

    private int FirstTray => column.Condenser == CondenserKind.Partial ? 2 : 1;

    private StageFlows TopLoad => new(FirstTray, new(reflux, top.State.Liquid), reflux + top.Flow);

    private StageFlows BottomLoad => new(FirstTray + results.Trays - 1, bottom with { Flow = boilup + bottom.Flow }, boilup);

    public ColumnHydraulics Rate(IReadOnlyList<ColumnInternals> internals)
    {
        var (above, below) = (TopLoad, BottomLoad);
        var stages = Enumerable.Range(FirstTray, results.Trays).Select(stage => (stage < results.FeedStage ? above : below) with
        {
            Stage = stage,
            Share = stage == below.Stage ? 1 - (results.Stages - results.StagesFractional) : 1,
        });
        var efficiency = column.OverallEfficiency is null ? 1 : results.OverallEfficiency;
        return new(internals, [.. stages], new(design.LightKey, design.HeavyKey) { OverallEfficiency = efficiency });
    }

    public void Declare(IReadOnlyList<ColumnFeed> feeds, ColumnHydraulics? hydraulics)
    {
        var height = hydraulics?.AddEquipment(unit) ?? ColumnEquipment.AddTower(unit, [TopLoad, BottomLoad], RealTrays());
        var liquid = reflux + (column.Condenser == CondenserKind.Total ? top.Flow : 0);
        ColumnEquipment.AddCondenser(unit, results.CondenserDuty, top.State.Temperature, new(liquid, unit.Outlets[0].State.Liquid), height);
        ColumnEquipment.AddReboiler(unit, results.ReboilerDuty, bottom.State);
        ColumnEquipment.AddFeedHeaters(unit, feeds);
    }

    private int RealTrays() => results.RealTrays ?? TrayEfficiency.RealTrays(
        results.StagesFractional - (results.Stages - results.Trays),
        TrayEfficiency.Usual(unit, top.State, bottom.State, design.LightKey, design.HeavyKey));
}
