using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>What a shortcut column is built of, from the loads at its two ends.</summary>
internal sealed class ShortcutHardware(ShortcutFUGColumn column, UnitContext unit, ShortcutDesign design, ShortcutResults results)
{
    private readonly MaterialStream top = design.Overhead, bottom = design.Bottoms;

    private StageFlows[] Ends()
    {
        var first = column.Condenser == CondenserKind.Partial ? 2 : 1;
        var (reflux, boilup) = (results.RefluxRatio * top.Flow, results.BoilupRatio * bottom.Flow);
        return
        [
            new(first, new(reflux, top.State.Liquid), reflux + top.Flow),
            new(Math.Max(first, first + results.Trays - 1), new(boilup + bottom.Flow, bottom.State), boilup),
        ];
    }

    public void Declare(IReadOnlyList<ColumnFeed> feeds)
    {
        var efficiency = results.OverallEfficiency ?? TrayEfficiency.Usual(unit, top.State, bottom.State, design.LightKey, design.HeavyKey);
        var realTrays = TrayEfficiency.RealTrays(results.StagesFractional - (results.Stages - results.Trays), efficiency);
        var height = ColumnEquipment.AddTower(unit, Ends(), realTrays);
        var liquid = (results.RefluxRatio + (column.Condenser == CondenserKind.Total ? 1 : 0)) * top.Flow;
        ColumnEquipment.AddCondenser(unit, results.CondenserDuty, top.State.Temperature, new(liquid, unit.Outlets[0].State.Liquid), height);
        ColumnEquipment.AddReboiler(unit, results.ReboilerDuty, bottom.State);
        ColumnEquipment.AddFeedHeaters(unit, feeds);
    }
}
