namespace ProcessSim.Cli;

/// <summary>Whether a person is watching, as opposed to a log or a pipe.</summary>
internal static class Screen
{
    public static bool IsTerminal =>
        !Console.IsOutputRedirected && !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    /// <summary>The old Windows console prints colour codes as text; Windows Terminal, which sets WT_SESSION, does not.</summary>
    public static bool HasColor => IsTerminal && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && (!OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("WT_SESSION") is not null);
}
