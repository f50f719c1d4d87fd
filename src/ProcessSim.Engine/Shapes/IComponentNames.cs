namespace ProcessSim.Engine;

/// <summary>The components that settings may name.</summary>
internal interface IComponentNames
{
    IReadOnlyList<Component> All { get; }

    Component? Find(string name);

    /// <exception cref="SimulationException">There is none of that name.</exception>
    Component Get(string name);
}
