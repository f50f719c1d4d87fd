namespace ProcessSim.Methods;

/// <summary>The liquid and the vapor that leave a tray, or a stage's worth of packing.</summary>
/// <param name="Stage">Its number, from 1 at the top.</param>
/// <param name="Liquid">The liquid at its bubble point, so that its state also holds the vapor in equilibrium with it.</param>
/// <param name="VaporFlow">In mol/s.</param>
public sealed record StageFlows(int Stage, MaterialStream Liquid, double VaporFlow)
{
    /// <summary>How much of the stage is needed: less than 1 for the last step of a design.</summary>
    public double Share { get; init; } = 1;
}

/// <summary>What a column as a whole tells its <see cref="ColumnHydraulics"/>.</summary>
/// <param name="LightKey">One of the two components whose transfer sets the efficiency.</param>
/// <param name="HeavyKey">The other.</param>
public sealed record HydraulicBasis(Component LightKey, Component HeavyKey)
{
    /// <summary>The stages that one real tray is worth: 1 if the stages are the trays. Null has it predicted.</summary>
    public double? OverallEfficiency { get; init; } = 1;

    /// <summary>In m, for sections that give none.</summary>
    public double TraySpacing { get; init; } = ColumnEquipment.UsualSpacing;

    /// <summary>To size for, in sections that give none.</summary>
    public double FloodingFraction { get; init; } = ColumnEquipment.UsualFlooding;

    /// <summary>Whether <see cref="ColumnHydraulics.Murphree"/> will be asked for.</summary>
    public bool PredictsMurphree { get; init; }

    /// <summary>Whether the stages' pressures come from the pressure drops.</summary>
    internal bool SetsPressures { get; init; }

    /// <summary>In place of the keys, pairs whose transfer counts with weights that sum to one.</summary>
    internal IReadOnlyList<(Component Light, Component Heavy, double Weight)>? KeyPairs { get; init; }
}
