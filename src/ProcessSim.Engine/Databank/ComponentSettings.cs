namespace ProcessSim.Engine;

/// <summary>A component written as a mapping: values that override a databank's, or that define a new one.</summary>
internal sealed class ComponentSettings
{
    internal enum Volatility
    {
        Noncondensable,
        Nonvolatile,
    }

    [Setting("A databank name, alias or CAS number, or a new name.")]
    public required string Name { get; init; }

    [Setting("The CAS number, by which files of pair parameters know it.")]
    public string? Cas { get; init; }

    [Setting("The molecular formula, such as C4H10O. It gives the molar mass.")]
    public string? Formula { get; init; }

    [Setting("Its subgroups in modified UNIFAC (Dortmund), such as {CH3: 1, CH2: 1, OH(P): 1}.", Min = 0, Max = 1000)]
    public IReadOnlyDictionary<string, int>? Groups { get; init; }

    [Setting("Keeps it in one phase: K is infinite or zero.")]
    public Volatility? Phase { get; init; }

    [Setting("The molar mass.", Dimension.MolarMass)]
    public double? MolarMass { get; init; }

    [Setting("Antoine's constants for the vapor pressure: log p = a - b/(t + c).")]
    public AntoineSettings? Antoine { get; init; }

    [Setting("The normal boiling point.", Dimension.Temperature)]
    public double? BoilingPoint { get; init; }

    [Setting("The latent heat at the boiling point.", Dimension.MolarEnergy, Above = 0)]
    public double? LatentHeat { get; init; }

    [Setting("The liquid's heat capacity, taken as constant.", Dimension.MolarHeatCapacity, Above = 0)]
    public double? LiquidCp { get; init; }

    [Setting("The ideal gas's heat capacity, taken as constant.", Dimension.MolarHeatCapacity, Above = 0)]
    public double? VaporCp { get; init; }

    [Setting("The critical temperature.", Dimension.Temperature)]
    public double? CriticalTemperature { get; init; }

    [Setting("The critical pressure.", Dimension.Pressure)]
    public double? CriticalPressure { get; init; }

    [Setting("The critical volume.", Unit = "m3/mol", Above = 0)]
    public double? CriticalVolume { get; init; }

    [Setting("The dipole moment in debye, as a plain number.", Min = 0, Max = 30)]
    public double? DipoleMoment { get; init; }

    [Setting("Pitzer's acentric factor.", Min = -0.5, Max = 3)]
    public double? AcentricFactor { get; init; }

    [Setting("The ideal gas's heat of formation at 298.15 K.", Dimension.MolarEnergy)]
    public double? HeatOfFormation { get; init; }

    [Setting("The ideal gas's Gibbs energy of formation at 298.15 K and 1 bar.", Dimension.MolarEnergy)]
    public double? GibbsEnergyOfFormation { get; init; }

    [Setting("The melting point.", Dimension.Temperature)]
    public double? MeltingPoint { get; init; }

    [Setting("The heat of fusion at the melting point.", Dimension.MolarEnergy, Above = 0)]
    public double? HeatOfFusion { get; init; }

    [Setting("The vapor pressure's error: nine times in ten the truth lies within this share of it.", Dimension.Fraction, Min = 0, Max = 1)]
    public double? VaporPressureError { get; init; }

    [Setting("The liquid's density, taken as constant.", Dimension.Density)]
    public double? LiquidDensity { get; init; }

    [Setting("The liquid's viscosity, taken as constant.", Dimension.Viscosity)]
    public double? LiquidViscosity { get; init; }

    [Setting("The vapor's viscosity, taken as constant.", Dimension.Viscosity, Above = 0)]
    public double? VaporViscosity { get; init; }

    [Setting("The surface tension, taken as constant.", Dimension.SurfaceTension)]
    public double? SurfaceTension { get; init; }

    [Setting("UNIQUAC's volume parameter.", Above = 0)]
    public double? UniquacR { get; init; }

    [Setting("UNIQUAC's area parameter.", Above = 0)]
    public double? UniquacQ { get; init; }

    [Setting("Values that plugins read, under the keys that they name.")]
    public IReadOnlyDictionary<string, Node>? Data { get; init; }
}
