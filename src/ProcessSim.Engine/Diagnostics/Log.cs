using Microsoft.Extensions.Logging;

namespace ProcessSim.Engine;

/// <summary>What the engine logs.</summary>
internal static partial class Log
{
    [LoggerMessage(LogLevel.Debug, "Loading the plugin {Path}")]
    public static partial void LoadingPlugin(this ILogger logger, string path);

    [LoggerMessage(LogLevel.Debug, "The plugin {Plugin} threw")]
    public static partial void PluginThrew(this ILogger logger, string plugin, Exception exception);

    [LoggerMessage(LogLevel.Trace, "Solving {Unit}")]
    public static partial void SolvingUnit(this ILogger logger, string unit);

    [LoggerMessage(LogLevel.Debug, "Recycle through {Tear}, pass {Pass}: imbalance {Residual:g3}")]
    public static partial void RecyclePass(this ILogger logger, string tear, int pass, double residual);

    [LoggerMessage(LogLevel.Debug, "Adjusting {Address}: trying {Value} (SI)")]
    public static partial void Adjusting(this ILogger logger, string address, double value);
}
