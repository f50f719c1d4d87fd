using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>Puts one exchanger in place of a cooler and a heater. Utilities make up whatever one duty exceeds the other by.</summary>
internal static class HeatLinks
{
    /// <summary>Duties that a formula or an adjustment has made equal differ by less than this share.</summary>
    private const double Equal = 1e-4;

    /// <summary>Changes the units' equipment in place. Null after an error.</summary>
    public static List<HeatLinkResult>? Join(Plant plant, List<EquipmentItem>[] equipment, DiagnosticList diagnostics)
    {
        List<HeatLinkResult> results = [];
        foreach (var link in plant.HeatLinks)
        {
            var findings = new SiteFindings(link.Site, plant.Plan.Scope);
            var hot = Find(plant, equipment, link.From, "from", findings);
            var cold = Find(plant, equipment, link.To, "to", findings);
            if (hot is not null && cold is not null)
                results.Add(Pass(plant, link, hot, cold, equipment, findings));
            diagnostics.AddErrors(findings.Errors);
            diagnostics.AddWarnings(findings.Warnings);
        }

        // What a link has used up is no longer built.
        if (results.Count > 0)
            Array.ForEach(equipment, items => items.RemoveAll(item => item is HeaterItem { Duty: 0 }));
        return results.Count == plant.HeatLinks.Count ? results : null;
    }

    private static HeatLinkResult Pass(
        Plant plant, HeatLink link, HeaterItem hot, HeaterItem cold, List<EquipmentItem>[] equipment, Findings findings)
    {
        var (from, to) = (plant.Units[link.From.Unit].Name, plant.Units[link.To.Unit].Name);
        var (hotEnd, coldEnd) = (hot.InletTemperature - cold.OutletTemperature, hot.OutletTemperature - cold.InletTemperature);
        var (duty, approach) = (Math.Min(-hot.Duty, cold.Duty), Math.Min(hotEnd, coldEnd));
        if (duty <= 0 || approach <= 0)
        {
            var (giver, taker) = ($"{from}.{hot.Name}", $"{to}.{cold.Name}");
            var cause = hot.Duty >= 0 ? $"{giver} has no heat to give"
                : cold.Duty <= 0 ? $"{taker} has no need of heat"
                : $"the temperatures cross by {Dimension.TemperatureDifference.Format(-approach)}: {giver} is at {Range(hot)} and "
                    + $"{taker} at {Range(cold)}";
            findings.Warn(WarningCode.OutOfRange, $"a heat link passes nothing, because {cause}; both are left to utilities");
            return new(from, to, 0, approach);
        }

        Reduce(equipment[link.From.Unit], hot, duty);
        Reduce(equipment[link.To.Unit], cold, duty);
        var area = ExchangerSizing.Area(duty / ExchangerSizing.LogMean(hotEnd, coldEnd), hot.Service, cold.Service);
        equipment[link.To.Unit].Add(new ExchangerItem($"{cold.Name}_on_{from}", duty, area, Math.Max(hot.Pressure, cold.Pressure)));
        return new(from, to, duty, approach);
    }

    private static void Reduce(List<EquipmentItem> items, HeaterItem item, double passed)
    {
        var left = Math.Abs(item.Duty) - passed;
        items[items.IndexOf(item)] = item with { Duty = left < Equal * passed ? 0 : Math.CopySign(left, item.Duty) };
    }

    private static string Range(HeaterItem item) => Math.Abs(item.InletTemperature - item.OutletTemperature) < 0.01
        ? Dimension.Temperature.Format(item.InletTemperature)
        : $"{Dimension.Temperature.Format(item.InletTemperature)} to {Dimension.Temperature.Format(item.OutletTemperature)}";

    private static HeaterItem? Find(Plant plant, List<EquipmentItem>[] equipment, EquipmentName name, string key, Findings findings)
    {
        var (unit, heaters) = (plant.Units[name.Unit].Name, equipment[name.Unit].OfType<HeaterItem>().ToList());
        var matches = heaters.FindAll(heater => name.Item is null
            ? heaters.Count == 1 || heater.Duty < 0 == (key == "from")
            : heater.Name.Equals(name.Item, StringComparison.OrdinalIgnoreCase));
        if (matches is [var only])
            return only;

        var wanted = name.Item is null ? "single heater or cooler to link" : $"heater or cooler named {Wording.Quote(name.Item)}";
        var hint = heaters.Count > 0 ? $"Name one of {Wording.List(heaters.Select(heater => $"{unit}.{heater.Name}"))}."
            : "A link needs a unit with a duty, and a property package with temperatures and enthalpies.";
        findings.Error(ErrorCode.UnknownName, $"{Wording.Quote(unit)} has no {wanted}", hint, key);
        return null;
    }
}
