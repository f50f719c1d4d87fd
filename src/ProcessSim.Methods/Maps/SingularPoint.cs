namespace ProcessSim.Methods;

/// <summary>What the residue curves, which run toward higher temperatures, do at a point that boils unchanged.</summary>
public enum NodeKind
{
    /// <summary>They all start here: it boils below everything around it, and can be a distillate.</summary>
    UnstableNode,

    /// <summary>Some come and some go.</summary>
    Saddle,

    /// <summary>They all end here: it boils above everything around it, and can be a bottoms product.</summary>
    StableNode,
}

/// <summary>A pure component or an azeotrope.</summary>
/// <param name="State">Its bubble point. The vapor has the composition of all the liquid, which may be two liquids.</param>
/// <param name="Kind">Its kind among all the components of the map.</param>
public sealed record SingularPoint(EquilibriumState State, NodeKind Kind)
{
    /// <summary>The components that it holds.</summary>
    public IReadOnlyList<Component> Components => [.. State.Model.Components.Where(component => State.X[component.Index] > 0)];
}
