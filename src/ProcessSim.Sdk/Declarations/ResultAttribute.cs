namespace ProcessSim.Sdk;

/// <summary>Declares a property of a unit's results class as a named value, spelt in snake case.</summary>
/// <remarks>
/// The property is a <see cref="double"/> (in SI), <see cref="int"/>, <see cref="bool"/>, <see cref="string"/> or enum,
/// null where the model cannot know it; an <see cref="IReadOnlyList{T}"/> of numbers (a list of one is reported as a
/// lone value); an <see cref="IReadOnlyDictionary{TKey, TValue}"/> of numbers by <see cref="Component"/> or
/// <see cref="string"/>; or a class with results of its own, or a dictionary of those by <see cref="string"/>. The last three
/// are addressed as <c>key.inner</c> and are left out when null.
/// </remarks>
/// <param name="description">What the value means, as a sentence.</param>
/// <param name="dimension">What it measures.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ResultAttribute(string description, Dimension dimension = Dimension.None) : Attribute
{
    private Dimension? derived;

    /// <summary>What the value means.</summary>
    public string Description { get; } = description;

    /// <summary>What it measures.</summary>
    public Dimension Dimension => Unit is null ? dimension : derived ??= Dimensions.Of(Unit);

    /// <summary>In place of a named dimension: a unit of any other, as for <see cref="Dimensions.Of(string)"/>.</summary>
    public string? Unit { get; set; }

    /// <summary>The key, where it is not the property's name in snake case.</summary>
    public string? Key { get; set; }

    /// <summary>Null means "does not apply here", so the value is left out instead of being reported as unknown.</summary>
    public bool Optional { get; set; }

    /// <summary>For a class of results: its values stand beside the others, without this property's key before them.</summary>
    public bool Inline { get; set; }
}
