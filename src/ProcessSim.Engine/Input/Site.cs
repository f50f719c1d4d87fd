namespace ProcessSim.Engine;

/// <summary>A feed, unit or package as it stands in the file, which is what its errors point at.</summary>
/// <param name="Name">Its name, the "where" of a diagnostic.</param>
/// <param name="Key">The node that names it.</param>
/// <param name="Body">Its settings.</param>
internal sealed record Site(string Name, Node Key, Node Body)
{
    public Site(MapEntry entry)
        : this(entry.Key.Text, entry.Key, entry.Value)
    {
    }

    /// <summary>The place of a setting such as <c>side_draws.heavy.flow</c>, or of as much of it as was written.</summary>
    public SourceLocation Locate(string? setting)
    {
        var (best, node) = (Key, Body);
        foreach (var step in setting?.Split('.') ?? [])
        {
            if (node is ListNode list && int.TryParse(step, out var position) && position >= 1 && position <= list.Items.Count)
                best = node = list.Items[position - 1];
            else if (node is MapNode map && (map.Find(step) ?? map.Find(Wording.SnakeCase(step))) is { } entry)
                (best, node) = (IsOnOneLine(entry.Value) ? entry.Value : entry.Key, entry.Value);
            else
                break;
        }

        return best.Location;
    }

    private static bool IsOnOneLine(Node node) =>
        node is ScalarNode scalar ? !scalar.IsBlock && !scalar.IsEmpty : node.Source.Text[node.Start] is '{' or '[';
}
