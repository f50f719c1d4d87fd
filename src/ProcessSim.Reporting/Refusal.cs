namespace ProcessSim.Reporting;

internal static class Refusal
{
    /// <summary>The error for an argument that is wrong.</summary>
    public static SimulationException Of(string message, string hint) => new(ErrorCode.BadValue, message, hint);
}
