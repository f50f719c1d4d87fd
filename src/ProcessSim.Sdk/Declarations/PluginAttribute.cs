namespace ProcessSim.Sdk;

/// <summary>Marks a public unit operation or property package. A flowsheet's <c>type</c> is the class's name.</summary>
/// <param name="description">One sentence, shown by <c>describe</c> and in editors.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class PluginAttribute(string description) : Attribute
{
    /// <summary>What the type does.</summary>
    public string Description { get; } = description;

    /// <summary>How a flow diagram draws the unit.</summary>
    public UnitSymbol Symbol { get; set; }
}

/// <summary>The shapes that a flow diagram can draw.</summary>
public enum UnitSymbol
{
    /// <summary>A plain box.</summary>
    Box,
    /// <summary>A separator vessel.</summary>
    Drum,
    /// <summary>A tower with trays.</summary>
    Column,
    /// <summary>Streams joining.</summary>
    Mixer,
    /// <summary>A stream dividing.</summary>
    Splitter,
    /// <summary>A heater or cooler.</summary>
    Heater,
    /// <summary>A two-stream exchanger.</summary>
    Exchanger,
    /// <summary>A valve.</summary>
    Valve,
    /// <summary>A pump.</summary>
    Pump,
    /// <summary>A compressor.</summary>
    Compressor,
    /// <summary>A reactor.</summary>
    Reactor,
}
