using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace ProcessSim.Cli;

/// <summary>What <see cref="Console"/> leaves undone.</summary>
internal static class StandardOutput
{
    /// <summary>
    /// A pipe, opened so that a write fails once its reader has gone: the console's own stream drops the bytes and goes on. Null
    /// for a terminal, and for a file, whose position a <see cref="FileStream"/> would not share with the shell.
    /// </summary>
    public static Stream? OpenPipe()
    {
        if (!Console.IsOutputRedirected)
            return null;
        var handle = new SafeFileHandle(OperatingSystem.IsWindows() ? GetStdHandle(-11) : 1, ownsHandle: false);
        var stream = new FileStream(handle, FileAccess.Write, bufferSize: 0);
        return stream.CanSeek ? null : stream;
    }

    /// <summary>
    /// A Windows console reads bytes in a code page, which garbles ° and ±. The setting outlives the process, so the action that is
    /// returned puts it back.
    /// </summary>
    public static Action? SwitchConsoleToUtf8()
    {
        if (!OperatingSystem.IsWindows() || (Console.IsOutputRedirected && Console.IsErrorRedirected))
            return null;
        var before = Console.OutputEncoding;
        Console.OutputEncoding = new UTF8Encoding(false);
        return () => Console.OutputEncoding = before;
    }

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint GetStdHandle(int which);
}
