using System.Runtime.InteropServices;

namespace ProcessSim.Cli;

/// <summary>The limit that <c>ulimit -f</c> sets, as clusters do. Left alone, its signal kills the process.</summary>
internal static class FileSizeLimit
{
    private const PosixSignal Sigxfsz = (PosixSignal)25;

    /// <summary>Never disposed: the handler runs on another thread, perhaps after the failed write has been reported.</summary>
    private static PosixSignalRegistration? registration;

    /// <summary>From now on a write past the limit fails as it does on a full disk.</summary>
    public static void MakeAnError()
    {
        if (!OperatingSystem.IsWindows())
            registration ??= PosixSignalRegistration.Create(Sigxfsz, signal => signal.Cancel = true);
    }
}
