using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>Collects the equipment that the units of a solution have declared, joins the heat links, and has each item priced.</summary>
internal static class Inventory
{
    /// <summary>Null while a unit is unsolved, or if the cost model refuses. Only a finished solution keeps its list.</summary>
    public static EquipmentList? Equipment(this Solution solution) =>
        solution.FinalEquipment ?? (Array.TrueForAll(solution.Units, unit => unit.IsSolved) ? Take(solution, new DiagnosticList()) : null);

    /// <summary>The list of a solution whose units are all solved; null after an error.</summary>
    public static EquipmentList? Take(Solution solution, DiagnosticList diagnostics)
    {
        var plant = solution.Plant;
        var declared = Array.ConvertAll(solution.Units, Declared);
        var links = HeatLinks.Join(plant, declared, diagnostics);
        if (links is null)
            return null;
        var items = plant.Plan.Blocks.SelectMany(block => block.Units)
            .SelectMany(unit => declared[unit].Select(item => (Unit: plant.Units[unit].Name, Item: item)));
        if (plant.Economics is not { } economics)
            return new([.. items.Select(each => new EquipmentResult(each.Unit, each.Item, Unpriced(each.Item)))], links);

        var findings = new SiteFindings(economics.Site, plant.Plan.Scope);
        try
        {
            List<EquipmentResult> priced = [.. items.Select(each => Priced(economics, each.Unit, each.Item))];
            Review(plant, solution, priced, findings);
            diagnostics.AddWarnings(findings.Warnings);
            return new(priced, links);
        }
        catch (Exception error) when (PluginFaults.IsFault(error))
        {
            findings.Report(error, economics.Type.Name);
            diagnostics.AddErrors(findings.Errors);
            return null;
        }
    }

    /// <summary>What the estimate leaves out: units that declare nothing, and items without a price, each with the reason.</summary>
    public static List<(string Name, string Reason)> NotCosted(Solution solution, IEnumerable<EquipmentResult> items) =>
    [
        .. solution.Plant.Units.Where((_, i) => solution.Units[i].Equipment is null)
            .Select(unit => (unit.Name, "it declares no equipment")),
        .. items.Where(each => each.Cost.Capital is null)
            .Select(each => ($"{each.Unit}.{each.Item.Name}", each.Cost.Remark ?? "the cost model has no price for it")),
    ];

    private static List<EquipmentItem> Declared(UnitOutcome unit) => [.. unit.Equipment ?? []];

    private static EquipmentCost Unpriced(EquipmentItem item)
    {
        var choice = UtilityChoice.For(item, Utility.Standard);
        return new(null) { Utility = choice?.Utility.Use(choice.Duty), Area = choice?.Area };
    }

    private static EquipmentResult Priced(Economics economics, string unit, EquipmentItem item)
    {
        var cost = economics.Model.Price(unit, item);
        var running = cost?.Utility is { } use ? use.Duty * (use.Price + use.Co2) : 0;
        return cost is not null && double.IsFinite((cost.Capital ?? 0) + (cost.Area ?? 0) + running)
            ? new(unit, item, cost)
            : throw new SimulationException(
                ErrorCode.UnitFault,
                $"{economics.Type.Name} gives {unit}.{item.Name} a cost that is not a finite number",
                PluginFaults.TellTheAuthor);
    }

    private static void Review(Plant plant, Solution solution, List<EquipmentResult> items, Findings findings)
    {
        const double Noticeable = 0.25;
        if (NotCosted(solution, items) is [_, ..] missing)
            findings.Warn(WarningCode.OutOfRange, $"the costs leave out {Wording.List(missing.Select(each => each.Name))}");

        var stretched = items.FindAll(each => each.Cost.IsExtrapolated);
        if (stretched.Sum(each => each.Cost.Capital) > Noticeable * items.Sum(each => each.Cost.Capital))
        {
            findings.Warn(
                WarningCode.OutOfRange,
                $"much of the capital lies outside the correlations of {plant.Economics!.Type.Name}: "
                + Wording.List(stretched.OrderByDescending(each => each.Cost.Capital).Select(each => $"{each.Unit}.{each.Item.Name}")));
        }
    }
}
