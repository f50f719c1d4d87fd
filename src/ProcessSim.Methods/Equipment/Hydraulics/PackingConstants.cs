namespace ProcessSim.Methods;

/// <summary>How packing is built.</summary>
public enum PackingForm
{
    /// <summary>Rings or saddles, dumped.</summary>
    Random,
    /// <summary>Corrugated sheets.</summary>
    Structured,
    /// <summary>Corrugated wire gauze, which wets all over.</summary>
    Gauze,
}

/// <summary>A packing. Its hydraulics come from the three constants of Billet and Schultes, or else from its packing factor.</summary>
public sealed class PackingConstants
{
    /// <summary>Random, structured or gauze.</summary>
    [Setting("How it is built.")]
    public PackingForm Form { get; init; }

    /// <summary>For its cost and its wetting.</summary>
    [Setting("What it is made of.")]
    public PackingMaterial Material { get; init; }

    /// <summary>In m²/m³.</summary>
    [Setting("Its surface per volume of bed.", Unit = "m2/m3", Min = 20, Max = 3000)]
    public required double Area { get; init; }

    /// <summary>A fraction.</summary>
    [Setting("The share of the bed that is empty.", Dimension.Fraction, Min = 0.3, Below = 1)]
    public required double Voidage { get; init; }

    /// <summary>In 1/m.</summary>
    [Setting("The packing factor. It stands for c_loading, c_flooding and c_pressure.", Unit = "m^-1", Min = 5, Max = 6000)]
    public double? PackingFactor { get; init; }

    /// <summary>C_S.</summary>
    [Setting("Billet and Schultes's constant of the loading point.", Above = 0)]
    public double? CLoading { get; init; }

    /// <summary>C_Fl.</summary>
    [Setting("Their constant of the flood point.", Above = 0)]
    public double? CFlooding { get; init; }

    /// <summary>C_P,0.</summary>
    [Setting("Their constant of the pressure drop.", Above = 0)]
    public double? CPressure { get; init; }

    /// <summary>C_h.</summary>
    [Setting("Their constant of the holdup.", Above = 0)]
    public double CHoldup { get; init; } = 0.65;

    /// <summary>C_L.</summary>
    [Setting("Their constant of mass transfer in the liquid.", Above = 0)]
    public double CLiquid { get; init; } = 1.25;

    /// <summary>C_V.</summary>
    [Setting("Their constant of mass transfer in the vapor.", Above = 0)]
    public double CVapor { get; init; } = 0.38;

    internal bool HasBilletConstants => CLoading is not null && CFlooding is not null && CPressure is not null;

    /// <summary>4 ε/a, in m.</summary>
    internal double HydraulicDiameter => 4 * Voidage / Area;
}
