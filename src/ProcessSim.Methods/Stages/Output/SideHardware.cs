namespace ProcessSim.Methods.Stages;

/// <summary>Declares the equipment of a column's pumparounds and side strippers, each item under the name of what it belongs to.</summary>
internal sealed class SideHardware(IColumnSettings settings, UnitContext unit, SteadyState column)
{
    /// <summary>The rise in a pumparound's pump, in Pa, for its exchanger, valve and line.</summary>
    private const double PumpRise = 3e5, PumpEfficiency = 0.65;

    /// <summary>A side stripper's trays have little vapor and a short path, and are usually taken at this efficiency.</summary>
    private const double StripperEfficiency = 0.5;

    private readonly ColumnLayout layout = column.Layout;
    private readonly ColumnState state = column.State;

    public void Declare(RigorousResults results)
    {
        foreach (var transfer in layout.Transfers)
        {
            if (transfer.IsPumparound)
                Pumparound(transfer, results.Pumparounds![transfer.Draw.Name]);
            else if (transfer.FeedsStripper)
                Stripper(transfer, results.SideStrippers![transfer.Draw.Name]);
        }
    }

    /// <summary>Items are named in snake case, and the user's names may not be.</summary>
    private static string Prefix(Transfer transfer) =>
        string.Concat(transfer.Draw.Name.Select(letter => char.IsAsciiLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : '_')) + "_";

    private void Pumparound(Transfer transfer, PumparoundResults results)
    {
        var drawn = column.StreamOf(transfer.Draw);
        if (results.Duty != 0)
        {
            var returned = layout.Flash.AtTP(drawn.Composition, results.ReturnTemperature, drawn.Pressure);
            unit.AddEquipment(HeaterItem.Between($"{Prefix(transfer)}exchanger", results.Duty, drawn.State, returned));
        }

        if (drawn.Flow / drawn.State.Density is > 0 and var volumeFlow)
            unit.AddEquipment(new PumpItem($"{Prefix(transfer)}pump", volumeFlow * PumpRise / PumpEfficiency, drawn.Pressure + PumpRise));
    }

    private void Stripper(Transfer feed, SideStripperResults results)
    {
        var (last, prefix) = (layout.ProductOf(feed).Stage, Prefix(feed));
        StageFlows[] trays =
        [
            .. from j in Enumerable.Range(feed.To, results.Stages)
               where layout.Stages[j].Kind == StageKind.Tray
               select new StageFlows(layout.Stages[j].Number, new(state.Liquid(j).Flow, column.LiquidOn(j)), state.Vapor(j).Flow),
        ];
        var realTrays = TrayEfficiency.RealTrays(trays.Length, StripperEfficiency);
        ColumnEquipment.AddTower(unit, trays, realTrays, settings.TraySpacing, settings.FloodingFraction, prefix);
        var pressure = layout.Stages[last].Pressure;
        if (results.SteamFlow is { } steam)
            unit.AddEquipment(new SteamItem($"{prefix}steam", steam, SideEquipment.SteamAt(layout, pressure).Temperature));
        else
            ColumnEquipment.AddReboiler(unit, results.ReboilerDuty, column.LiquidOn(last), $"{prefix}reboiler");
    }
}
