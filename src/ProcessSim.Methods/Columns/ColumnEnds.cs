namespace ProcessSim.Methods;

/// <summary>What stands at the top of a column.</summary>
public enum CondenserKind
{
    /// <summary>Condenses all the vapor. It is not a stage.</summary>
    Total,
    /// <summary>Condenses the reflux only. It is stage 1, and the distillate is its vapor.</summary>
    Partial,
    /// <summary>Nothing: the distillate is the vapor of the top tray.</summary>
    None,
    /// <summary>Condenses all but a vent. It is stage 1, and the distillate is part of its liquid.</summary>
    Vented,
}

/// <summary>What stands at the bottom of a column.</summary>
public enum ReboilerKind
{
    /// <summary>Boils part of its liquid. It is the last stage.</summary>
    Partial,
    /// <summary>Boils all the liquid that it takes. It is not a stage.</summary>
    Total,
    /// <summary>Saturated vapor of the heavy component is blown in under the last tray.</summary>
    OpenSteam,
    /// <summary>Nothing: the bottoms are the liquid of the last tray.</summary>
    None,
}
