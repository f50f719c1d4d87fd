namespace ProcessSim.Sdk;

/// <summary>
/// Declares a <c>{ get; init; }</c> property as a flowsheet key, spelt in snake case. Reading, range checks, addresses,
/// <c>describe</c> and the JSON Schema all follow from it. A C# <c>required</c> property must be given; any other
/// keeps its initial value when left out.
/// </summary>
/// <remarks>
/// The property is a <see cref="double"/> (in SI), <see cref="int"/>, <see cref="bool"/>, <see cref="string"/>, enum,
/// <see cref="FlowRate"/>, <see cref="Measurement"/>, <see cref="Component"/>, <see cref="InputTable"/>, <see cref="InputFile"/>,
/// <see cref="Either{TFirst, TSecond}"/>, a class with settings of its own, an <see cref="IReadOnlyList{T}"/> of these
/// (a lone value is a list of one), or an <see cref="IReadOnlyDictionary{TKey, TValue}"/> of these, in the user's order,
/// keyed by <see cref="string"/>, <see cref="int"/> or <see cref="Component"/>. Dimension and range apply to every number
/// inside. Dimensions bring their physical range: a fraction lies in [0, 1], a temperature or pressure above zero.
/// Where <c>KEY</c> has a sibling <c>KEY_change</c>, a value such as +5 K for the first is an error that names the second.
/// </remarks>
/// <param name="description">What the setting means, as a sentence.</param>
/// <param name="dimension">What its numbers measure.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class SettingAttribute(string description, Dimension dimension = Dimension.None) : Attribute
{
    private Dimension? derived;

    /// <summary>What the setting means.</summary>
    public string Description { get; } = description;

    /// <summary>What its numbers measure.</summary>
    public Dimension Dimension => Unit is null ? dimension : derived ??= Dimensions.Of(Unit);

    /// <summary>In place of a named dimension: a unit of any other, as for <see cref="Dimensions.Of(string)"/>.</summary>
    public string? Unit { get; set; }

    /// <summary>The key, where it is not the property's name in snake case.</summary>
    public string? Key { get; set; }

    /// <summary>The lowest value allowed, in SI.</summary>
    public double Min { get; set; } = double.NegativeInfinity;

    /// <summary>The highest value allowed, in SI.</summary>
    public double Max { get; set; } = double.PositiveInfinity;

    /// <summary>Values must be greater than this, in SI.</summary>
    public double Above { get; set; } = double.NegativeInfinity;

    /// <summary>Values must be less than this, in SI.</summary>
    public double Below { get; set; } = double.PositiveInfinity;

    /// <summary>For an <see cref="InputTable"/>: the value names a CSV or workbook file instead of holding the text.</summary>
    public bool FromFile { get; set; }
}
