namespace ProcessSim.Engine;

/// <summary>Where components are looked up: the user's databanks in their order, then the built-in one.</summary>
internal sealed class ComponentLibrary
{
    private readonly Dictionary<string, Func<Component>> own = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> files = [];
    private readonly List<Remark> warnings = [];

    public IReadOnlyList<string> Files => files;

    public IEnumerable<string> Names => own.Keys.Concat(BuiltInDatabank.Names);

    /// <exception cref="SimulationException">A user's databank has it, but its data cannot be read.</exception>
    public Component? Find(string name)
    {
        var builtIn = BuiltInDatabank.Find(name);
        var users = own.GetValueOrDefault(name) ?? (builtIn is null ? null : own.GetValueOrDefault(builtIn.Cas));
        return users?.Invoke() ?? builtIn?.ToComponent();
    }

    /// <summary>What was said when a component was defined. A databank's other compounds are of no concern to the flowsheet.</summary>
    public void AddWarnings(Component component, List<Diagnostic> list)
    {
        foreach (var (name, cas, warning) in warnings)
        {
            if (name.Equals(component.Name, StringComparison.OrdinalIgnoreCase) || (cas is not null && cas == component.Cas))
                list.Add(warning);
        }
    }

    /// <summary>Reads a name, or a mapping that overrides or defines a component. Null after an error.</summary>
    public Component? Read(Node node, Binder binder)
    {
        var settings = node is ScalarNode { IsEmpty: false } scalar ? new ComponentSettings { Name = scalar.Text }
            : node is MapNode ? binder.Read<ComponentSettings>(node)
            : binder.Try<ComponentSettings>(
                node, () => throw Quantity.Bad($"expected a component, but found {node.Shown}", "Write its name."));
        if (settings is null)
            return null;
        try
        {
            var name = settings.Name.Trim();
            if (name.Length is 0 or > Limits.NameLength)
                throw Quantity.Bad($"a component's name has 1 to {Limits.NameLength} characters", "Rename it.");
            var known = Find(name) is { } found ? found with { Name = name } : null;
            if (node is ScalarNode)
                return known ?? new Component { Name = name };

            var overrides = new ComponentOverrides(
                settings, (code, message) => warnings.Add(new(name, settings.Cas, new Diagnostic(code.Text(), "components", message))));
            var component = known is null ? overrides.Define(name)
                : overrides.ApplyTo(own.ContainsKey(name) || BuiltInDatabank.IsCommon(name) ? known : overrides.WithoutWhatFollows(known));
            return settings.Data is { } data ? component with { Data = new UserData(name, data, component.Data) } : component;
        }
        catch (SimulationException error)
        {
            binder.Diagnostics.Add(error, binder.Where, new Site(binder.Where, node, node).Locate(error.Setting));
            return null;
        }
    }

    /// <summary>Adds a ChemSep XML databank or a YAML list of components, told apart by content.</summary>
    public void AddFile(string name, Binder binder)
    {
        files.Add(name);
        var bytes = binder.Files.Read(name, Limits.DataBytes);
        if (TextDecoder.Decode(bytes.AsSpan(0, Math.Min(bytes.Length, 400))).TrimStart().StartsWith('<'))
        {
            foreach (var compound in ChemSepFile.Read(bytes, name))
                Add(compound.Name, compound.Cas, compound.ToComponent);
            return;
        }

        if (bytes.Length > Limits.TextBytes)
            throw Limits.Passed($"the size of {Wording.Quote(name)}", Limits.Mebibytes(Limits.TextBytes));
        if (YamlReader.Read(binder.Files.ReadText(name), binder.Diagnostics) is not { } root)
            return;
        var list = ((root as MapNode)?["components"] ?? root) as ListNode
            ?? throw Quantity.Bad($"{Wording.Quote(name)} is not a databank", "Name a ChemSep XML file or a YAML list of components.");
        foreach (var component in list.Items.Select(item => Read(item, binder)).OfType<Component>())
            Add(component.Name, component.Cas, () => component);
    }

    private void Add(string name, string? cas, Func<Component> component)
    {
        own.TryAdd(name, component);
        if (cas is not null)
            own.TryAdd(cas, component);
    }

    private sealed record Remark(string Name, string? Cas, Diagnostic Warning);
}
