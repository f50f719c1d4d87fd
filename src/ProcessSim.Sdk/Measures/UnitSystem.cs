namespace ProcessSim.Sdk;

/// <summary>A choice of units to show values in.</summary>
public enum UnitSystem
{
    /// <summary>°C, kPa, kmol/h, kW.</summary>
    Metric,
    /// <summary>K, Pa, mol/s, W.</summary>
    SI,
    /// <summary>°F, psia, lbmol/h, Btu/h.</summary>
    US,
}
