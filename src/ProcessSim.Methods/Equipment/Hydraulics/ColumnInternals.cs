namespace ProcessSim.Methods;

/// <summary>What brings liquid and vapor together in a column.</summary>
public enum InternalsKind
{
    /// <summary>Trays with plain holes.</summary>
    Sieve,
    /// <summary>Trays with moving valves, which turn down further.</summary>
    Valve,
    /// <summary>Random or structured packing.</summary>
    Packing,
}

/// <summary>An entry of <c>internals</c>: the trays or packing of one section of a column. Lengths are in m.</summary>
public sealed class ColumnInternals
{
    /// <summary>Trays or packing.</summary>
    [Setting("What the section holds.")]
    public required InternalsKind Kind { get; init; }

    /// <summary>Null for the whole column.</summary>
    [Setting("The section's first and last stage. A lone section needs none.", Min = 1)]
    public IReadOnlyList<int>? Stages { get; init; }

    /// <summary>Null to size it.</summary>
    [Setting("The inside diameter. With it the section is rated; without, it is sized.", Dimension.Length, Min = 0.02, Max = 30)]
    public double? Diameter { get; init; }

    /// <summary>Null for the column's.</summary>
    [Setting("The share of flooding to size for. By default 0.8.", Dimension.Fraction, Min = 0.05)]
    public double? FloodingFraction { get; init; }

    /// <summary>One for a liquid that does not foam.</summary>
    [Setting("Lowers the capacity for a liquid that foams: about 0.85 for oil absorbers, 0.7 for amines.", Dimension.Fraction, Min = 0.1)]
    public double FoamingFactor { get; init; } = 1;

    /// <summary>Null for the column's.</summary>
    [Setting("Trays: the distance between them. By default 0.6 m.", Dimension.Length, Min = 0.15, Max = 1.5)]
    public double? TraySpacing { get; init; }

    /// <summary>Null to have them chosen.</summary>
    [Setting("Trays: the paths that the liquid takes across one. By default the fewest that keep the weir load usual.", Min = 1, Max = 4)]
    public int? Passes { get; init; }

    /// <summary>Null for 50 mm.</summary>
    [Setting("Trays: the height of the outlet weir. By default 50 mm.", Dimension.Length, Min = 0, Max = 0.15)]
    public double? WeirHeight { get; init; }

    /// <summary>Null for the downcomers' edges.</summary>
    [Setting("Trays: the length of all the outlet weirs of one. By default that of the downcomers' edges.", Dimension.Length, Above = 0)]
    public double? WeirLength { get; init; }

    /// <summary>Null to have it chosen.</summary>
    [Setting(
        "Trays: the downcomers' share of the tower's cross-section. By default they choke as the tray floods, within 10 to 30 %.",
        Dimension.Fraction, Min = 0.02, Max = 0.4)]
    public double? DowncomerArea { get; init; }

    /// <summary>Null to have it chosen.</summary>
    [Setting("Trays: the gap under a downcomer. By default 10 mm less than the weir, and at least 25 mm.", Dimension.Length, Min = 0.005)]
    public double? DowncomerClearance { get; init; }

    /// <summary>Null for the usual share.</summary>
    [Setting(
        "Trays: the holes' share of the bubbling area. By default 10 %, and 14 % under valves.",
        Dimension.Fraction, Min = 0.03, Max = 0.25)]
    public double? HoleArea { get; init; }

    /// <summary>Null for 12.7 mm.</summary>
    [Setting("Sieve trays: the diameter of a hole. By default 12.7 mm.", Dimension.Length, Min = 0.002, Max = 0.04)]
    public double? HoleDiameter { get; init; }

    /// <summary>Null for Mellapak 250Y.</summary>
    [Setting("Packing: the name of a built-in one, or the constants of your own. By default mellapak-250y.")]
    public Either<string, PackingConstants>? Packing { get; init; }

    /// <summary>Null for as much as the stages need.</summary>
    [Setting("Packing: the height of a bed that exists. By default what the section's stages need.", Dimension.Length, Above = 0)]
    public double? Height { get; init; }

    internal bool Holds(int stage) => Stages is null || (stage >= Stages[0] && stage <= Stages[^1]);
}
