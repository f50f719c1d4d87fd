namespace ProcessSim.Sdk;

/// <summary>The settings of a property model. Mark the class with <see cref="PluginAttribute"/>.</summary>
public abstract class PropertyPackage
{
    /// <summary>The key <c>liquids</c> of every package, which the engine applies. A package's own key of that name hides it.</summary>
    [Setting("The most liquids that may form. With 1, a liquid that would split is kept whole.", Key = "liquids", Min = 1, Max = 2)]
    public int MaxLiquids { get; init; } = 2;

    /// <summary>Builds the model for a flowsheet's components.</summary>
    /// <param name="components">The components, in the order of every composition.</param>
    /// <param name="findings">Takes errors and warnings about the input.</param>
    /// <returns>The model, or null after an error was reported.</returns>
    public abstract PropertyModel? Create(IReadOnlyList<Component> components, Findings findings);
}
