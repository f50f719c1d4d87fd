namespace ProcessSim.Sdk;

/// <summary>
/// A piece of equipment as data, in SI: what a unit is built of. Reports list it and a cost model prices it. A plugin may derive a
/// kind of its own, which a cost model that does not know it lists as not costed.
/// </summary>
/// <param name="Name">Its key in snake case, unique in the unit, such as <c>reboiler</c>.</param>
public abstract record EquipmentItem(string Name)
{
    /// <summary>What it is, for a reader: "vertical vessel".</summary>
    public abstract string Kind { get; }

    /// <summary>The figures that an equipment list shows.</summary>
    public virtual IReadOnlyList<EquipmentSize> Sizes => [];
}

/// <summary>One figure of an <see cref="EquipmentItem"/>.</summary>
/// <param name="Name">Its key, in snake case.</param>
/// <param name="Value">In SI.</param>
/// <param name="Dimension">What it measures.</param>
public readonly record struct EquipmentSize(string Name, double Value, Dimension Dimension);

/// <summary>Pipes and valves alone. Their cost is part of installing the equipment around them.</summary>
/// <param name="Name">Its key.</param>
public sealed record PipingItem(string Name) : EquipmentItem(Name)
{
    /// <inheritdoc/>
    public override string Kind => "piping";
}

/// <summary>Equipment whose price the unit knows itself, such as a membrane or a charge of catalyst.</summary>
/// <param name="Name">Its key.</param>
/// <param name="Capital">Its installed cost, in USD.</param>
public sealed record QuotedItem(string Name, double Capital) : EquipmentItem(Name)
{
    /// <inheritdoc/>
    public override string Kind => "quoted";
}

/// <summary>Equipment that is there but has no size, so that an estimate says what it leaves out.</summary>
/// <param name="Name">Its key.</param>
/// <param name="Reason">A lower-case clause: "the liquid's density is unknown".</param>
public sealed record UnsizedItem(string Name, string Reason) : EquipmentItem(Name)
{
    /// <inheritdoc/>
    public override string Kind => "not sized";
}
