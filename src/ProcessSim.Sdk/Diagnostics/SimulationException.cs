namespace ProcessSim.Sdk;

/// <summary>A failure that the user can act on. Any other exception from a plugin is reported as a fault of that plugin.</summary>
/// <param name="code">The kind of failure.</param>
/// <param name="message">The cause, as a lower-case clause with no full stop.</param>
/// <param name="hint">The remedy, in whole sentences.</param>
/// <param name="setting">The key to point at, such as <c>reflux_ratio</c> or <c>side_draws.heavy.flow</c>.</param>
public sealed class SimulationException(ErrorCode code, string message, string? hint = null, string? setting = null)
    : Exception(message)
{
    /// <summary>The kind of failure.</summary>
    public ErrorCode Code { get; } = code;

    /// <summary>The remedy.</summary>
    public string? Hint { get; } = hint;

    /// <summary>The key that the error points at; null points at the unit or package as a whole.</summary>
    public string? Setting { get; } = setting;
}
