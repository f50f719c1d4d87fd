namespace ProcessSim.Sdk;

/// <summary>
/// What a number measures. Inside the program every value is in the SI unit given here. These are the dimensions that have names:
/// <see cref="Dimensions.Of(string)"/> gives any other.
/// </summary>
public enum Dimension
{
    /// <summary>A pure number.</summary>
    None,
    /// <summary>A part of a whole, from 0 to 1, which may be written in % or ppm.</summary>
    Fraction,
    /// <summary>K.</summary>
    Temperature,
    /// <summary>K, with no offset between scales.</summary>
    TemperatureDifference,
    /// <summary>Pa, absolute.</summary>
    Pressure,
    /// <summary>Pa, with no gauge units.</summary>
    PressureDifference,
    /// <summary>mol/s.</summary>
    MolarFlow,
    /// <summary>kg/s.</summary>
    MassFlow,
    /// <summary>m³/s.</summary>
    VolumeFlow,
    /// <summary>W.</summary>
    Power,
    /// <summary>J/mol.</summary>
    MolarEnergy,
    /// <summary>J/(mol K).</summary>
    MolarHeatCapacity,
    /// <summary>kg/mol.</summary>
    MolarMass,
    /// <summary>mol.</summary>
    Amount,
    /// <summary>m.</summary>
    Length,
    /// <summary>m².</summary>
    Area,
    /// <summary>m³.</summary>
    Volume,
    /// <summary>m/s.</summary>
    Velocity,
    /// <summary>s.</summary>
    Time,
    /// <summary>kg/m³.</summary>
    Density,
    /// <summary>Pa s.</summary>
    Viscosity,
    /// <summary>N/m.</summary>
    SurfaceTension,
    /// <summary>W/K: an exchanger's UA, or a heat capacity flow.</summary>
    Conductance,
    /// <summary>USD.</summary>
    Money,
    /// <summary>USD/s. A year has 365.25 days.</summary>
    MoneyFlow,
    /// <summary>m³/s of the pure components as liquids at 60 °F.</summary>
    StandardLiquidFlow,
}
