namespace ProcessSim.Sdk;

/// <summary>What the user wrote under a component's <c>data</c>, for plugins. Keys ignore letter case. Immutable.</summary>
public abstract class ComponentData
{
    /// <summary>For the engine.</summary>
    protected ComponentData()
    {
    }

    /// <summary>The data of a component that has none.</summary>
    public static ComponentData None { get; } = new Empty();

    /// <summary>A value in SI, or null if the key is not there.</summary>
    /// <exception cref="SimulationException">It is no value of that dimension. The error points at its line.</exception>
    public abstract double? Number(string key, Dimension dimension = Dimension.None);

    /// <summary>A list of values in SI, such as a correlation's constants; otherwise as <see cref="Number"/>.</summary>
    public abstract IReadOnlyList<double>? Numbers(string key, Dimension dimension = Dimension.None);

    /// <summary>A value as it was written, or null if the key is not there.</summary>
    /// <exception cref="SimulationException">It is a list or a mapping.</exception>
    public abstract string? Text(string key);

    private sealed class Empty : ComponentData
    {
        public override double? Number(string key, Dimension dimension = Dimension.None) => null;

        public override IReadOnlyList<double>? Numbers(string key, Dimension dimension = Dimension.None) => null;

        public override string? Text(string key) => null;
    }
}
