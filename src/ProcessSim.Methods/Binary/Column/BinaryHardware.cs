namespace ProcessSim.Methods;

/// <summary>What a solved binary column is built of.</summary>
internal sealed class BinaryHardware(UnitContext unit, ColumnBalance balance, Staircase staircase)
{
    private readonly BinarySetup setup = balance.Setup;

    public ColumnHydraulics Rate(IReadOnlyList<ColumnInternals> internals, Either<double, EfficiencyCorrelation>? efficiency)
    {
        var given = efficiency is { IsFirst: false, Second: EfficiencyCorrelation.Predicted }
            ? (double?)null
            : BinaryReport.Efficiency(efficiency, unit, balance.Products, staircase) ?? 1;
        return new(internals, Trays(), new(setup.Curve.Light, setup.Curve.Heavy) { OverallEfficiency = given });
    }

    public void Declare(BinaryColumnResults results, ColumnFeed[] feeds, ColumnHydraulics? hydraulics)
    {
        if (balance.IsTotalReflux)
        {
            unit.AddEquipment(new UnsizedItem("shell", "at total reflux its flows are unknown"));
            return;
        }

        var height = hydraulics?.AddEquipment(unit) ?? ColumnEquipment.AddTower(unit, Trays(), RealTrays(results));
        var (products, distillate) = (balance.Products, unit.Outlets[0]);
        if (setup.Condenser != CondenserKind.None)
        {
            var isTotal = setup.Condenser == CondenserKind.Total;
            var condensate = new MaterialStream((balance.Reflux + (isTotal ? 1 : 0)) * distillate.Flow, distillate.State.Liquid);
            var topTray = staircase.Stages[isTotal ? 0 : Math.Min(1, staircase.Stages.Count - 1)];
            ColumnEquipment.AddCondenser(unit, results.CondenserDuty, topTray.Vapor.State.Temperature, condensate, height);
        }

        if (setup.Reboiler is ReboilerKind.Partial or ReboilerKind.Total)
            ColumnEquipment.AddReboiler(unit, results.ReboilerDuty, products.Bottom.State);
        if (setup.Steam is { } steam)
            unit.AddEquipment(new SteamItem("steam", products.Steam, steam.State.Temperature));
        ColumnEquipment.AddFeedHeaters(unit, feeds);
    }

    /// <summary>The loads of the trays. What a design does not need of its last step is taken off the last tray.</summary>
    private List<StageFlows> Trays()
    {
        var first = setup.Condenser == CondenserKind.Partial ? 1 : 0;
        var count = staircase.Stages.Count - first - (setup.Reboiler == ReboilerKind.Partial ? 1 : 0);
        var spare = staircase.Stages.Count - staircase.Fractional!.Value;
        return [.. Enumerable.Range(first, Math.Max(0, count)).Select(Flows)];

        StageFlows Flows(int i)
        {
            var (liquid, vapor) = StageProfile.Flows(balance, staircase, i);
            var share = i == first + count - 1 ? 1 - spare : 1;
            return new(i + 1, new(liquid, staircase.Stages[i].Liquid.State.Liquid), vapor) { Share = share };
        }
    }

    private int RealTrays(BinaryColumnResults results)
    {
        if (results.RealTrays is not null || setup.Murphree is not null)
            return results.RealTrays ?? results.Trays;
        var (top, curve) = (staircase.Stages[0].Liquid.State, setup.Curve);
        var efficiency = TrayEfficiency.Usual(unit, top, balance.Products.Bottom.State, curve.Light, curve.Heavy);
        return TrayEfficiency.RealTrays(results.StagesFractional - (results.Stages - results.Trays), efficiency);
    }
}
