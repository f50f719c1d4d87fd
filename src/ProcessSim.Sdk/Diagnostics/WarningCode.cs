namespace ProcessSim.Sdk;

/// <summary>The kinds of warning.</summary>
public enum WarningCode
{
    /// <summary>A property correlation was used outside its range.</summary>
    Extrapolated,
    /// <summary>Fractions were scaled to sum to one.</summary>
    Normalized,
    /// <summary>Input data look misprinted.</summary>
    SuspectData,
    /// <summary>Model parameters are estimates, not fits to measurements.</summary>
    EstimatedParameters,
    /// <summary>The model would split this liquid in two, which the result does not show.</summary>
    LiquidSplit,
    /// <summary>A unit receives nothing.</summary>
    NoFlow,
    /// <summary>A method or a piece of equipment is outside the range where it can be trusted.</summary>
    OutOfRange,
    /// <summary>The specifications have more than one answer. The message says which was taken.</summary>
    MultipleSolutions,
    /// <summary>The property package is known to be far off for this mixture here.</summary>
    UnsuitableModel,
    /// <summary>A search stopped early, so its result is valid but may not be the best.</summary>
    NotConverged,
}
