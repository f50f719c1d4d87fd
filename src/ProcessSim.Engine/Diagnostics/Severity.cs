namespace ProcessSim.Engine;

/// <summary>How much a warning bears on the result.</summary>
public enum Severity
{
    /// <summary>It hardly changes the result, as with a correlation that is stretched for a trace.</summary>
    Note,

    /// <summary>The result is less sure, or is not the only one.</summary>
    Warning,

    /// <summary>The result may be far off, or the equipment would not work.</summary>
    Serious,
}
