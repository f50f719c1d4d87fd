using System.Reflection;

namespace ProcessSim.Engine;

/// <summary>A plugin is other people's code: whatever it throws becomes an error that names it.</summary>
internal static class PluginFaults
{
    public const string TellTheAuthor = "This is a fault in the plugin, not in the flowsheet. Tell its author.";

    /// <summary>False for a requested cancellation, which must travel on.</summary>
    public static bool IsFault(Exception exception, CancellationToken cancellation = default) =>
        !(exception is OperationCanceledException && cancellation.IsCancellationRequested);

    public static SimulationException Explain(Exception exception, string plugin) => exception switch
    {
        SimulationException known => known,
        TargetInvocationException or TypeInitializationException when exception.InnerException is { } inner => Explain(inner, plugin),
        TypeLoadException or MissingMemberException or FileLoadException or BadImageFormatException or DllNotFoundException =>
            new(ErrorCode.Plugin, $"{plugin} needs code that cannot be loaded: {FirstLine(exception)}",
                "Install the plugin again with all its dependencies, or rebuild it for this version of ProcessSim."),
        _ => new(ErrorCode.UnitFault, $"{plugin} threw {exception.GetType().Name}: {FirstLine(exception)}",
            "This is a fault in the plugin. Run with --verbose for the stack trace, and send it to the plugin's author."),
    };

    public static string FirstLine(Exception exception) => Wording.Cut(exception.Message.Split('\n')[0].TrimEnd('.', '\r'), 300);
}
