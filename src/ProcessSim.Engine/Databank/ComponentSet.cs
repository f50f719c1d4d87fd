namespace ProcessSim.Engine;

/// <summary>A flowsheet's components, found by the flowsheet's spelling or by any other name of theirs.</summary>
internal sealed class ComponentSet(ComponentLibrary library) : IComponentNames
{
    private readonly List<Component> components = [];
    private readonly List<Node> places = [];
    private readonly List<Diagnostic> warnings = [];

    public IReadOnlyList<Component> All => components;

    public IReadOnlyList<Diagnostic> Warnings => warnings;

    public ComponentLibrary Library { get; } = library;

    public void Add(Component component, Node place)
    {
        components.Add(component with { Index = components.Count });
        places.Add(place);
        Library.AddWarnings(component, warnings);
    }

    public Component? Find(string name)
    {
        foreach (var component in components)
        {
            if (component.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                return component;
        }

        return BuiltInDatabank.Find(name) is { } entry ? components.Find(component => component.DatabankName == entry.Name) : null;
    }

    /// <exception cref="SimulationException">There is none of that name.</exception>
    public Component Get(string name) => Find(name) ?? throw new SimulationException(ErrorCode.UnknownName,
        $"{Wording.Quote(name)} is not among the flowsheet's components",
        Wording.Choices(name, [.. components.Select(component => component.Name)], "components"));

    /// <summary>The error for a property that a package needs. For a bare name that no databank has, the name is the fault.</summary>
    public Diagnostic Lacks(Component component, string property, string keys)
    {
        var (name, place) = (Wording.Quote(component.Name), places[component.Index]);
        var error = place is ScalarNode && Library.Find(component.Name) is null
            ? new SimulationException(ErrorCode.UnknownName, $"the component {name} is not in the databank",
                Wording.DidYouMean(component.Name, Library.Names)
                ?? "Search with 'processsim components WORD', or define it: {name: ..., formula: ..., groups: ..., boiling_point: ...}.")
            : new SimulationException(ErrorCode.MissingData, $"the component {name} has no {property}",
                $"Write it as a mapping with its name and {keys}.");
        return error.ToDiagnostic("components", place.Location);
    }
}
