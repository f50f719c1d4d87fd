namespace ProcessSim.Methods;

/// <summary>What two phases of an equation of state are, since its equations do not tell.</summary>
internal enum PhasePair
{
    VaporAndLiquid,

    /// <summary>A vapor and a liquid close to their critical point.</summary>
    NearlyAlike,

    /// <summary>The one called vapor is the liquid.</summary>
    Reversed,

    /// <summary>Two liquids, or one phase twice.</summary>
    Neither,
}
