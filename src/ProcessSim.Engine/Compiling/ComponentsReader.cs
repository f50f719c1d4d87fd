namespace ProcessSim.Engine;

/// <summary>Reads the <c>databanks</c> and <c>components</c> sections.</summary>
internal static class ComponentsReader
{
    /// <summary>Adds the components to the set, those with errors by their name alone.</summary>
    /// <returns>Whether there was no error.</returns>
    public static bool Read(MapEntry section, IReadOnlyList<Node> databanks, ComponentSet set, Binder binder)
    {
        var errors = binder.Diagnostics.ErrorCount;
        foreach (var node in databanks.Where(node => !node.IsEmpty))
            AddDatabank(node, set.Library, binder with { Where = "databanks" });

        var nodes = section.Value is ListNode list ? list.Items : section.Value.IsEmpty ? [] : [section.Value];
        if (nodes.Count == 0)
            binder.Error(ErrorCode.Specification, "the flowsheet has no components", "List them, as in [benzene, toluene].", section.Key);
        else if (nodes.Count > Limits.Components)
            binder.Diagnostics.Add(Limits.Passed("the number of components", $"{Limits.Components}"), binder.Where, section.Key.Location);
        else if (section.Value is ScalarNode { Text: var text } && text.Contains(", ", StringComparison.Ordinal))
            binder.Error(ErrorCode.BadValue, "a list of components needs brackets", $"Write [{Wording.Cut(text)}].", section.Value);
        else
            AddComponents(nodes, set, binder);
        return binder.Diagnostics.ErrorCount == errors && set.All.Count > 0;
    }

    private static void AddDatabank(Node node, ComponentLibrary library, Binder binder) => binder.Try(node, () =>
    {
        var name = (node as ScalarNode)?.Text
            ?? throw Quantity.Bad($"expected the path of a databank, but found {node.Shown}", "Write the file's path.");
        library.AddFile(name, binder);
        return name;
    });

    private static void AddComponents(IReadOnlyList<Node> nodes, ComponentSet set, Binder binder)
    {
        foreach (var node in nodes)
        {
            var component = set.Library.Read(node, binder)
                ?? ((node as MapNode)?["name"] is ScalarNode name ? new Component { Name = name.Text } : null);
            if (component is null)
                continue;
            if (set.Find(component.Name) is { } earlier)
            {
                var spelling = earlier.Name.Equals(component.Name, StringComparison.OrdinalIgnoreCase)
                    ? ""
                    : $" as {Wording.Quote(earlier.Name)}";
                binder.Error(ErrorCode.Specification,
                    $"the component {Wording.Quote(component.Name)} is already listed{spelling}", "Keep one.", node);
            }
            else
            {
                set.Add(component, node);
            }
        }
    }
}
