namespace ProcessSim.Units;

/// <summary>What an equilibrium constant is a product of.</summary>
public enum EquilibriumBasis
{
    /// <summary>Fugacities, which in an ideal gas are partial pressures, each over the standard pressure.</summary>
    Fugacity,

    /// <summary>Activities γx, from the pure liquids.</summary>
    Activity,

    /// <summary>Concentrations in mol/L.</summary>
    Concentration,
}

/// <summary>ln K = a + b/T + c ln T + d T + e T², with T in K.</summary>
public sealed class EquilibriumConstant
{
    [Setting("The constant in ln K = a + b/T + c ln T + d T + e T², with T in K.")]
    public double A { get; init; }

    [Setting("The coefficient of 1/T, a plain number.")]
    public double B { get; init; }

    [Setting("The coefficient of ln T.")]
    public double C { get; init; }

    [Setting("The coefficient of T.")]
    public double D { get; init; }

    [Setting("The coefficient of T².")]
    public double E { get; init; }

    [Setting("What K is a product of: fugacities (partial pressures), activities in a liquid, or concentrations in mol/L.")]
    public EquilibriumBasis Basis { get; init; }

    [Setting("The unit of the fugacities, such as 1 atm.", Dimension.Pressure)]
    public double StandardPressure { get; init; } = Fugacities.Bar;

    internal double LnK(double t) => A + (B / t) + (C * Math.Log(t)) + (D * t) + (E * t * t);
}
