namespace ProcessSim.Engine;

/// <summary>Applies ADDRESS=VALUE to a flowsheet's nodes, so that a value set from outside is read like any other.</summary>
internal static class Overrides
{
    private static readonly string[] Sections = ["feeds", "units"];

    public static MapNode Apply(MapNode root, string assignment, DiagnosticList diagnostics)
    {
        var source = new SourceText("--set", assignment) { IsOverride = true };
        var equals = Math.Max(source.Text.IndexOf('='), 0);
        var address = new ScalarNode(source, 0, equals, source.Text[..equals]);
        var path = address.Text.Split('.', StringSplitOptions.TrimEntries);
        if (path.Length is < 2 or > Limits.Nesting || path.Contains(""))
        {
            diagnostics.Error(ErrorCode.Syntax, "", $"{Wording.Quote(source.Text)} is not of the form NAME.key=VALUE",
                "Write, for example, --set \"drum.temperature=380 K\".", new ScalarNode(source, 0, source.Text.Length, ""));
            return root;
        }

        if (ReadValue(source, equals + 1, diagnostics) is not { } value)
            return root;
        var section = Array.Find(Sections, name => root[name] is MapNode map && map.Find(path[0]) is not null);
        if (section is null
            && path[0].ToUpperInvariant() is not ("PROPERTIES" or "VALUES" or "COSTS" or "RECYCLES" or "SWEEP" or "OPTIMIZE" or "REPORT"))
        {
            var names = Sections.SelectMany(name => (root[name] as MapNode)?.Entries ?? []).Select(entry => entry.Key.Text);
            diagnostics.Error(ErrorCode.UnknownName, "", $"there is no feed or unit named {Wording.Quote(path[0])}",
                Wording.Choices(path[0], [.. names, "properties"], "names"), address);
            return root;
        }

        // A misspelt name would be a new value that nothing reads.
        List<string> values = [.. ((root["values"] as MapNode)?.Entries ?? []).Select(entry => entry.Key.Text)];
        if (section is null && path[0].ToUpperInvariant() is "VALUES" && !values.Contains(path[1], StringComparer.OrdinalIgnoreCase))
        {
            diagnostics.Error(ErrorCode.UnknownName, "", $"there is no value named {Wording.Quote(path[1])}",
                Wording.Choices(path[1], values, "values"), address);
            return root;
        }

        return (MapNode)Set(root, section is null ? path : [section, .. path], address, value);
    }

    /// <summary>Only a value in brackets or quotes is YAML, so that '#' and ':' in a plain one need no care.</summary>
    private static Node? ReadValue(SourceText source, int start, DiagnosticList diagnostics)
    {
        var text = source.Text[start..].Trim();
        return text is ['[' or '{' or '"' or '\'', ..]
            ? YamlReader.Read(source, diagnostics, start)
            : new ScalarNode(source, start, source.Text.Length, text);
    }

    /// <summary>A copy of the node with the value at the path. An empty value removes the key.</summary>
    private static Node Set(Node? node, string[] path, ScalarNode address, Node value)
    {
        if (path.Length == 0)
            return value;
        if (node is ListNode list && int.TryParse(path[0], out var position) && position >= 1 && position <= list.Items.Count)
        {
            return new ListNode(list.Source, list.Start, list.End,
                [.. list.Items.Select((item, i) => i + 1 == position ? Set(item, path[1..], address, value) : item)]);
        }

        var map = node as MapNode ?? new MapNode(address.Source, address.Start, address.End, []);

        // A component's name may hold dots.
        var found = map.Find(string.Join('.', path));
        var rest = found is null ? path[1..] : [];
        found ??= map.Find(path[0]);
        if (rest.Length == 0 && value.IsEmpty && found is not null)
            return map.With([.. map.Entries.Where(entry => entry != found)]);
        var key = found?.Key ?? new ScalarNode(address.Source, address.Start, address.End, path[0]);
        var changed = new MapEntry(key, Set(found?.Value, rest, address, value));
        return map.With(found is null ? [.. map.Entries, changed] : [.. map.Entries.Select(e => e == found ? changed : e)]);
    }
}
