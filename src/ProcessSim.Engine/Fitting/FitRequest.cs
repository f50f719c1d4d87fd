using System.Globalization;
using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>A pair that says <c>fit</c>, as it was written.</summary>
/// <param name="List">The list that it is in.</param>
/// <param name="Position">Its place there, from 0.</param>
/// <param name="Node">The pair.</param>
/// <param name="Address">That of its <c>fit</c> within the package, for errors to point at.</param>
internal sealed record FitRequest(PairList List, int Position, MapNode Node, string Address)
{
    /// <summary>The numbers that the user left to the fit.</summary>
    public List<Setting> Free => [.. List.Parameters.Where(setting => Node.Find(setting.Key) is null)];

    /// <summary>Takes each <c>fit</c> out of a package's settings, so that the rest can be read as the plugin declares it.</summary>
    public static (Node Body, List<FitRequest> Requests) Extract(Node body, ObjectShape package)
    {
        List<FitRequest> requests = [];
        foreach (var list in PairList.In(package))
        {
            if (body is not MapNode map || map.Find(list.Setting.Key) is not { } entry)
                continue;
            var (items, before) = ((entry.Value as ListNode)?.Items.ToArray() ?? [entry.Value], requests.Count);
            for (var i = 0; i < items.Length; i++)
            {
                if (items[i] is not MapNode pair || pair.Find(PairList.FitKey) is null)
                    continue;
                requests.Add(new(list, i, pair, $"{list.Setting.Key}{(entry.Value is ListNode ? $".{i + 1}" : "")}.{PairList.FitKey}"));
                items[i] = requests[^1].WithoutFit();
            }

            var stripped = entry with { Value = new ListNode(entry.Value.Source, entry.Value.Start, entry.Value.End, items) };
            if (requests.Count > before)
                body = map.With([.. map.Entries.Select(other => other == entry ? stripped : other)]);
        }

        return (body, requests);
    }

    /// <summary>The measurements, or null after an error. They are one mapping or a list of them, and a path stands for its file.</summary>
    public List<FitTable>? ReadData(Binder binder, Component first, Component second)
    {
        var (node, errors) = (Node[PairList.FitKey]!, binder.Diagnostics.ErrorCount);
        var items = (node as ListNode)?.Items ?? [node];
        List<FitTable> tables = [];
        foreach (var (i, written) in items.Index())
        {
            var item = written is ScalarNode { IsEmpty: false } path ? Mapping(path) : written;
            if (binder.Read<FitSettings>(item) is not { } settings)
                continue;
            var address = node is ListNode ? $"{Address}.{i + 1}" : Address;
            var pair = $"{first} and {second}{(items.Count > 1 ? $" ({i + 1})" : "")}";
            foreach (var (name, table) in binder.Try(item, () => Tables(settings, (MapNode)item, pair)) ?? [])
                tables.Add(new FitTable(name, address, table.About(first, second), settings.Temperature, settings.Pressure));
        }

        if (tables.Count == 0 && binder.Diagnostics.ErrorCount == errors)
            binder.Error(ErrorCode.Specification, "there is nothing to fit", "Give a file, a table or an azeotrope.", node);
        return binder.Diagnostics.ErrorCount == errors ? tables : null;
    }

    private static MapNode Mapping(ScalarNode text)
    {
        var key = new ScalarNode(text.Source, text.Start, text.End, text.Text.Contains('\n') ? "table" : "file");
        return new MapNode(text.Source, text.Start, text.End, [new(key, text)]);
    }

    private static List<(string Name, InputTable Table)> Tables(FitSettings settings, MapNode node, string pair)
    {
        List<(string, InputTable)> tables = [];
        var paths = (node["file"] as ListNode)?.Items ?? [node["file"]!];
        tables.AddRange((settings.File ?? []).Select((table, i) => (((ScalarNode)paths[i]).Text, table)));
        if (settings.Table is { } inline)
            tables.Add(($"the table of {pair}", inline));
        if (settings.Azeotrope is { } x)
        {
            if (settings.Temperature is null && settings.Pressure is null)
                throw new SimulationException(ErrorCode.Specification, "the azeotrope has no conditions",
                    "Give its pressure and temperature.");
            var text = string.Create(CultureInfo.InvariantCulture, $"x;y\n{x:F9};{x:F9}");
            var grid = Grid.FromText("the azeotrope", text, _ => node.Location);
            tables.Add(($"the azeotrope of {pair}", new UserTable(grid, new TableSubject(null, null, _ => null))));
        }

        return tables;
    }

    /// <summary>A number that the plugin requires gets a stand-in, which the fit replaces.</summary>
    private MapNode WithoutFit()
    {
        MapEntry StandIn(Setting setting)
        {
            var shape = (NumberShape)setting.Shape;
            var value = shape.Allows(0) ? 0 : shape.Allows(1) ? 1 : double.IsFinite(shape.High - shape.Low) ? (shape.Low + shape.High) / 2
                : double.IsFinite(shape.Low) ? shape.Low + 1 : shape.High - 1;
            return new(new(Node.Source, Node.Start, Node.End, setting.Key),
                new ScalarNode(Node.Source, Node.Start, Node.End, shape.Dimension.Format(value)));
        }

        return Node.With([.. Node.Entries.Where(entry => !entry.Is(PairList.FitKey)), .. Free.Where(s => s.IsRequired).Select(StandIn)]);
    }
}
