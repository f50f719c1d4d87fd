namespace ProcessSim.Sdk;

/// <summary>A cylindrical vessel: a drum, a reactor or a column's shell.</summary>
/// <param name="Name">Its key.</param>
/// <param name="Diameter">In m.</param>
/// <param name="Length">Its length or height, in m.</param>
/// <param name="Pressure">In operation, in Pa.</param>
public sealed record VesselItem(string Name, double Diameter, double Length, double Pressure) : EquipmentItem(Name)
{
    /// <summary>Whether it lies on its side.</summary>
    public bool IsHorizontal { get; init; }

    /// <summary>In m³, without the heads.</summary>
    public double Volume => Math.PI / 4 * Diameter * Diameter * Length;

    /// <inheritdoc/>
    public override string Kind => IsHorizontal ? "horizontal vessel" : "vertical vessel";

    /// <inheritdoc/>
    public override IReadOnlyList<EquipmentSize> Sizes =>
    [
        new("diameter", Diameter, Dimension.Length),
        new(IsHorizontal ? "length" : "height", Length, Dimension.Length),
        new("pressure", Pressure, Dimension.Pressure),
    ];

    /// <summary>An upright vessel of a volume in m³, three diameters long.</summary>
    public static VesselItem OfVolume(string name, double volume, double pressure)
    {
        const double Slenderness = 3;
        var diameter = Math.Cbrt(4 * volume / (Math.PI * Slenderness));
        return new(name, diameter, Slenderness * diameter, pressure);
    }
}

/// <summary>Trays of one diameter.</summary>
/// <param name="Name">Its key.</param>
/// <param name="Diameter">In m.</param>
/// <param name="Count">The real trays.</param>
public sealed record TrayItem(string Name, double Diameter, int Count) : EquipmentItem(Name)
{
    /// <summary>True for valve trays, false for sieve trays.</summary>
    public bool HasValves { get; init; }

    /// <inheritdoc/>
    public override string Kind => HasValves ? "valve trays" : "sieve trays";

    /// <inheritdoc/>
    public override IReadOnlyList<EquipmentSize> Sizes =>
        [new("diameter", Diameter, Dimension.Length), new("trays", Count, Dimension.None)];
}

/// <summary>A bed of packing.</summary>
/// <param name="Name">Its key.</param>
/// <param name="Diameter">In m.</param>
/// <param name="Height">In m.</param>
public sealed record PackingItem(string Name, double Diameter, double Height) : EquipmentItem(Name)
{
    /// <summary>True for corrugated sheets or gauze, false for rings and saddles.</summary>
    public bool IsStructured { get; init; }

    /// <summary>What it is made of.</summary>
    public PackingMaterial Material { get; init; }

    /// <inheritdoc/>
    public override string Kind => IsStructured ? "structured packing" : "random packing";

    /// <inheritdoc/>
    public override IReadOnlyList<EquipmentSize> Sizes =>
        [new("diameter", Diameter, Dimension.Length), new("height", Height, Dimension.Length)];
}

/// <summary>What packing is made of.</summary>
public enum PackingMaterial
{
    /// <summary>Stainless steel, as a rule.</summary>
    Metal,
    /// <summary>Stoneware or porcelain.</summary>
    Ceramic,
    /// <summary>Polypropylene or the like.</summary>
    Plastic,
}
