namespace ProcessSim.Engine;

/// <summary>What one unit found.</summary>
public sealed record UnitResult
{
    internal UnitResult(string name, string type, string propertyPackage) => (Name, Type, PropertyPackage) = (name, type, propertyPackage);

    /// <summary>Its name in the flowsheet.</summary>
    public string Name { get; }

    /// <summary>Its plugin type.</summary>
    public string Type { get; }

    /// <summary>The type of the property package that it uses.</summary>
    public string PropertyPackage { get; }

    /// <summary>How a diagram draws it.</summary>
    public UnitSymbol Symbol { get; internal init; }

    /// <summary>False if it failed or was never reached. It then has no values or tables, but may have charts that show why.</summary>
    public bool IsSolved { get; internal init; }

    /// <summary>Its named values, in the order that the plugin declares them.</summary>
    public IReadOnlyList<ResultValue> Values { get; internal init; } = [];

    /// <summary>The equipment that it declares, before any heat link. It is there if tables were asked for.</summary>
    public IReadOnlyList<EquipmentItem> Equipment { get; internal init; } = [];

    /// <summary>Its tables, if they were asked for.</summary>
    public IReadOnlyList<Table> Tables { get; internal init; } = [];

    /// <summary>Its charts, if they were asked for.</summary>
    public IReadOnlyList<Chart> Charts { get; internal init; } = [];

    /// <summary>The streams that enter it, in the order of its inlet keys and then of the user's list.</summary>
    public IReadOnlyList<string> Inlets { get; internal init; } = [];
}
