namespace ProcessSim.Engine;

/// <summary>An entry of the <c>heat_links</c> section.</summary>
internal sealed class HeatLinkSettings
{
    [Setting("What gives the heat: a unit with one cooler, or UNIT.ITEM such as column.condenser.")]
    public required string From { get; init; }

    [Setting("What takes it: a unit with one heater, or UNIT.ITEM such as column.reboiler.")]
    public required string To { get; init; }
}

/// <summary>Reads the <c>heat_links</c> section. Which items a unit has is known only once it is solved.</summary>
internal static class HeatLinkReader
{
    public static List<HeatLink> Read(Node? section, Names names, Binder binder)
    {
        List<HeatLink> links = [];
        IReadOnlyList<Node> entries = section switch
        {
            null or { IsEmpty: true } => [],
            ListNode list => list.Items,
            _ => [section],
        };
        foreach (var entry in entries)
        {
            if (binder.Read<HeatLinkSettings>(entry) is not { } settings)
                continue;
            var map = (MapNode)entry;
            var from = binder.Try(map["from"]!, () => Resolve(settings.From, names));
            var to = binder.Try(map["to"]!, () => Resolve(settings.To, names));
            if (from is not null && to is not null)
                links.Add(new(new Site(binder.Where, map.Entries[0].Key, map), from, to));
        }

        return links;
    }

    private static EquipmentName Resolve(string text, Names names)
    {
        var parts = text.Split('.', 2, StringSplitOptions.TrimEntries);
        return names.Units.TryGetValue(parts[0], out var unit)
            ? new(unit, parts.ElementAtOrDefault(1))
            : throw new SimulationException(
                ErrorCode.UnknownName,
                $"there is no unit named {Wording.Quote(parts[0])}",
                Wording.Choices(parts[0], names.Units.Keys, "units"));
    }
}
