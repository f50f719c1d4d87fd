namespace ProcessSim.Sdk;

/// <summary>A chemical of a flowsheet, with the user's overrides applied. Values are SI; what is unknown is null.</summary>
public sealed record Component
{
    /// <summary>The name as the flowsheet spells it.</summary>
    public required string Name { get; init; }

    /// <summary>Its position in the flowsheet's components, and so in every composition.</summary>
    public int Index { get; init; }

    /// <summary>Its main name in the built-in databank, if it is there.</summary>
    public string? DatabankName { get; init; }

    /// <summary>The CAS registry number.</summary>
    public string? Cas { get; init; }

    /// <summary>The molecular formula, such as C2H6O or CH3(CH2)2OH. Counts may be fractions, as for air.</summary>
    public string? Formula { get; init; }

    /// <summary>The atoms in a molecule, by element symbol. Each call reads <see cref="Formula"/>; null if that is no formula.</summary>
    public IReadOnlyDictionary<string, double>? Elements => Formula is null ? null : MolecularFormula.Read(Formula);

    /// <summary>Its subgroups in modified UNIFAC (Dortmund), by their published names in capitals: CH3, OH(P).</summary>
    public IReadOnlyDictionary<string, int>? Groups { get; init; }

    /// <summary>The only phase it can be in: vapor for a noncondensable, liquid for a nonvolatile, null for most.</summary>
    public Phase? OnlyPhase { get; init; }

    /// <summary>In kg/mol.</summary>
    public double? MolarMass { get; init; }

    /// <summary>In K.</summary>
    public double? CriticalTemperature { get; init; }

    /// <summary>In Pa.</summary>
    public double? CriticalPressure { get; init; }

    /// <summary>In m³/mol.</summary>
    public double? CriticalVolume { get; init; }

    /// <summary>In C m. One debye is 3.33564e-30 C m.</summary>
    public double? DipoleMoment { get; init; }

    /// <summary>Pitzer's acentric factor.</summary>
    public double? AcentricFactor { get; init; }

    /// <summary>At one atmosphere, in K.</summary>
    public double? BoilingPoint { get; init; }

    /// <summary>In K.</summary>
    public double? MeltingPoint { get; init; }

    /// <summary>At the melting point, in J/mol.</summary>
    public double? HeatOfFusion { get; init; }

    /// <summary>Of the ideal gas at 298.15 K, in J/mol.</summary>
    public double? HeatOfFormation { get; init; }

    /// <summary>Of the ideal gas at 298.15 K and 1 bar, from the elements in their standard states, in J/(mol K).</summary>
    public double? EntropyOfFormation { get; init; }

    /// <summary>Of the ideal gas at 298.15 K and 1 bar, in J/mol: ΔH - T ΔS.</summary>
    public double? GibbsEnergyOfFormation => HeatOfFormation - (298.15 * EntropyOfFormation);

    /// <summary>UNIQUAC's volume parameter.</summary>
    public double? UniquacR { get; init; }

    /// <summary>UNIQUAC's area parameter.</summary>
    public double? UniquacQ { get; init; }

    /// <summary>ln(vapor pressure / Pa). It rises with temperature everywhere.</summary>
    public Correlation? LnVaporPressure { get; init; }

    /// <summary>The standard deviation of <see cref="LnVaporPressure"/> from the truth, inside its range.</summary>
    public double? VaporPressureError { get; init; }

    /// <summary>In J/mol, zero at 298.15 K. Its slope is the heat capacity.</summary>
    public Correlation? IdealGasEnthalpy { get; init; }

    /// <summary>In J/(mol K) at one atmosphere, zero at 298.15 K.</summary>
    public Correlation? IdealGasEntropy { get; init; }

    /// <summary>In J/mol.</summary>
    public Correlation? LatentHeat { get; init; }

    /// <summary>
    /// The saturated liquid's measured heat capacity as its integral, in J/mol from an arbitrary zero: the slope is the heat capacity.
    /// </summary>
    public Correlation? LiquidEnthalpy { get; init; }

    /// <summary>Of the saturated liquid, in mol/m³.</summary>
    public Correlation? LiquidDensity { get; init; }

    /// <summary>In Pa s.</summary>
    public Correlation? LiquidViscosity { get; init; }

    /// <summary>Of the gas at low pressure, in Pa s.</summary>
    public Correlation? VaporViscosity { get; init; }

    /// <summary>In N/m.</summary>
    public Correlation? SurfaceTension { get; init; }

    /// <summary>Data of a plugin's own, such as a permeance, from the component's <c>data</c>.</summary>
    public ComponentData Data { get; init; } = ComponentData.None;

    /// <summary>Whether both are the same component of a flowsheet.</summary>
    public bool Equals(Component? other) => other is not null && Index == other.Index && Name == other.Name;

    /// <inheritdoc/>
    public override int GetHashCode() => Index;

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
